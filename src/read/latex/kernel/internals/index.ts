// The internals of LaTeX that packages call in passing. Each is made when its name is first met.
import type { Meaning } from '../../../tex/meanings.ts';
import { words } from '../../binding.ts';
import type { Latex } from '../../latex.ts';
import { pairs } from '../characters.ts';
import { files } from './files.ts';
import { programming } from './programming.ts';
import { recent } from './recent.ts';
import { structure } from './structure.ts';
import type { InternalsTable } from './table.ts';
import { text } from './text.ts';
import { UNUSED_INTERNALS } from './unused.ts';

type Maker = (latex: Latex, name: string) => Meaning | undefined;

const unusedMeanings = new WeakSet<Meaning>();

/** Whether this stands for one of LaTeX's internals that has no effect here. */
export function isUnusedInternal(meaning: Meaning | undefined): boolean {
  return meaning !== undefined && unusedMeanings.has(meaning);
}

const command = (name: string, run: () => void): Meaning => ({
  kind: 'command',
  name,
  run,
  bound: true,
});

function unused(latex: Latex, name: string): Meaning {
  const meaning = command(name, () => latex.report('unknown-command', { command: `\\${name}` }));
  unusedMeanings.add(meaning);
  return meaning;
}

function makersOf(tables: readonly InternalsTable[]): Map<string, Maker> {
  const makers = new Map<string, Maker>();
  const add = (names: string | undefined, maker: Maker): void => {
    if (names) for (const name of words(names)) makers.set(name, maker);
  };
  const macro = (parameters: string, source: string): Meaning => ({
    kind: 'macro',
    text: { parameters, source },
    long: parameters !== '',
    bound: true,
  });
  for (const table of tables) {
    add(table.unused, unused);
    add(table.empty, () => macro('', ''));
    add(table.counts, ({ engine }, name) => engine.registers.named('count', name));
    add(table.dimens, ({ engine }, name) => engine.registers.named('dimen', name));
    add(table.tokenLists, ({ engine }, name) => engine.registers.named('toks', name));
    add(table.skips, ({ engine }, name) => engine.registers.named('skip', name));
    for (const [key, source] of Object.entries(table.macros ?? {})) {
      const end = key.search(/[^a-zA-Z@]|$/);
      makers.set(key.slice(0, end), () => macro(key.slice(end), source));
    }
    for (const [name, value] of Object.entries(table.constants ?? {})) {
      makers.set(name, () => ({ kind: 'constant', value }));
    }
    for (const name of table.flags ? words(table.flags) : []) {
      makers.set(`if${name}`, ({ engine }) => engine.meaningOf('iffalse'));
      for (const to of ['true', 'false'])
        makers.set(name + to, () => macro('', `\\let\\if${name}\\if${to}`));
    }
    for (const [name, shown] of table.symbols ? pairs(table.symbols) : []) {
      makers.set(name, (latex) => command(name, () => latex.tree.text(shown)));
    }
    for (const [names, kinds] of table.ignored ?? []) {
      add(names, (latex, name) => command(name, () => void latex.read(kinds)));
    }
  }
  return makers;
}

let makers: Map<string, Maker> | undefined;

export function supplyInternals(latex: Latex): void {
  const all = (makers ??= makersOf([
    { unused: UNUSED_INTERNALS },
    programming,
    files,
    text,
    structure,
    recent,
  ]));
  latex.engine.supply((name) => all.get(name)?.(latex, name));
}

/** Defines what a bound package offers to others, where nothing has been defined. */
export function defineInternals(latex: Latex, table: InternalsTable): void {
  for (const [name, make] of makersOf([table])) {
    if (!latex.isDefined(name)) latex.engine.define(name, make(latex, name));
  }
}
