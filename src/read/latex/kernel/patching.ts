// Changing a command that is defined already. A bound command has no body to change.
import { textOf, withSlots, type Command, type Macro } from '../../tex/meanings.ts';
import {
  Catcode,
  categoryOf,
  nameOf,
  sourceText,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { isUnusedInternal } from './internals/index.ts';
import { codeNameOf } from './definitions.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { missingInternal } from '../unbound/missing-internals.ts';

/** The macro that holds a command's code: for a document command, not the one that reads arguments. */
function codeOf(latex: Latex, command: Token): [Token, Macro] | undefined {
  const { engine } = latex;
  const name = codeNameOf(latex, command);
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

/**
 * A patch written for LaTeX's code cannot be made in Sidehead's. Most packages would stop if they
 * were told so, so it counts as made, and the user is told instead.
 */
function passOver(latex: Latex, name: Token): boolean {
  const meaning = latex.engine.meaningOf(name);
  const isOwn = meaning
    ? meaning.kind === 'expandable' || 'bound' in meaning
    : nameOf(name).includes('@');
  if (isOwn) latex.report('patch-ignored', { command: sourceText([name]) });
  return isOwn;
}

const passedOver = perDocument(() => new Map<string, number>());
const MOST_OCCURRENCES = 8;

/** Some packages patch until it fails, to replace every occurrence, so in the end it must. */
function passOverSearch(latex: Latex, name: Token, search: Tokens): boolean {
  const key = [name, ...search].join();
  const count = (passedOver(latex).get(key) ?? 0) + 1;
  passedOver(latex).set(key, count);
  return count <= MOST_OCCURRENCES && passOver(latex, name);
}

/** Replaces the first `search` in a macro. False if that fails. */
export function patchCommand(
  latex: Latex,
  name: Token,
  search: Tokens,
  replacement: Tokens,
): boolean {
  const code = codeOf(latex, name);
  if (!code) return passOverSearch(latex, name, search);
  const { body } = textOf(code[1]);
  const wanted = slotted(code[1], search);
  latex.engine.spend((body.length * wanted.length) >> 4);
  const start = body.findIndex((_, at) => wanted.every((token, i) => body[at + i] === token));
  if (start < 0) return search.length === 0 || passOverSearch(latex, name, search);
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
): boolean {
  const usesArguments = code.some((token) => categoryOf(token) === Catcode.parameter);
  if (usesArguments || missingInternal(latex, code) !== undefined || isUnusedInternal(command))
    return false;
  const inner: (token: Token, prelude?: () => void) => void = command.run;
  // As in a macro, code at the start runs once the arguments have been read.
  const run = (token: Token, earlier?: () => void): void => {
    const prelude = (): void => {
      earlier?.();
      if (where === 'before') latex.run(code);
    };
    const takesPrelude = inner.length > 1;
    if (!takesPrelude) prelude();
    const outer = latex.engine.scope.current;
    const waiting = latex.engine.input.pending;
    latex.engine.nested(() => inner(token, takesPrelude ? prelude : undefined));
    if (where === 'before') return;
    // Some commands only open the group of their argument, and leave it to be read.
    const group = latex.engine.scope.current;
    if (group !== outer && group?.kind === 'brace') group.after = [...(group.after ?? []), ...code];
    // If it has left work to be read, there is no telling where that ends.
    else if (latex.engine.input.pending <= waiting) latex.run(code);
    else passOver(latex, name);
  };
  latex.engine.define(name, { ...command, run });
  return true;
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
    return true;
  }
  const isBound = meaning?.kind === 'command' && meaning.bound === true;
  return (isBound && extendBound(latex, name, meaning, more, where)) || passOver(latex, name);
}
