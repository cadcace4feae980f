import type { Block, Inline, Table, TableCell, TableColumn } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import {
  Catcode,
  categoryOf,
  END,
  isDefinable,
  nameOf,
  nesting,
  type Token,
} from '../../tex/tokens.ts';
import { Latex } from '../latex.ts';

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

/** The rest of a cell, with macros outside braces expanded, but for those whose names are `kept`. */
export function readCell({ engine }: Latex, kept?: RegExp): Token[] {
  const tokens: Token[] = [];
  for (let depth = 0; ;) {
    const token = engine.next();
    const meaning = depth === 0 ? engine.meaningOf(token) : undefined;
    const endsCell =
      categoryOf(token) === Catcode.alignment ||
      (isDefinable(token) && CELL_ENDS.test(nameOf(token)));
    if (token === END || (depth === 0 && (endsCell || nesting(token) < 0))) {
      engine.back(token);
      return tokens;
    }
    const expands =
      meaning?.kind === 'expandable' || (meaning?.kind === 'macro' && !meaning.protected);
    if (expands && !kept?.test(nameOf(token))) engine.expandOnce(token);
    else {
      depth += nesting(token);
      tokens.push(token);
    }
  }
}
