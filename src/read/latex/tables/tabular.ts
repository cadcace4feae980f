import type {
  Block,
  Color,
  Points,
  Table,
  TableCell,
  TableColumn,
  TableRow,
  TableRule,
} from '../../../tree/types.ts';
import { Cell } from '../../tex/scope.ts';
import { END, nesting, other, PAR, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { lineFrames } from '../boxes/lists.ts';
import { restoreParagraphs } from '../kernel/paragraphs.ts';
import type { Latex } from '../latex.ts';
import { fillCell, likelyWidth, readOwnSpec } from './cells.ts';
import { cellReaders, parseColumns, type Between, type ColumnSpec } from './columns.ts';
import { insertCell } from './inserts.ts';
import { restoreCommands } from './own-commands.ts';
import { settleSpans } from './spans.ts';

const TALLEST_STRETCH = 20;

/** The commands that stand between rows, as `\hline` does, by name. */
export const betweenRows = perDocument(() => new Set(['hline', 'cline', 'noalign']));

export const currentTable = perDocument(() => new Cell<OpenTable | undefined>(undefined));

/** What packages do as each row begins: before the commands between rows, and after them. */
export const rowHooks = perDocument(
  (): Record<'before' | 'after', (table: OpenTable) => void>[] => [],
);

/** The columns of the tree that one of TeX's takes. */
function partsOf({ lead, column, trail }: ColumnSpec): TableColumn[] {
  return [...(lead ? [lead.column] : []), column, ...(trail ? [trail.column] : [])];
}

/** A table being read. Each cell is a group with a frame of its own. */
export class OpenTable {
  readonly node: Table;
  /** The cell being read, for commands that change it. */
  cell: TableCell | undefined;
  /** A `}` between rows ends it, as in `\halign`. */
  endsAtBrace = false;
  isEnded = false;
  /** As in amsmath, a bracket or star after `\\` and a space starts the next row. */
  isSpaceSignificant = false;
  /** It is an array, whose cells are formulas. */
  isMath = false;
  /** The document's column that the cell being read starts in, from 0. */
  cellColumn = 0;
  /** Its first or last row meets the baseline even beside a rule. */
  standsOnText = false;
  /** The row being read. It has no cells yet while the commands between rows run. */
  row: TableRow | undefined;
  /** The background of that row's cells. */
  rowColor: Color | undefined;
  /** How many rows each cell asks for; a negative count reaches upward. */
  readonly spans = new Map<TableCell, number>();
  private readonly endings: (() => void)[] = [];
  private trail: Between | undefined;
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
      columns: specs.flatMap(partsOf),
      ...fields,
      children: [],
    };
    if (latex.style.size !== latex.normalStyle.size) this.node.size = latex.style.size;
    const stretch = Number(latex.string('\\arraystretch'));
    if (stretch > 0 && stretch !== 1) this.node.rowStretch = Math.min(stretch, TALLEST_STRETCH);
    const extraHeight = latex.isDefined('extrarowheight') ? latex.length('extrarowheight') : 0;
    if (extraHeight !== 0) this.node.extraHeight = extraHeight;
    const isRuled = specs.some(({ column }) => column.rulesLeft || column.rulesRight);
    if (isRuled && !latex.isDefined('newcolumntype')) this.node.flatBars = true;
  }

  /** How many columns the document gave it. */
  get width(): number {
    return this.specs.length;
  }

  get lastRule(): TableRule | undefined {
    return this.rules.at(-1);
  }

  whenEnded(callback: () => void): void {
    this.endings.push(callback);
  }

  /** `from` and `to` count the document's columns, from 0. */
  addRule(rule: TableRule): void {
    const { from, to = from } = rule;
    const isPartial = from !== undefined && to !== undefined;
    this.rules.push(
      isPartial ? { ...rule, from: this.startOf(from), to: this.startOf(to + 1) - 1 } : rule,
    );
  }

  /** Adds space between rows, through which no rule or background runs. */
  addGap(size: Points): void {
    if (size !== 0) this.rules.push({ thickness: 0, spaceAbove: size });
  }

  /** The space that `\\` is given. */
  addSkip(skip: number): void {
    const last = this.node.children.at(-1);
    if (!last || skip === 0) return;
    // Without the array package, the space goes below the last line of a paragraph that ends the row.
    const isBelowText =
      this.specs[this.column - 1]?.column.width !== undefined &&
      !this.latex.isDefined('newcolumntype');
    if (skip < 0 || isBelowText) last.skip = (last.skip ?? 0) + skip;
    else last.extraDepth = skip;
  }

  /** Runs what stands between rows, and opens the first cell of the next. */
  beginRow(): void {
    const { engine } = this.latex;
    this.row = { type: 'tableRow', children: [] };
    this.rowColor = undefined;
    for (const { before } of rowHooks(this.latex)) before(this);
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
    for (const { after } of rowHooks(this.latex)) after(this);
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

  end(): void {
    this.isEnded = true;
    this.latex.run(this.after);
    this.closeCell();
    this.finishRows();
    for (const callback of this.endings) callback();
    this.latex.tree.extend(this.node);
  }

  finishRows(): void {
    this.finishRow(false);
    settleSpans(this.node.children, this.spans);
    this.spans.clear();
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
    const isEmpty = this.column === 1 && this.cell?.children.length === 0;
    if (!row?.children.length || (isEmpty && !evenIfEmpty)) return;
    if (this.rowColor) for (const cell of row.children) cell.background ??= this.rowColor;
    if (this.rules.length > 0) row.rulesAbove = this.rules.splice(0);
    this.node.children.push(row);
  }

  /** The tree's column at which one of the document's starts. */
  private startOf(column: number): number {
    const known = this.specs.slice(0, column);
    return known.reduce((sum, spec) => sum + partsOf(spec).length, column - known.length);
  }

  private beginCell(): void {
    const { latex } = this;
    const { engine, tree } = latex;
    const cell: TableCell = (this.cell = { type: 'tableCell', children: [] });
    const first = engine.nextNonBlank();
    const name = this.nameOf(first);
    const start = (this.cellColumn = this.column);
    let spec = this.specs[start] ?? this.extraColumn();
    let [span, text]: [number, Tokens] = [1, []];
    if (/^(?:multicolumn|omit|multispan|hdotsfor)$/.test(name)) {
      [spec, span, text] = readOwnSpec(latex, name, spec, this.isMath);
      span = Math.max(1, Math.min(span, this.specs.length - start));
      const colSpan = this.startOf(start + span) - this.startOf(start);
      if (colSpan > 1) cell.colSpan = colSpan;
      if (name === 'multicolumn') cell.column = spec.column;
    } else engine.back(first);
    this.column += span;
    // After the last \\ there is no row, so nothing is put in it.
    const isPastEnd = start === 0 && (name.startsWith('end') || first === END);
    if (spec.lead && !isPastEnd) this.row?.children.push(insertCell(latex, spec.lead.code));
    this.row?.children.push(cell);

    this.groupDepth = engine.scope.depth;
    const group = engine.beginGroup('inner');
    const width = spec.column.width ?? likelyWidth(this.node, spec.column);
    if (width !== undefined)
      for (const length of ['linewidth', 'hsize']) latex.setLength(length, width);
    const blocks: Block[] = [];
    const frame = tree.openBlocks(blocks);
    if (width === undefined && !spec.column.flexible) lineFrames.add(frame);
    group.closing = () => {
      tree.close(frame);
      fillCell(cell, blocks, spec.column, this.node);
    };
    [this.after, this.trail] = isPastEnd ? [[], undefined] : [spec.after, spec.trail];
    const reader = cellReaders.get(spec.column);
    if (!isPastEnd) latex.push(spec.before, reader ? [latex.action(reader)] : [], text);
  }

  private extraColumn(): ColumnSpec {
    this.latex.report('extra-table-column', {});
    const [spec] = parseColumns(this.latex, [other('l')], this.isMath) as [ColumnSpec];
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
    if (this.trail) this.row?.children.push(insertCell(this.latex, this.trail.code));
    this.trail = undefined;
  }
}

/** Begins a table, as a rule in the current line, and returns it. Its `end` must be called. */
export function beginTable(
  latex: Latex,
  specs: ColumnSpec[],
  fields: Partial<Table> = {},
  isPlacedLater = false,
): OpenTable {
  const { scope } = latex.engine;
  const table = new OpenTable(latex, specs, fields);
  if (!isPlacedLater) latex.tree.inline(table.node);
  restoreParagraphs(latex, latex.length('linewidth'));
  scope.set(currentTable(latex), table);
  scope.set(latex.alignmentTab, () => table.nextCell());
  restoreCommands(latex);
  latex.alias('\\', 'tabularnewline');
  // A table that is never ended keeps its last row all the same.
  const group = scope.current;
  if (group && !group.closing) group.closing = () => table.finishRows();
  if (group && isPlacedLater) group.closed ??= () => table.isEnded || latex.tree.inline(table.node);
  latex.engine.back(latex.action(() => table.beginRow()));
  return table;
}
