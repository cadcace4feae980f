import { formatNumber } from '../../../tree/numerals.ts';
import type { Inline } from '../../../tree/types.ts';
import { readInteger } from '../../tex/numbers.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, letter, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Latex } from '../latex.ts';
import { nameTokens } from '../name-tokens.ts';
import { commandMacro } from './definitions.ts';
import { expandProtected, expansionOf } from './programming.ts';

/** The title that a `\label` here would have. */
export const currentTitle = perDocument(() => new Cell<Inline[] | undefined>(undefined));

const FOOTNOTE_SYMBOLS = ['*', '†', '‡', '§', '¶', '‖', '**', '††', '‡‡'];

function cellOf(latex: Latex, name: string): Cell<number> {
  const meaning = latex.engine.meaningOf(`c@${name}`);
  if (meaning?.kind === 'register' && meaning.type === 'count') return meaning.cell;
  latex.report('unknown-counter', { name });
  defineCounter(latex, name);
  return cellOf(latex, name);
}

/** `\value` may go into a definition before its counter is declared, so only a use is a fault. */
function awaitCounter(latex: Latex, name: string): void {
  const run = (token: Token): void => {
    cellOf(latex, name);
    latex.push([token]);
  };
  const quantity = () => ({ type: 'count', value: cellOf(latex, name).value }) as const;
  latex.engine.define(`c@${name}`, { kind: 'command', name: 'relax', run, quantity });
}

export function counterValue(latex: Latex, name: string): number {
  return cellOf(latex, name).value;
}

export function setCounter(latex: Latex, name: string, value: number): void {
  latex.engine.scope.set(cellOf(latex, name), value, true);
  if (name === 'page') latex.tree.mark({ type: 'pageNumbering', start: value });
}

/** The counters that a counter resets. Packages read and change `\cl@NAME`, which lists them. */
function dependentsOf(latex: Latex, name: string): string[] {
  if (expansionOf(latex, `cl@${name}`).length === 0) return [];
  const names: string[] = [];
  latex.engine.grouped(() => {
    latex.defineCommand('@elt', ['string'], (each) => void names.push(each));
    latex.run([cs(`cl@${name}`)]);
  });
  return names;
}

function setDependents(latex: Latex, name: string, names: readonly string[]): void {
  const list = names.flatMap((each) => [cs('@elt'), ...braced(nameTokens(each))]);
  latex.setMacro(`cl@${name}`, list, true);
}

export function resetWithin(latex: Latex, name: string, within: string): void {
  const list = [...expansionOf(latex, `cl@${within}`), cs('@elt'), ...braced(nameTokens(name))];
  latex.setMacro(`cl@${within}`, list, true);
}

function stopResetting(latex: Latex, name: string, within: string): void {
  setDependents(
    latex,
    within,
    dependentsOf(latex, within).filter((each) => each !== name),
  );
}

/** Declares a counter, as `\newcounter` does. `format` is the TeX that prints it. */
export function defineCounter(latex: Latex, name: string, within?: string, format?: string): void {
  const { engine } = latex;
  engine.define(`c@${name}`, engine.registers.named('count', `c@${name}`), true);
  const arabic = [cs('@arabic'), cs(`c@${name}`)];
  latex.setMacro(`the${name}`, format ? tokenize(format) : arabic, true);
  latex.setMacro(`p@${name}`, [], true);
  latex.setMacro(`theH${name}`, arabic, true);
  if (!latex.isDefined(`cl@${name}`)) setDependents(latex, name, []);
  if (within) resetWithin(latex, name, within);
}

/** Calls a package's own version of a counter command, if there is one. */
function callsOwn(latex: Latex, command: string, name: string, more: Tokens = []): boolean {
  if (latex.engine.meaningOf(command)?.kind !== 'macro') return false;
  latex.run([cs(command), ...braced(nameTokens(name)), ...more]);
  return true;
}

export function stepCounter(latex: Latex, name: string): void {
  if (!callsOwn(latex, 'stepcounter', name)) advanceCounter(latex, name);
}

function advanceCounter(latex: Latex, name: string): void {
  // calc's `\stepcounter` does not go through `\addtocounter`.
  const isOwn =
    !latex.isDefined('ver@calc.sty') && callsOwn(latex, 'addtocounter', name, [cs('@ne')]);
  if (!isOwn) setCounter(latex, name, counterValue(latex, name) + 1);
  const reset = new Set(dependentsOf(latex, name));
  for (const inner of reset) {
    setCounter(latex, inner, 0);
    for (const deeper of dependentsOf(latex, inner)) reset.add(deeper);
  }
}

/** Steps a counter and makes it what `\label` refers to. */
export function stepForReference(latex: Latex, name: string): void {
  if (!callsOwn(latex, 'refstepcounter', name)) advanceForReference(latex, name);
}

function advanceForReference(latex: Latex, name: string): void {
  stepCounter(latex, name);
  const prefix = latex.isDefined(`p@${name}`) ? [cs(`p@${name}`)] : [];
  latex.setMacro('@currentlabel', expandProtected(latex, [...prefix, cs(`the${name}`)]));
  latex.setMacro('@currentcounter', nameTokens(name));
}

function installFormats(latex: Latex): void {
  const formats: Record<string, (value: number) => Tokens> = {
    fnsymbol: (value) => stringTokens(FOOTNOTE_SYMBOLS[value - 1] ?? String(value)),
    arabic: (value) => stringTokens(String(value)),
  };
  for (const style of ['roman', 'Roman', 'alph', 'Alph'] as const) {
    formats[style] = (value) => [...formatNumber(value, style)].map(letter);
  }
  for (const [style, format] of Object.entries(formats)) {
    latex.defineExpandable(style, ['string'], (name): Tokens =>
      name === 'page' ? [cs('@pagenumber')] : format(counterValue(latex, name)),
    );
    latex.defineExpandable(`@${style}`, ['tokens'], (number: Token[]) =>
      format(latex.engine.isolated(number, () => readInteger(latex.engine))),
    );
  }
}

export function installCounters(latex: Latex): void {
  latex.defineCommand('newcounter', ['string', 'optionalString'], (name, within) =>
    defineCounter(latex, name, within),
  );
  latex.defineCommand('@definecounter', ['string'], (name) => defineCounter(latex, name));
  latex.defineCommand('setcounter', ['string', 'number'], (name, value) =>
    setCounter(latex, name, value),
  );
  latex.defineCommand('addtocounter', ['string', 'number'], (name, more) => {
    // Only a writer knows the page, so there is nothing here to add to.
    if (name === 'page') latex.leaveOut('\\addtocounter{page}', 'words');
    else setCounter(latex, name, counterValue(latex, name) + more);
  });
  latex.defineCommand('stepcounter', ['string'], (name) => advanceCounter(latex, name));
  latex.defineCommand('refstepcounter', ['string'], (name) => advanceForReference(latex, name));
  latex.defineExpandable('value', ['string'], (name) => {
    if (!latex.isDefined(`c@${name}`)) awaitCounter(latex, name);
    return [cs(`c@${name}`)];
  });
  latex.defineCommand('@addtoreset', ['string', 'string'], (name, within) =>
    resetWithin(latex, name, within),
  );
  latex.defineCommand('@removefromreset', ['string', 'string'], (name, within) =>
    stopResetting(latex, name, within),
  );
  const kinds = ['star', 'optional', 'string', 'string'] as const;
  latex.defineCommand('counterwithin', kinds, (star, format = [cs('arabic')], name, within) => {
    resetWithin(latex, name, within);
    const printed = [cs(`the${within}`), ...stringTokens('.'), ...format, ...tokenize(`{${name}}`)];
    if (!star) latex.setMacro(`the${name}`, printed, true);
  });
  latex.defineCommand('counterwithout', kinds, (star, format = [cs('arabic')], name, within) => {
    stopResetting(latex, name, within);
    if (!star) latex.setMacro(`the${name}`, [...format, ...tokenize(`{${name}}`)], true);
  });
  latex.defineCommand('labelformat', ['string', 'tokens'], (name, format) =>
    latex.engine.define(`p@${name}`, commandMacro(format, 1)),
  );
  latex.defineMacros({ '@currentlabel': '', '@currentcounter': '' });
  installFormats(latex);
}

/** Gives the labels that follow their title, in place of one that the document has set by hand. */
export function setTitle(latex: Latex, title: Inline[]): void {
  latex.engine.scope.set(currentTitle(latex), title);
  // Only a title that is set by hand is a macro. Packages may write this one to a file.
  latex.defineExpandable('@currentlabelname', [], () =>
    [...plainText(title)].flatMap((character) =>
      /[\\{}%#$&^_~]/.test(character)
        ? tokenize(`\\char${character.charCodeAt(0)} `)
        : stringTokens(character),
    ),
  );
}
