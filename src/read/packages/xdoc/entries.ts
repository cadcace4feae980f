// xdoc's index entries, whose levels are commands and not special characters.
import type { IndexKey } from '../../../tree/types.ts';
import { expandProtected } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { cs, END, type Tokens } from '../../tex/tokens.ts';
import { codePlace, excludeFromIndex, filing, sortKeyOf } from '../doc/cross-references.ts';
import { addIndexMark, entryText, isIndexing, type ListKind } from '../makeidx/entries.ts';
import { roleOf } from '../makeidx/index.ts';
import { harmless, plainName } from './harmless.ts';

const LINE_NUMBERS = new Set([cs('TheXDIndexNumber'), cs('thecodelineno')]);

export function keyOf(latex: Latex, list: ListKind, sort: Tokens, shown: Tokens): IndexKey {
  return {
    sort: plainName(latex, sort),
    shown: entryText(latex, list, expandProtected(latex, shown)),
  };
}

function keysOf(latex: Latex, levels: Tokens): IndexKey[] {
  const { engine } = latex;
  return engine.isolated(expandProtected(latex, levels), () => {
    const keys: IndexKey[] = [];
    for (let token = engine.next(); token !== END; token = engine.next()) {
      if (token !== cs('LevelSame') && token !== cs('LevelSorted')) continue;
      const sort = readArgument(engine);
      keys.push(
        keyOf(latex, 'index', sort, token === cs('LevelSame') ? sort : readArgument(engine)),
      );
    }
    return keys;
  });
}

export function installEntries(latex: Latex): void {
  latex.ignore('LevelSame', ['tokens']);
  latex.ignore('LevelSorted', ['tokens', 'tokens']);
  latex.defineCommand('IndexEntry', ['tokens', 'string', 'tokens'], (levels, format, number) => {
    if (!isIndexing(latex)) return;
    const place = number.some((token) => LINE_NUMBERS.has(token)) ? codePlace(latex) : {};
    addIndexMark(latex, { keys: keysOf(latex, levels), role: roleOf(format), ...place });
  });
  latex.defineCommand('DoNotIndexBy', ['tokens'], (prefix) => {
    filing(latex).prefixes.push(plainName(latex, harmless(latex, prefix)));
  });
  latex.defineCommand('DoNotIndexHarmless', ['string'], (name) =>
    excludeFromIndex(latex, `\\${name}`),
  );
  latex.defineCommand('MakeSortKey', ['name', 'tokens', 'tokens'], (key, text, _settings) =>
    latex.setMacro(key, sortKeyOf(latex, plainName(latex, text))),
  );
  latex.defineMacros({
    levelsame: '\\LevelSame',
    levelsorted: '\\LevelSorted',
    TheXDIndexNumber: '\\thecodelineno',
    'XDMainIndex#1': '\\IndexEntry{#1}{main}{\\TheXDIndexNumber}',
    'SortIndex#1#2': '\\IndexEntry{\\LevelSorted{#1}{#2}}{none}{}',
  });
}
