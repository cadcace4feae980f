import type { Block, Inline, Table, TableCell, TableRow, TableRule } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { Cell } from '../../tex/scope.ts';
import { END, nesting, PAR, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { restoreParagraphs } from '../kernel/paragraphs.ts';
import type { Latex } from '../latex.ts';
import { parseColumns, type ColumnSpec } from './columns.ts';

const TALLEST_STRETCH = 20;

/** The commands that stand between rows, as `\hline` does, by name. */
export const betweenRows = perDocument(() => new Set(['hline', 'cline', 'noalign']));

export const currentTable = perDocument(() => new Cell<OpenTable | undefined>(undefined));

/** A cell of one plain paragraph holds just its text. */
function cellContent(
  blocks: Block[],
  cell: TableCell,
  spec: ColumnSpec,
  table: Table,
): Inline[] | Block[] {
  const solid = blocks.filter((block) => !isMark(block));
  const [only] = solid;
  if (solid.length === 0) return blocks;
  if (solid.length > 1 || only?.type !== 'paragraph') return blocks;
  if (only.align && only.align !== spec.column.align)
    cell.column = { ...spec.column, align: only.align };
  const inline = blocks.flatMap((block) => (block === only ? only.children : (block as Inline)));
  return only.size === table.size || only.size === undefined
    ? inline
    : [{ type: 'styled', size: only.size, children: inline }];
}

/** A table being read. Each cell is a group with a frame of its own. */
export class OpenTable {
  readonly node: Table;
  /** The cell being read, for commands that change it. */
  cell: TableCell | undefined;
  /** A `}` between rows ends it, as in `\halign`. */
  endsAtBrace = false;
  private row: TableRow | undefined;
  private rules: TableRule[] = [];
  private column = 0;
  private after: Tokens = [];
  private groupDepth = 0;
  private readonly specs: ColumnSpec[];
  private readonly latex: Latex;

  constructor(latex: Latex, specs: ColumnSpec[], fields: Partial<Table>) {
    this.latex = latex;
    this.specs = specs;
    this.node = {
      type: 'table',
      columns: this.specs.map((spec) => spec.column),
      ...fields,
      children: [],
    };
    if (latex.style.size !== latex.normalStyle.size) this.node.size = latex.style.size;
    const stretch = Number(latex.string('\\arraystretch'));
    if (stretch > 0 && stretch !== 1) this.node.rowStretch = Math.min(stretch, TALLEST_STRETCH);
  }

  addRule(rule: TableRule): void {
    this.rules.push(rule);
  }

  addSkip(skip: number): void {
    const last = this.node.children.at(-1);
    if (last && skip) last.skip = (last.skip ?? 0) + skip;
  }

  /** Runs what stands between rows, and opens the first cell of the next. */
  beginRow(): void {
    const { engine } = this.latex;
    for (;;) {
      const token = engine.nextNonBlank();
      if (token === PAR || ['relax', 'crcr'].includes(this.nameOf(token))) continue;
      if (this.endsAtBrace && nesting(engine.resolved(token)) < 0) return engine.back(token);
      if (!betweenRows(this.latex).has(this.nameOf(token))) {
        engine.back(token);
        break;
      }
      engine.execute(token);
    }
    this.row = { type: 'tableRow', children: [] };
    this.column = 0;
    this.beginCell();
  }

  /** What `&` does. */
  nextCell(): void {
    this.endCell(() => this.beginCell());
  }

  /** What `\\` does. `then` runs between the rows. */
  nextRow(then?: () => void): void {
    this.endCell(() => {
      this.finishRow(true);
      then?.();
      this.beginRow();
    });
  }

  /** Ends a head or foot, whose last `\\` may be left out. `then` runs between the rows. */
  endPart(then: () => void): void {
    this.closeCell();
    this.finishRows();
    then();
    this.beginRow();
  }

  /** Takes out the rows so far. Rules that stand alone come as a row without cells. */
  takeRows(): TableRow[] {
    const rows = this.node.children.splice(0);
    if (this.rules.length > 0)
      rows.push({ type: 'tableRow', rulesBelow: this.rules.splice(0), children: [] });
    return rows;
  }

  /** Has the cell being read span `count` rows that end with its own, if they have room for it. */
  spanUpward(count: number): void {
    const { cell, row } = this;
    const top = this.node.children.at(1 - count);
    if (!cell || !row || !top) return;
    let column = this.column - (cell.colSpan ?? 1);
    const index = top.children.findIndex(({ colSpan = 1 }) => (column -= colSpan) < 0);
    const empty = top.children[index];
    if (!empty || empty.children.length > 0 || empty.colSpan !== cell.colSpan) return;
    top.children[index] = cell;
    row.children[row.children.length - 1] = empty;
    cell.rowSpan = count;
  }

  /** Leaves the row being read out of the table. */
  dropRow(): void {
    this.row = undefined;
  }

  end(): void {
    this.latex.run(this.after);
    this.closeCell();
    this.finishRows();
    this.latex.tree.extend(this.node);
  }

  finishRows(): void {
    this.finishRow(false);
    const last = this.node.children.at(-1);
    if (last && this.rules.length > 0) last.rulesBelow = this.rules.splice(0);
  }

  private nameOf(token: Token): string {
    const meaning = this.latex.engine.meaningOf(token);
    return meaning?.kind === 'command' ? meaning.name : '';
  }

  private finishRow(evenIfEmpty: boolean): void {
    const { row } = this;
    this.row = undefined;
    const isEmpty = row?.children.length === 1 && row.children[0]?.children.length === 0;
    if (!row || (isEmpty && !evenIfEmpty)) return;
    if (this.rules.length > 0) row.rulesAbove = this.rules.splice(0);
    this.node.children.push(row);
  }

  private beginCell(): void {
    const { latex } = this;
    const { engine, tree } = latex;
    const cell: TableCell = (this.cell = { type: 'tableCell', children: [] });
    const first = engine.nextNonBlank();
    const name = this.nameOf(first);
    let spec = this.specs[this.column] ?? this.extraColumn();
    let text: Tokens = [];
    if (name === 'multicolumn') {
      const [span, preamble, content] = latex.read(['number', 'tokens', 'tokens']);
      spec = parseColumns(latex, preamble)[0] ?? spec;
      cell.column = spec.column;
      if (span > 1) cell.colSpan = Math.min(span, Math.max(1, this.specs.length - this.column));
      text = content;
    } else if (name === 'omit' || name === 'multispan') {
      spec = { ...spec, before: [], after: [] };
      if (name === 'multispan')
        cell.colSpan = Math.max(
          1,
          Math.min(latex.read(['number'])[0], this.specs.length - this.column),
        );
    } else engine.back(first);
    this.column += cell.colSpan ?? 1;
    this.row?.children.push(cell);

    this.groupDepth = engine.scope.depth;
    const group = engine.beginGroup('inner');
    if (spec.column.width !== undefined) latex.setLength('linewidth', spec.column.width);
    const blocks: Block[] = [];
    const frame = tree.openBlocks(blocks);
    group.closing = () => {
      tree.close(frame);
      cell.children = cellContent(blocks, cell, spec, this.node);
    };
    // After the last \\ there is no row, so nothing is put in it.
    const isPastEnd = this.row?.children.length === 1 && (name.startsWith('end') || first === END);
    this.after = isPastEnd ? [] : spec.after;
    if (!isPastEnd) latex.push(spec.before, text);
  }

  private extraColumn(): ColumnSpec {
    this.latex.report('extra-table-column', {});
    const spec: ColumnSpec = { column: { align: 'left' }, before: [], after: [] };
    this.specs.push(spec);
    this.node.columns?.push(spec.column);
    return spec;
  }

  private endCell(then: () => void): void {
    const { latex, after } = this;
    const finish = (): void => {
      this.closeCell();
      then();
    };
    if (after.length === 0) finish();
    else latex.push('\\unskip', after, [latex.action(finish)]);
  }

  private closeCell(): void {
    this.latex.engine.endGroupsTo(this.groupDepth);
  }
}

/** Begins a table in the current line, and returns it. Its `end` must be called. */
export function beginTable(
  latex: Latex,
  specs: ColumnSpec[],
  fields: Partial<Table> = {},
): OpenTable {
  const { scope } = latex.engine;
  const table = new OpenTable(latex, specs, fields);
  latex.tree.inline(table.node);
  restoreParagraphs(latex, latex.length('linewidth'));
  scope.set(currentTable(latex), table);
  scope.set(latex.alignmentTab, () => table.nextCell());
  latex.alias('\\', 'tabularnewline');
  // A table that is never ended keeps its last row all the same.
  const group = scope.current;
  if (group && !group.closing) group.closing = () => table.finishRows();
  latex.engine.back(latex.action(() => table.beginRow()));
  return table;
}
