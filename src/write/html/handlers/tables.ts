import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import { CELL_PADDING } from '../../../tree/table-bars.ts';
import type {
  Block,
  Inline,
  Points,
  Table,
  TableCell,
  TableColumn,
  TableOverlay,
  TableRow,
} from '../../../tree/types.ts';
import { classes, type Content, element, style } from '../hast.ts';
import { atSize, backgroundLook, ems, fontSize, indentOf, rounded, widthOf } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { filledLines } from './fills.ts';
import { blocks } from './flow.ts';
import { needsPainting, paintedLines } from './table-lines.ts';
import { anchorNames, overlaysOf } from './table-overlays.ts';
import { barLook, gapOf, ruleLook } from './table-rules.ts';

/** A cell with more characters than this may wrap, and so needs some width. */
const SHORT_CELL = 12;

/** A screen's text is wider than paper's by about this factor. */
const SCREEN_WIDENING = 1.05;

interface CellPlace {
  /** Of the row. */
  index: number;
  row: TableRow;
  /** The last row that the cell covers. */
  lastRow: TableRow;
  table: Table;
  isHead: boolean;
  isPainted: boolean;
  /** The first column that the cell covers, from 0. */
  at: number;
  column: TableColumn | undefined;
}

/** The space that the document adds above and below a cell's text. */
function rowSpace(state: State, { row, lastRow, table }: CellPlace): string | undefined {
  const stretch = ((table.rowStretch ?? 1) - 1) * state.around.size * 0.6;
  const above = stretch + (table.extraHeight ?? 0) + (row.extraHeight ?? 0) + gapOf(row.rulesAbove);
  const below =
    stretch + (lastRow.extraDepth ?? 0) + (lastRow.skip ?? 0) + gapOf(lastRow.rulesBelow);
  return style(
    above > 1 && `--above:${ems(state, above, 0, 2)}`,
    below > 1 && `--below:${ems(state, below, 0, 2)}`,
  );
}

function sidePadding(state: State, side: string, padding: Points | undefined): string | undefined {
  if (padding === undefined) return undefined;
  return `padding-${side}:${padding <= 0 ? 0 : ems(state, padding, 0, 3)}`;
}

/** A background that does not reach across the padding. It is cut only where that cuts no rule. */
function overhang(
  state: State,
  { overhangLeft, overhangRight }: TableCell,
  { column, row, lastRow }: CellPlace,
): string | undefined {
  if (
    overhangLeft === undefined ||
    column?.rulesLeft ||
    column?.rulesRight ||
    row.rulesAbove ||
    lastRow.rulesBelow
  )
    return undefined;
  const cut = (padding = CELL_PADDING, reach = overhangLeft): string =>
    ems(state, padding - reach, 0, 3);
  return `clip-path:inset(0 ${cut(column?.paddingRight, overhangRight)} 0 ${cut(column?.paddingLeft)})`;
}

function cell(state: State, node: TableCell, place: CellPlace): Element {
  const { row, lastRow, isHead, at, column } = place;
  const last = at + (node.colSpan ?? 1) - 1;
  const looks = place.isPainted
    ? [
        {
          className: 'painted',
          style: paintedLines(column, at, row.rulesAbove, lastRow.rulesBelow),
        },
        backgroundLook(node.background),
      ]
    : [
        ruleLook('above', row.rulesAbove, at, last),
        ruleLook('below', lastRow.rulesBelow, at, last),
        barLook(column, 'Left'),
        barLook(column, 'Right'),
        backgroundLook(node.background),
      ];
  const wraps = column?.width !== undefined || column?.flexible;
  const verticalAlign =
    node.verticalAlign ?? (column?.verticalAlign === 'top' ? undefined : column?.verticalAlign);
  const { table, index } = place;
  const covered: TableOverlay['cells'] = [index, at, index + (node.rowSpan ?? 1) - 1, last];
  const textAnchor = anchorNames(table, 'text', covered);
  const hasFill = node.children.some((child) => child.type === 'space' && child.fill);
  const bare = hasFill
    ? filledLines(state, node.children as Inline[])
    : blocks(state, node.children as Block[]);
  const content = textAnchor
    ? [element('span', { className: 'joined', style: textAnchor }, bare)]
    : bare;
  const properties = {
    colSpan: (node.colSpan ?? 1) > 1 ? node.colSpan : undefined,
    rowSpan: (node.rowSpan ?? 1) > 1 ? node.rowSpan : undefined,
    className: classes(
      column && column.align !== 'left' && `align-${column.align}`,
      wraps && plainText(node).length > SHORT_CELL && 'wraps',
      column?.between && 'between',
      node.diagonal && `diagonal-${node.diagonal}`,
      verticalAlign && `baseline-${verticalAlign}`,
      ...looks.map((look) => look.className),
    ),
    style: style(
      column?.width ? `width:${widthOf(state, column.width)}` : flexibleWidth(place),
      anchorNames(table, 'cell', covered),
      !wraps &&
        !node.colSpan &&
        column?.leastWidth &&
        `width:${ems(state, column.leastWidth * SCREEN_WIDENING, 0)}`,
      sidePadding(state, 'left', column?.paddingLeft),
      sidePadding(state, 'right', column?.paddingRight),
      rowSpace(state, place),
      overhang(state, node, place),
      ...looks.map((look) => look.style),
    ),
  };
  return element(
    isHead && content.length > 0 && !column?.between ? 'th' : 'td',
    properties,
    content,
  );
}

/** Flexible columns keep their proportions, if the table has no others. */
function flexibleWidth({ table: { columns = [] }, column }: CellPlace): string | undefined {
  if (!column?.flexible || !columns.every(({ flexible, fitsText }) => flexible && !fitsText))
    return undefined;
  const shares = columns.reduce((sum, { share = 1 }) => sum + share, 0);
  return `width:${rounded((100 * (column.share ?? 1)) / shares)}%`;
}

function rows(state: State, table: Table, headRows: number): Element[] {
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = [];
  const isPainted = needsPainting(table);
  return table.children.map((row, index) => {
    const cells: Content = [];
    let at = 0;
    for (const node of row.children) {
      const isCovered = (freeFrom[at] ?? 0) > index && node.children.length === 0;
      const end = at + (node.colSpan ?? 1);
      if (!isCovered) {
        const align = table.align?.[at];
        const column = node.column ?? table.columns?.[at] ?? (align ? { align } : undefined);
        const lastRow = table.children.slice(index, index + (node.rowSpan ?? 1)).at(-1) ?? row;
        cells.push(
          cell(state, node, {
            table,
            index,
            row,
            lastRow,
            isHead: index < headRows,
            isPainted,
            at,
            column,
          }),
        );
        for (let i = at; node.rowSpan && i < end; i++) freeFrom[i] = index + node.rowSpan;
      }
      at = end;
    }
    // A short row still has its rules drawn right across.
    const isRuled = !table.columns || row.rulesAbove?.length || row.rulesBelow?.length;
    const colSpan = (table.columns ?? table.align ?? []).length - at;
    if (isRuled && colSpan > 0) {
      const place = {
        table,
        index,
        row,
        lastRow: row,
        isHead: false,
        isPainted,
        at,
        column: undefined,
      };
      cells.push(cell(state, { type: 'tableCell', colSpan, children: [] }, place));
    }
    return element('tr', {}, cells);
  });
}

function countHeadRows({ columns, children }: Table): number {
  if (!columns) return 1;
  return Math.max(
    0,
    children.findIndex((row) => !row.head),
  );
}

/** About the height of a row, in ems. */
const ROW_HEIGHT = 1.6;

/** A margin moves the table's middle to that of the rows that stand on the line. */
function offCentre({ baselineRows, baseline, children }: Table): string | undefined {
  if (!baselineRows || (baseline === 'top' && baselineRows[0] === 0)) return undefined;
  const [first, last] = baselineRows;
  const more =
    (baseline === 'bottom' ? last : first) -
    (children.length - 1 - (baseline === 'top' ? first : last));
  return `vertical-align:middle;margin-${more > 0 ? 'bottom' : 'top'}:${rounded(Math.abs(more) * ROW_HEIGHT)}em`;
}

export const table: Handler<'table'> = (state, node) => {
  state.blocksInLines++;
  const headRows = countHeadRows(node);
  const tableStyle = style(
    fontSize(state, node.size),
    node.width &&
      !node.columns?.some(({ fitsText }) => fitsText) &&
      `width:${widthOf(state, node.width)}`,
  );
  const all = state.within({ confined: true }, () =>
    atSize(state, node.size, () => rows(state, node, headRows)),
  );
  const parts = [element('tbody', {}, all.slice(headRows))];
  if (headRows > 0) parts.unshift(element('thead', {}, all.slice(0, headRows)));
  const className = classes(
    'table scrolls',
    node.overlays && 'overlaid',
    node.baseline && `baseline-${node.baseline}`,
    node.placement && `placed-${node.placement}`,
  );
  const properties = {
    className: classes(
      node.columns ? 'tabular' : 'plain-table',
      needsPainting(node) && 'painted-lines',
    ),
    style: tableStyle,
  };
  const margin =
    node.indent &&
    `margin-${node.placement === 'right' ? 'right' : 'left'}:${indentOf(state, node.indent)}`;
  return element('div', { className, style: style(margin, offCentre(node)) }, [
    element('table', properties, parts),
    ...atSize(state, node.size, () => overlaysOf(state, node)),
  ]);
};

export const tableRow: Handler<'tableRow'> = (state, node) =>
  element('tr', {}, state.all(node.children));

export const tableCell: Handler<'tableCell'> = (state, node) =>
  element('td', {}, state.all(node.children));
