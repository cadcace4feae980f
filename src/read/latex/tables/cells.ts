import { CELL_PADDING } from '../../../tree/table-bars.ts';
import type {
  Alignment,
  Block,
  Inline,
  Points,
  Table,
  TableCell,
  TableColumn,
} from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import type { Meaning } from '../../tex/meanings.ts';
import {
  Catcode,
  categoryOf,
  cs,
  END,
  isDefinable,
  nameOf,
  nesting,
  SPACE,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { Latex } from '../latex.ts';
import { parseColumns, type ColumnSpec } from './columns.ts';

/** A cell of one plain paragraph holds just its text. */
export function fillCell(
  cell: TableCell,
  blocks: Block[],
  column: TableColumn,
  table: Table,
): void {
  const solid = blocks.filter((block) => !isMark(block));
  const [only] = solid;
  cell.children = blocks;
  if (solid.length > 1 || only?.type !== 'paragraph') return;
  const own = cell.column ?? column;
  const holdsParagraphs = own.width !== undefined || own.flexible;
  if (only.align && only.align !== own.align) cell.column = { ...own, align: only.align };
  else if (only.align === 'left' && holdsParagraphs && !own.ragged)
    cell.column = { ...own, ragged: true };
  const inline = blocks.flatMap((block) => (block === only ? only.children : (block as Inline)));
  const size = only.size ?? table.size;
  cell.children = size === table.size ? inline : [{ type: 'styled', size, children: inline }];
}

const CELL_ENDS = /^(?:\\|tabularnewline|cr|crcr|end|end[a-z]*tab[a-z]*|endhead|endfirsthead)$/;

const isSilent = (meaning: Meaning | undefined): boolean =>
  meaning?.kind === 'register' ||
  (meaning?.kind === 'command' && (meaning.assignment === true || meaning.name === 'relax'));

/** A cell up to its end or an assignment, with macros outside braces expanded, but for those whose names are `kept`. */
export function readCell({ engine }: Latex, kept?: RegExp): Token[] {
  const tokens: Token[] = [];
  for (let depth = 0; ;) {
    const token = engine.next();
    const meaning = depth === 0 ? engine.meaningOf(token) : undefined;
    const endsCell =
      categoryOf(token) === Catcode.alignment ||
      (isDefinable(token) && CELL_ENDS.test(nameOf(token)));
    const isBlank = tokens.every((each) => each === SPACE);
    const isAfterText = !isBlank && meaning?.kind === 'command' && meaning.assignment;
    if (token === END || isAfterText || (depth === 0 && (endsCell || nesting(token) < 0))) {
      engine.back(token);
      return tokens;
    }
    const expands =
      meaning?.kind === 'expandable' || (meaning?.kind === 'macro' && !meaning.protected);
    // What only assigns before the cell's text must be done first, since that text may depend on it.
    if (isBlank && isSilent(meaning)) engine.execute(token);
    else if (expands && !kept?.test(nameOf(token))) engine.expandOnce(token);
    else {
      depth += nesting(token);
      tokens.push(token);
    }
  }
}

/** Reads `\multicolumn`, `\multispan`, `\hdotsfor` or `\omit`. Gives the cell's own specification, its span and its text. */
export function readOwnSpec(
  latex: Latex,
  name: string,
  spec: ColumnSpec,
  isMath: boolean,
): [ColumnSpec, number, Tokens] {
  if (name === 'hdotsfor') {
    const span = latex.read(['optional', 'number'])[1];
    return [{ column: spec.column, before: [], after: [] }, span, [cs('dotfill'), cs('null')]];
  }
  if (name !== 'multicolumn') {
    const bare = { column: spec.column, before: [], after: [] };
    return [bare, name === 'omit' ? 1 : latex.read(['number'])[0], []];
  }
  const [span, preamble, text] = latex.read(['number', 'tokens', 'tokens']);
  const { column, before, after, lead, trail } = parseColumns(latex, preamble, isMath)[0] ?? spec;
  if (!lead && !trail) return [{ column, before, after }, span, text];
  // Its inserts have no columns of their own, so they stand at the ends of its text's line.
  const fill = (unless: Alignment): Tokens =>
    column.align === unless || column.width !== undefined ? [] : [cs('hfill')];
  const { rulesLeft, barsLeft } = lead?.column ?? column;
  const { rulesRight, barsRight } = trail?.column ?? column;
  const own = {
    column: { ...column, rulesLeft, barsLeft, rulesRight, barsRight },
    before: [cs('leavevmode'), ...(lead?.code ?? []), ...fill('left'), ...before],
    after: [...after, ...fill('right'), ...(trail?.code ?? []), cs('null')],
  };
  return [own, span, text];
}

const LIKELY_COLUMN: Points = 40;

/** About what a flexible column will get, for what is sized by `\linewidth` in it. */
export function likelyWidth(
  { columns = [], width }: Table,
  { flexible, share = 1 }: TableColumn,
): Points | undefined {
  if (!flexible || width === undefined) return undefined;
  let [taken, shares] = [0, 0];
  for (const column of columns) {
    taken += 2 * CELL_PADDING + (column.flexible ? 0 : (column.width ?? LIKELY_COLUMN));
    if (column.flexible) shares += column.share ?? 1;
  }
  return Math.max(((width - taken) * share) / (shares || 1), LIKELY_COLUMN);
}
