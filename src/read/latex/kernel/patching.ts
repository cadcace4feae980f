// Changing a command that is defined already. A bound command has no body to change.
import { textOf, withSlots, type Command, type Macro } from '../../tex/meanings.ts';
import { Catcode, categoryOf, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { missingInternal } from '../unbound/missing-internals.ts';

/** The macro that holds a command's code: for a document command, not the one that reads arguments. */
function codeOf({ engine }: Latex, name: Token): [Token, Macro] | undefined {
  const meaning = engine.meaningOf(name);
  if (meaning?.kind !== 'macro') return undefined;
  const last = textOf(meaning).body.at(-1);
  const inner = last !== undefined && nameOf(last) === 'command code' && engine.meaningOf(last);
  return inner && inner.kind === 'macro' ? [last, inner] : [name, meaning];
}

function rewrite(latex: Latex, [name, macro]: [Token, Macro], body: Tokens): void {
  latex.engine.spend(body.length);
  latex.engine.define(name, { ...macro, text: { ...textOf(macro), body } });
}

const slotted = (macro: Macro, code: Tokens): Token[] =>
  withSlots(code, textOf(macro).delimiters.length - 1);

/** A patch for what Sidehead does in its own way is not needed, and counts as made. */
function needsNoPatch(latex: Latex, name: Token): boolean {
  return latex.isDefined(name) || nameOf(name).includes('@');
}

/** Replaces the first `search` in a macro. False if that fails. */
export function patchCommand(
  latex: Latex,
  name: Token,
  search: Tokens,
  replacement: Tokens,
): boolean {
  const code = codeOf(latex, name);
  if (!code) return needsNoPatch(latex, name);
  const { body } = textOf(code[1]);
  const wanted = slotted(code[1], search);
  latex.engine.spend((body.length * wanted.length) >> 4);
  const start = body.findIndex((_, at) => wanted.every((token, i) => body[at + i] === token));
  if (start < 0) return search.length === 0;
  rewrite(
    latex,
    code,
    body.slice(0, start).concat(slotted(code[1], replacement), body.slice(start + wanted.length)),
  );
  return true;
}

function extendBound(
  latex: Latex,
  name: Token,
  command: Command,
  code: Tokens,
  where: 'before' | 'after',
): void {
  const usesArguments = code.some((token) => categoryOf(token) === Catcode.parameter);
  if (usesArguments || missingInternal(latex, code) !== undefined) return;
  const run = (token: Token): void => {
    if (where === 'before') latex.run(code);
    const outer = latex.engine.scope.current;
    const waiting = latex.engine.input.pending;
    latex.engine.nested(() => command.run(token));
    if (where === 'before') return;
    // Some commands only open the group of their argument, and leave it to be read.
    const group = latex.engine.scope.current;
    if (group !== outer && group?.kind === 'brace') group.after = [...(group.after ?? []), ...code];
    // If it has left work to be read, there is no telling where that ends.
    else if (latex.engine.input.pending <= waiting) latex.run(code);
  };
  latex.engine.define(name, { ...command, run });
}

/** Adds code at one end of a command. False if that fails. */
export function extendCommand(
  latex: Latex,
  name: Token,
  more: Tokens,
  where: 'before' | 'after',
): boolean {
  const code = codeOf(latex, name);
  const meaning = latex.engine.meaningOf(name);
  if (code) {
    const [body, added] = [textOf(code[1]).body, slotted(code[1], more)];
    rewrite(latex, code, where === 'before' ? added.concat(body) : body.concat(added));
  } else if (meaning?.kind === 'command' && meaning.bound)
    extendBound(latex, name, meaning, more, where);
  return needsNoPatch(latex, name);
}
