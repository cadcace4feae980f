// tabularray's tables, with their columns, rules and spans. Colours and styles of rows are left out.
import { words, type PackageEntry } from '../latex/binding.ts';
import { addCaption } from '../latex/kernel/floats.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { addLabel } from '../latex/kernel/references.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, Catcode, categoryOf, cs, nesting } from '../tex/tokens.ts';
import { sourceText, splitTokens, type Token, type Tokens } from '../tex/tokens.ts';

const KEYS = /=|\b[hv]lines\b/;
const COLUMN =
  /([QXlcr|])(?:\[([^[\]]*)\])?|[pmbt]\{([^{}]*)\}|[@!<>]\{[^{}]*\}|\*\{(\d\d?)\}\{([^{}]*)\}/g;

/** Each column or rule of a specification, as `tabularx` would be told of it. */
function columnsOf(specification: string): string[] {
  return [...specification.matchAll(COLUMN)].flatMap(
    ([, letter, keys = '', width, count, part]) => {
      if (part) return Array.from({ length: Number(count) }, () => columnsOf(part)).flat();
      if (width) return [`p{${width}}`];
      if (letter !== 'Q') return letter ? [letter] : [];
      const wide = /(?:^|[,=\s])([\d.]+\s*(?:cm|mm|pt|em|in|\\\w+))/.exec(keys)?.[1];
      return [wide ? `p{${wide}}` : (/\b[lcr]\b/.exec(keys)?.[0] ?? 'l')];
    },
  );
}

function cellsOf(row: Tokens): Token[][] {
  const cells: Token[][] = [[]];
  let depth = 0;
  for (const token of row) {
    depth += nesting(token);
    if (depth === 0 && categoryOf(token) === Catcode.alignment) cells.push([]);
    else cells.at(-1)?.push(token);
  }
  return cells;
}

/** A cell in braces may have several lines. */
function withLines(cell: Tokens): Tokens {
  return cell.map((token) => (token === cs('\\') ? cs('newline') : token));
}

/** The cells that a span covers are typed too, and are dropped. */
function rowTokens(cells: Token[][]): Tokens {
  const parts: Tokens[] = [];
  for (let i = 0; i < cells.length; i++) {
    const cell = withLines(cells[i] as Token[]);
    const text = sourceText(cell);
    const span = Number(/\\SetCell ?\[[^[\]]*\bc ?= ?(\d+)/.exec(text)?.[1] ?? 1);
    const at = cell.indexOf(cs('SetCell'));
    const spanning = tokenize(`\\multicolumn{${span}}{c}`);
    parts.push(span > 1 ? [...cell.slice(0, at), ...spanning, ...braced(cell.slice(at))] : cell);
    i += Math.max(span, 1) - 1;
  }
  return parts.flatMap((part, i) => (i > 0 ? [...tokenize('&'), ...part] : part));
}

function setTable(latex: Latex, outer: Settings, inner: Tokens): void {
  const settings = Settings.of(latex, KEYS.test(sourceText(inner)) ? inner : []);
  const given = settings.values.size > 0 ? (settings.tokens('colspec') ?? []) : inner;
  const rows = splitTokens(readEnvironmentBody(latex), cs('\\')).map(cellsOf);
  let columns = columnsOf(sourceText(given));
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0);
  for (let i = columns.filter((each) => each !== '|').length; i < count; i++) columns.push('l');
  if (settings.has('vlines'))
    columns = ['|', ...columns.flatMap((each) => (each === '|' ? [] : [each, '|']))];
  const caption = outer.tokens('caption');
  if (caption) addCaption(latex, 'table', caption);
  const label = outer.string('label');
  if (label && label !== 'none') addLabel(latex, label);
  if (rows.length > 1 && sourceText(rows.at(-1)?.flat() ?? []).trim() === '') rows.pop();
  const rule = settings.has('hlines') ? [cs('hline')] : [];
  const name = columns.includes('X') ? 'tabularx' : 'tabular';
  const body = rows.flatMap((row, i) => {
    const isRulesOnly =
      i === rows.length - 1 && /^\s*\\\w*(?:line|rule)\s*$/.test(sourceText(row.flat()));
    return isRulesOnly ? row.flat() : [...rowTokens(row), cs('\\'), ...rule];
  });
  const width = name === 'tabularx' ? '{\\linewidth}' : '';
  latex.push(`\\begin{${name}}${width}{${columns.join('')}}`, rule, body, `\\end{${name}}`);
}

function bindTabularray(latex: Latex): void {
  const defineTable = (name: string): void =>
    latex.defineEnvironment(name, ['optional', 'tokens'], (outer, inner) =>
      setTable(latex, Settings.of(latex, outer), inner),
    );
  for (const name of words('tabularx booktabs')) loadPackage(latex, name);
  for (const name of words('tblr longtblr talltblr booktabs longtabs talltabs')) defineTable(name);
  latex.defineCommand('NewTblrEnviron', ['string'], defineTable);
  latex.defineMacros({ 'SetRow#1': '', 'TblrNote#1': '\\textsuperscript{#1}' });
  latex.ignore('SetCell SetCells SetColumn SetTblrInner SetTblrOuter', ['optional', 'tokens']);
  latex.ignore('UseTblrLibrary SetTblrDefault', ['tokens']);
  latex.ignore('SetTblrStyle NewTblrTheme SetTblrTemplate', ['tokens', 'tokens']);
  latex.ignore('DefTblrTemplate DeclareTblrTemplate', ['tokens', 'tokens', 'tokens']);
}

export const tabularray: PackageEntry = {
  files: 'tabularray.sty',
  state: 'bound',
  binding: bindTabularray,
};
