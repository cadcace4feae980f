// doc's index: of definitions and uses by code line or by page, and of descriptions by page.
import { lexTex } from '../../../code/tex-lexer.ts';
import type { IndexKey, IndexMark, Listing, LocatorRole } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { counterValue } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import { other, sourceText, splitTokens, trimSpaces, type Tokens } from '../../tex/tokens.ts';
import { addIndexMark, isIndexing, printEntries } from '../makeidx/entries.ts';
import { addEntry, readEntry } from '../makeidx/index.ts';

interface Exclusions {
  names: Set<string>;
  outer?: Exclusions;
}

/** The names whose uses are not indexed, with a layer for each group that adds some. */
const exclusions = perDocument(() => new Cell<Exclusions>({ names: new Set<string>() }));

interface Filing {
  /** Nothing from code reaches the index until `\CodelineIndex` or `\PageIndex`. */
  by?: 'line' | 'page';
  /** Prefixes that do not count in sorting. */
  prefixes: string[];
  keys: Map<string, IndexKey[]>;
  /** The levels that a name stands below, such as its module. */
  headings?: (name: string) => IndexKey[];
}

export const filing = perDocument((): Filing => ({ prefixes: [], keys: new Map() }));

export function excludeFromIndex(latex: Latex, name: string): void {
  const { scope } = latex.engine;
  const cell = exclusions(latex);
  if (cell.depth !== scope.depth) scope.set(cell, { names: new Set<string>(), outer: cell.value });
  cell.value.names.add(name);
}

function isExcluded(latex: Latex, name: string): boolean {
  let layer: Exclusions | undefined = exclusions(latex).value;
  while (layer && !layer.names.has(name)) layer = layer.outer;
  return layer !== undefined;
}

/** A name without its backslash, and with the prefixes that do not count moved to its end. */
export function sortKeyOf(latex: Latex, name: string): string {
  let key = name.replace(/^\\(?=.)/, '');
  let moved = '';
  for (const prefix of filing(latex).prefixes.toReversed()) {
    if (key.length <= prefix.length || !key.startsWith(prefix)) continue;
    key = key.slice(prefix.length);
    moved += ` ${prefix}`;
  }
  return key + moved;
}

/** The keys of a macro. All its entries share them, so what is learnt later holds for all. */
export function macroKeys(latex: Latex, name: string): IndexKey[] {
  const { keys, headings } = filing(latex);
  let found = keys.get(name);
  if (found) return found;
  const key: IndexKey = {
    sort: sortKeyOf(latex, name),
    shown: [{ type: 'inlineCode', value: name }],
  };
  keys.set(name, (found = [...(headings?.(name) ?? []), key]));
  return found;
}

/** Where an entry made for the code belongs: at the current line, or just here. */
export function codePlace(latex: Latex): Partial<IndexMark> {
  if (filing(latex).by !== 'line') return {};
  // Signs alone only keep the place of a file's letter, for the program that sorts the index.
  const linePrefix = latex.string('\\filesep').replace(/^[?-]+$/, '');
  return { line: counterValue(latex, 'CodelineNo'), ...(linePrefix && { linePrefix }) };
}

export function indexName(latex: Latex, keys: IndexKey[], role: LocatorRole): void {
  if (role === 'description') addIndexMark(latex, { keys, role });
  else if (filing(latex).by) addIndexMark(latex, { keys, role, ...codePlace(latex) });
}

/** Indexes the control sequences in a listing that is about to be added. */
export function indexUses(latex: Latex, listing: Listing): void {
  const { by } = filing(latex);
  if (!by || !isIndexing(latex) || !latex.flag('scan@allowed')) return;
  const place = by === 'page' ? { byPage: true } : codePlace(latex);
  for (const { value, number, guard } of listing.children) {
    const code = value.slice(guard?.length ?? 0);
    const macros = lexTex(code).filter(
      ({ kind, start, end }) => kind === 'macro' && end > start + 1,
    );
    for (const name of new Set(macros.map(({ start, end }) => code.slice(start, end)))) {
      if (isExcluded(latex, name)) continue;
      addIndexMark(latex, { keys: macroKeys(latex, name), role: 'use', ...place, line: number });
    }
  }
}

/** Reads arguments in which `@` and its like are letters. */
export function withPrivateLetters<Result>(latex: Latex, read: () => Result): Result {
  return latex.engine.grouped(() => {
    latex.run('\\MakePrivateLetters');
    return read();
  });
}

/** The items of a list of names. */
export function splitNames(list: Tokens): Tokens[] {
  return splitTokens(list, other(','))
    .map(trimSpaces)
    .filter((name) => name.length > 0);
}

export function installCrossReferences(latex: Latex): void {
  latex.defineFlags('scan@allowed', true);
  for (const [name, by] of [
    ['CodelineIndex', 'line'],
    ['PageIndex', 'page'],
  ] as const) {
    latex.defineCommand(name, [], () => {
      filing(latex).by = by;
      latex.setFlag('codeline@index', by === 'line');
      latex.run(
        '\\makeindex\\let\\special@index',
        by === 'line' ? '\\codeline@wrindex' : '\\index',
      );
    });
  }
  latex.defineCommand('codeline@wrindex', [], () => {
    const source = readEntry(latex);
    if (source !== undefined) addEntry(latex, source, codePlace(latex));
  });
  latex.defineCommand('DoNotIndex', [], () => {
    const [list] = withPrivateLetters(latex, () => latex.read(['tokens']));
    for (const name of splitNames(list)) excludeFromIndex(latex, sourceText(name));
  });
  latex.defineCommand('PrintIndex', [], () =>
    printEntries(latex, 'index', counterValue(latex, 'IndexColumns'), '\\index@prologue'),
  );
  latex.run(String.raw`\newcounter{IndexColumns}\setcounter{IndexColumns}{3}\newdimen\IndexMin`);
  latex.defineMacros({
    EnableCrossrefs: '\\scan@allowedtrue\\let\\DisableCrossrefs\\relax',
    DisableCrossrefs: '\\scan@allowedfalse',
    'special@index#1': '',
    'SortIndex#1#2': '\\index{#1\\actualchar#2}',
    'IndexPrologue#1': '\\def\\index@prologue{#1}',
    'index@prologue': String.raw`\section*{\indexname}\markboth{\indexname}{\indexname}Key to
      the numbers: \textit{description}, \ifcodeline@index\underline{line of the definition}, line
      of a use\else\underline{definition}, use\fi.`,
    IndexParms: '',
    filesep: '',
    actualchar: '=',
    quotechar: '!',
    levelchar: '>',
    encapchar: '|',
    verbatimchar: '+',
    'main#1': '\\underline{#1}',
    'usage#1': '\\textit{#1}',
    efill: '\\hfill',
    pfill: '\\dotfill',
    OldMakeindex: '',
    'hdclindex#1#2': '\\@nameuse{#2}',
    'hdpindex#1': '\\@nameuse{#1}',
  });
}
