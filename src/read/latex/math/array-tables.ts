// Arrays and matrices are read as tables whose cells are formulas. A plain one goes back to source.
import type { Inline, Node, Table, TableCell, TableColumn } from '../../../tree/types.ts';
import { childrenOf, isMark } from '../../../tree/walk.ts';
import { tokenize } from '../../tex/source.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { baselineFor } from '../position-letters.ts';
import { parseColumns, type ColumnSpec } from '../tables/columns.ts';
import { beginTableGroup, endTabular } from '../tables/index.ts';
import { beginTable, type OpenTable } from '../tables/tabular.ts';
import { addMath, beginFormula, endFormula } from './formula.ts';

/** Delimiters as a formula spells them. A full stop is none. */
export type Fences = readonly [left: string, right: string];

export const MATRIX_FENCES: Readonly<Record<string, Fences>> = {
  '': ['.', '.'],
  p: ['(', ')'],
  b: ['[', ']'],
  B: ['\\{', '\\}'],
  v: ['|', '|'],
  V: ['\\|', '\\|'],
};

/** What KaTeX takes `\arraycolsep` to be, and the room for a delimiter that a table draws, in points. */
const USUAL_PADDING = 5;
export const DELIMITER_ROOM = 8;
const MOST_MATRIX_COLUMNS = 64;

const hasOnly = (node: object, names: RegExp): boolean =>
  Object.entries(node).every(([name, value]) => value === undefined || names.test(name));

/** The source of a cell that holds one formula, or nothing. */
function sourceOf(nodes: readonly Node[]): string | undefined {
  const [only, ...others] = nodes;
  if (!only) return '';
  if (others.length > 0) return undefined;
  if (only.type === 'inlineMath')
    return only.embedded ? undefined : only.value.replace(/^\{(?!\s*\[)([^]*)\}$/, '$1');
  return /^(?:styled|emphasis|strong)$/.test(only.type) ? sourceOf(childrenOf(only)) : undefined;
}

/** The rows as source, if the table has nothing but formulas in evenly spaced columns. */
function plainRows(table: Table): string | undefined {
  const isPlain = (column: TableColumn): boolean =>
    hasOnly(column, /^(?:align|padding)/) &&
    column.paddingLeft === USUAL_PADDING &&
    column.paddingRight === USUAL_PADDING;
  if (!hasOnly(table, /^(?:type|columns|children|size|rowStretch|flatBars|position)$/))
    return undefined;
  if (!table.columns?.every(isPlain)) return undefined;
  const rows = table.children.map((row) =>
    row.children.map((cell) =>
      [row, cell].every((node) => hasOnly(node, /^(?:type|children)$/))
        ? sourceOf(cell.children)
        : undefined,
    ),
  );
  return rows.flat().includes(undefined)
    ? undefined
    : rows.map((cells) => cells.join('&')).join('\\\\ ');
}

/** A formula takes its labels and notes from around it, and not from what it embeds. */
function liftMarks(latex: Latex, table: Table): void {
  for (const cell of table.children.flatMap((row) => row.children)) {
    const isLifted = (node: Node): boolean => isMark(node) || node.type === 'footnoteReference';
    for (const node of cell.children.filter(isLifted)) latex.tree.inline(node as Inline);
    cell.children = cell.children.filter((node) => !isLifted(node)) as TableCell['children'];
  }
}

export function beginMathTable(
  latex: Latex,
  specs: ColumnSpec[],
  fields: Partial<Table> = {},
): OpenTable {
  const table = beginTable(latex, specs, fields, true);
  table.isMath = true;
  latex.tree.place(table.node);
  return table;
}

/** Adds source to the formula, or makes a formula of it. */
function addSource(latex: Latex, add: () => void): void {
  const isOutside = latex.tree.top.kind !== 'math';
  if (isOutside) beginFormula(latex, false);
  add();
  if (isOutside) endFormula(latex);
}

/** Puts a table in the formula, between delimiters that grow around it. */
export function addMathTable(latex: Latex, table: Table, [left, right]: Fences = ['.', '.']): void {
  const isFenced = left !== '.' || right !== '.';
  addSource(latex, () => {
    liftMarks(latex, table);
    addMath(latex, isFenced ? `\\left${left} ` : '\\mathord{');
    latex.tree.inline(table);
    addMath(latex, isFenced ? `\\right${right} ` : '}');
  });
}

/** Has the table draw delimiters beside some of its cells, and makes room for them. */
export function fenceCells(
  table: Table,
  cells: [number, number, number, number],
  fences: Fences,
  color?: string,
): void {
  (['left', 'right'] as const).forEach((side, i) => {
    const [value = '.', column] = [fences[i], table.columns?.[cells[1 + 2 * i] as number]];
    if (value.trim() === '.' || !column) return;
    (table.overlays ??= []).push({
      kind: 'delimiter',
      cells,
      side,
      value,
      ...(color && { color }),
    });
    const padding = side === 'left' ? 'paddingLeft' : 'paddingRight';
    column[padding] = Math.max(column[padding] ?? 0, DELIMITER_ROOM);
  });
}

/** Takes away the columns that no row reaches, and the padding at the two ends. */
export function trimMatrix({ columns = [], children }: Table): void {
  const widths = children.map((row) =>
    row.children.reduce((sum, { colSpan = 1 }) => sum + colSpan, 0),
  );
  columns.splice(widths.reduce((a, b) => Math.max(a, b), 1));
}

export function closeUpEnds({ columns = [], children }: Table, [before, after] = [0, 0]): void {
  const starts = [columns[0], ...children.map((row) => row.children[0]?.column)];
  const ends = children.map((row) =>
    row.children.reduce((sum, { colSpan = 1 }) => sum + colSpan, 0) === columns.length
      ? row.children.at(-1)?.column
      : undefined,
  );
  for (const column of starts) if (column && !column.rulesLeft) column.paddingLeft = before;
  for (const column of [columns.at(-1), ...ends])
    if (column && !column.rulesRight) column.paddingRight = after;
}

function addPlain(latex: Latex, { rowStretch }: Table, source: string): void {
  addSource(latex, () =>
    addMath(latex, rowStretch ? `{\\def\\arraystretch{${rowStretch}}${source}}` : source),
  );
}

/** Begins `array`. With `fences`, it has delimiters that move with it. Returns what ends it. */
export function beginArray(
  latex: Latex,
  preamble: Tokens,
  position?: string,
  fences?: Fences,
): () => void {
  const baseline = baselineFor(position);
  const fields = baseline && baseline !== 'middle' ? { baseline } : {};
  const endGroup = beginTableGroup(latex);
  const table = beginMathTable(latex, parseColumns(latex, preamble, true), fields);
  return () => {
    endTabular(table);
    endGroup();
    const { node } = table;
    const { columns = [], children } = node;
    liftMarks(latex, node);
    const rows = fences ? undefined : plainRows(node);
    if (rows !== undefined) {
      const letters = columns.map(({ align }) => align[0]).join('');
      return addPlain(latex, node, `\\begin{array}{${letters}}${rows}\\end{array}`);
    }
    if (fences && node.baseline)
      fenceCells(node, [0, 0, children.length - 1, columns.length - 1], fences);
    addMathTable(latex, node, node.baseline ? undefined : fences);
  };
}

export function matrixColumns(type: Tokens): Tokens {
  return [...tokenize(`*{${MOST_MATRIX_COLUMNS}}{`), ...type, ...tokenize('}')];
}

/** Begins `pmatrix` or one of its kin, by its first letter. Returns what ends it. */
export function beginMatrix(latex: Latex, letter: string, align = 'c'): () => void {
  const table = beginMathTable(latex, parseColumns(latex, matrixColumns(tokenize(align)), true));
  table.isSpaceSignificant = true;
  return () => {
    endTabular(table);
    const { node } = table;
    trimMatrix(node);
    liftMarks(latex, node);
    const rows = plainRows(node);
    const [name, option] =
      align === 'c'
        ? [`${letter}matrix`, '']
        : [`${letter}matrix*`, `[${node.columns?.[0]?.align[0]}]`];
    if (rows !== undefined)
      return addPlain(latex, node, `\\begin{${name}}${option}${rows}\\end{${name}}`);
    closeUpEnds(node);
    addMathTable(latex, node, MATRIX_FENCES[letter]);
  };
}

/** The first row and column stand outside the parentheses. */
function beginBorderMatrix(latex: Latex): () => void {
  const table = beginMathTable(latex, parseColumns(latex, matrixColumns(tokenize('c')), true));
  return () => {
    endTabular(table);
    const { node } = table;
    trimMatrix(node);
    closeUpEnds(node);
    const [bottom, right] = [node.children.length - 1, (node.columns?.length ?? 0) - 1];
    node.baselineRows = [1, bottom];
    fenceCells(node, [1, 1, bottom, right], ['(', ')']);
    addMathTable(latex, node);
  };
}

export function installArrays(latex: Latex): void {
  latex.defineEnvironment('array', ['optionalString', 'tokens'], (position, preamble) =>
    beginArray(latex, preamble, position),
  );
  latex.defineCommand('bordermatrix', ['tokens'], (rows) => {
    let end = (): void => {};
    const begin = latex.action(() => void (end = beginBorderMatrix(latex)));
    latex.push('\\begingroup', [begin], rows, [latex.action(() => end())], '\\endgroup');
  });
  // The braces keep a lone number a formula, and the formula on one line.
  latex.defineCommand('@cellmath', [], () =>
    beginFormula(latex, false, (source) => source.trim() && `{${source.trimStart()}}`),
  );
  latex.defineCommand('@endcellmath', [], () => endFormula(latex));
}
