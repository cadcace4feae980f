// Reads one of nicematrix's environments as a table.
import type { Points, Table } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { setCounter } from '../../latex/kernel/counters.ts';
import { readEnvironmentBody } from '../../latex/kernel/open-environments.ts';
import type { Latex } from '../../latex/latex.ts';
import {
  addMathTable,
  beginMathTable,
  closeUpEnds,
  fenceCells,
  trimMatrix,
  type Fences,
} from '../../latex/math/array-tables.ts';
import type { Settings } from '../../latex/settings.ts';
import { setCommandsAside } from '../../latex/tables/own-commands.ts';
import { ruleColors } from '../../latex/tables/rule-style.ts';
import { beginTable } from '../../latex/tables/tabular.ts';
import { nextNonSpace } from '../../tex/arguments.ts';
import { tokenize } from '../../tex/source.ts';
import {
  Catcode,
  categoryOf,
  cs,
  END,
  nesting,
  other,
  SPACE,
  splitTokens,
  trimSpaces,
  unbraced,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { definePaintingIn } from './colors.ts';
import { LEADERS } from './dots.ts';
import { currentDraft, Draft } from './draft.ts';
import { drawSheet, setBaseline, setWidths } from './finish.ts';
import { colorNamed } from './keys.ts';
import { beginAnnotated } from './notes.ts';
import { readPreamble, type NicePreamble } from './preamble.ts';
import { Sheet } from './sheet.ts';

export interface Form {
  keys: Settings;
  preamble: Tokens;
  /** The keys of the rules that letters in the preamble stand for. */
  letters: ReadonlyMap<string, Settings>;
  /** Absent for a table of text. */
  fences?: Fences;
  /** It has as many columns as its rows need. */
  isMatrix?: boolean;
  width?: Points;
}

/** Those that wait for `NiceMatrixBlock` to end, and give them one width. */
export const sharingWidths = perDocument((): { sheets?: Sheet[] } => ({}));

const SMALL = { padding: 1.45, stretch: 0.6 };

function readCodeBefore({ engine }: Latex): Token[] {
  const first = nextNonSpace(engine);
  const code: Token[] = [];
  let token = first === cs('CodeBefore') ? engine.next() : first;
  for (let depth = 0; first === cs('CodeBefore') && token !== cs('Body'); token = engine.next()) {
    depth += Number(token === cs('begin')) - Number(token === cs('end'));
    if (depth >= 0 && token !== END) code.push(token);
    else {
      engine.report('unclosed-argument', { command: '\\CodeBefore' });
      break;
    }
  }
  if (token !== cs('Body')) engine.back(token);
  return code;
}

/** Spaces part the cells, and semicolons the rows. */
function fromLightSyntax(body: Tokens, end: Token): Token[] {
  const [rows = [], ...after] = splitTokens(body, cs('CodeAfter'));
  const parted = (parts: Tokens[], sign: Tokens): Token[] =>
    parts.flatMap((part, i) => (i > 0 ? [...sign, ...part] : part));
  const cellsOf = (row: Tokens): Token[] =>
    parted(
      splitTokens(trimSpaces(row), SPACE)
        .filter((cell) => cell.length > 0)
        .map(unbraced),
      tokenize('&'),
    );
  return parted(
    [parted(splitTokens(rows, end).map(cellsOf), [cs('\\')]), ...after],
    [cs('CodeAfter')],
  );
}

/** How many rows and columns a body has, which the code for the last ones must know in advance. */
function sizeOf(body: Tokens): [rows: number, columns: number] {
  let [depth, rows, column, columns, isOpen] = [0, 0, 1, 1, false];
  for (const token of splitTokens(body, cs('CodeAfter'))[0] ?? []) {
    depth += nesting(token) + Number(token === cs('begin')) - Number(token === cs('end'));
    if (depth === 0 && token === cs('\\')) [rows, column, isOpen] = [rows + 1, 1, false];
    else if (token !== SPACE) isOpen = true;
    if (depth === 0 && categoryOf(token) === Catcode.alignment)
      columns = Math.max(columns, ++column);
  }
  return [rows + Number(isOpen), columns];
}

/** Defines what starts each cell: the counters, and the code of its row or exterior column. */
function defineCellStart(
  latex: Latex,
  draft: Draft,
  [lastRow, lastColumn]: [number, number],
): void {
  const { keys } = draft;
  const [top, left] = [Number(keys.has('first-row')), Number(keys.has('first-col'))];
  latex.defineCommand('NM@cell', [], () => {
    const { row, column } = draft;
    setCounter(latex, 'iRow', row + 1 - top);
    setCounter(latex, 'jCol', column + 1 - left);
    const rowKey =
      row < top ? 'first-row' : row === lastRow && keys.has('last-row') ? 'last-row' : '';
    const columnKey =
      column < left ? 'first-col' : column === lastColumn && keys.has('last-col') ? 'last-col' : '';
    const styles = draft.rowStyles.filter(
      ({ from, to, column: start }) => row >= from && row <= to && (row > from || column > start),
    );
    const exterior =
      rowKey && columnKey ? undefined : keys.tokens(`code-for-${rowKey || columnKey}`);
    latex.push(
      keys.has('small') && draft.table.isMath ? '\\scriptstyle' : '',
      ...styles.map(({ code }) => code),
      exterior ?? [],
      '\\ignorespaces',
    );
  });
}

function addDelimiters(
  sheet: Sheet,
  { delimiters }: NicePreamble,
  color: string | undefined,
): void {
  const [top, , bottom] = sheet.main;
  for (const { before, side, value } of delimiters) {
    const column = side === 'left' ? before : before - 1;
    fenceCells(
      sheet.table,
      sheet.inTree([top, column, bottom, column]),
      side === 'left' ? [value, '.'] : ['.', value],
      color,
    );
  }
}

/** An array has no space at its ends but its margins, or that beside a rule. */
function setMargins(
  latex: Latex,
  draft: Draft,
  { table, main, whole }: Sheet,
  isFenced: boolean,
): void {
  const { keys } = draft;
  const usual = latex.length('arraycolsep');
  const margins = (['left', 'right'] as const).map((side) => {
    const key = [`${side}-margin`, 'margin'].find((name) => keys.has(name));
    const isExterior = side === 'left' ? main[1] > 0 : main[3] < whole[3];
    const isRuled =
      draft.upright.has(side === 'left' ? 0 : whole[3] + 1) ||
      (!isFenced && (keys.has('hvlines') || keys.has('vlines')));
    const extra = keys.length(`extra-${side}-margin`) ?? keys.length('extra-margin') ?? 0;
    return isExterior
      ? 0
      : extra +
          (isRuled || keys.has('exterior-arraycolsep')
            ? usual
            : key
              ? (keys.length(key) ?? usual)
              : 0);
  });
  closeUpEnds(table, margins as [number, number]);
}

function fieldsOf(
  latex: Latex,
  { keys, width, fences }: Form,
  { specs }: NicePreamble,
): Partial<Table> {
  const limits = ['cell-space-limits', 'cell-space-top-limit', 'cell-space-bottom-limit'];
  const clearance = Math.max(...limits.map((key) => keys.length(key) ?? 0));
  const isFlexible = specs.some(({ column }) => column.flexible);
  const asked =
    width ?? (isFlexible ? (keys.length('width') ?? latex.length('linewidth')) : undefined);
  if (fences && keys.has('small')) latex.setMacro('arraystretch', String(SMALL.stretch));
  return { ...(clearance > 0 && { clearance }), ...(asked && { width: asked }) };
}

/** Begins the table, and returns what ends it. */
export function beginNice(latex: Latex, form: Form): () => void {
  const { keys, fences, isMatrix } = form;
  const colors = ruleColors(latex);
  const { rule: outerColor } = colors;
  colors.rule = colorNamed(latex, keys.string('rules/color')) ?? outerColor;
  if (keys.has('rules/width')) latex.setLength('arrayrulewidth', keys.length('rules/width') ?? 0);
  if (keys.has('small')) latex.setLength('arraycolsep', SMALL.padding);
  const opening = keys.has('first-col') ? tokenize('r') : [];
  const preamble = readPreamble(
    latex,
    [...opening, ...form.preamble],
    fences !== undefined,
    form.letters,
  );
  const { specs } = preamble;
  if (isMatrix || !keys.has('last-col')) specs.pop();
  for (const { before } of specs) before.push(cs('NM@cell'));
  const add = fences ? undefined : beginAnnotated(latex, keys);
  const codeBefore = readCodeBefore(latex);
  const isLight = keys.has('light-syntax') || keys.has('light-syntax-expanded');
  const countsCells = keys.has('last-row') || (isMatrix && keys.has('last-col'));
  const given = isLight || countsCells ? readEnvironmentBody(latex) : [];
  const body = isLight
    ? fromLightSyntax(given, keys.tokens('end-of-row')?.[0] ?? other(';'))
    : given;
  const [rows, columns] = sizeOf(body);
  const stated = keys.number('last-col');
  const lastColumn = !isMatrix
    ? specs.length - 1
    : stated
      ? stated - 1 + opening.length
      : columns - 1;
  latex.push(body);
  const fields = fieldsOf(latex, form, preamble);
  const table = fences
    ? beginMathTable(latex, specs, fields)
    : beginTable(latex, specs, fields, true);
  table.isSpaceSignificant = isMatrix === true;
  const draft = new Draft(table, keys, preamble.upright);
  let codeAfter: Tokens = [];
  latex.engine.scope.set(currentDraft(latex), draft);
  latex.defineCommand('CodeAfter', [], () => void (codeAfter = readEnvironmentBody(latex)));
  defineCellStart(latex, draft, [rows - 1, lastColumn]);
  definePaintingIn(latex, draft);
  setCommandsAside(latex, 'diagbox');
  latex.alias('diagbox', 'NM@diagbox');
  for (const name of keys.has('renew-dots') ? Object.keys(LEADERS) : [])
    latex.alias(name.toLowerCase(), name);
  return () => {
    table.end();
    const { node } = table;
    if (isMatrix) trimMatrix(node);
    const hasLast = keys.has('last-col') && lastColumn < (node.columns?.length ?? 0);
    const exterior = {
      firstRow: keys.has('first-row'),
      firstColumn: opening.length > 0,
      lastRow: keys.has('last-row'),
      lastColumn: hasLast,
    };
    const sheet = new Sheet(node, exterior, draft.emptiness);
    const isFenced = fences?.some((sign) => sign !== '.') ?? false;
    const color = colorNamed(latex, keys.string('delimiters/color'));
    if (hasLast) Object.assign(sheet.columns.at(-1) ?? {}, { align: 'left' });
    if (fences) setMargins(latex, draft, sheet, isFenced);
    setBaseline(sheet, keys);
    setWidths(latex, sheet, keys, preamble.variable);
    addDelimiters(sheet, preamble, color);
    const hasBraces = codeAfter.includes(cs('OverBrace')) || codeAfter.includes(cs('UnderBrace'));
    const drawsFences =
      hasBraces ||
      color ||
      node.baseline ||
      node.baselineRows ||
      String(sheet.main) !== String(sheet.whole);
    if (fences && drawsFences) fenceCells(node, sheet.inTree(sheet.main), fences, color);
    drawSheet(latex, draft, sheet, [codeBefore, codeAfter], isFenced);
    sharingWidths(latex).sheets?.push(sheet);
    colors.rule = outerColor;
    if (add) add(node);
    else addMathTable(latex, node, drawsFences ? undefined : fences);
  };
}
