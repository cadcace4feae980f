import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import type {
  Block,
  Inline,
  TabbingLine,
  Table,
  TableCell,
  TableColumn,
  TableRow,
  TableRule,
} from '../../../tree/types.ts';
import { classes, type Content, element, style } from '../hast.ts';
import { atSize, backgroundLook, ems, fontSize, widthOf } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { cutAfter } from './fills.ts';
import { blocks } from './flow.ts';

/** From this thickness in points, a rule is drawn heavy. */
const HEAVY_RULE = 0.7;

interface CellPlace {
  row: TableRow;
  /** The last row that the cell covers. */
  lastRow: TableRow;
  isHead: boolean;
  /** The first column that the cell covers, from 0. */
  at: number;
  column: TableColumn | undefined;
}

function ruleClass(
  side: string,
  rules: readonly TableRule[] | undefined,
  at: number,
): string | undefined {
  const over = rules?.filter(({ from = 0, to = Infinity }) => from <= at && at <= to) ?? [];
  if (over.length === 0) return undefined;
  const isHeavy = over.length > 1 || over.some((rule) => rule.thickness >= HEAVY_RULE);
  return `${isHeavy ? 'heavy' : 'rule'}-${side}`;
}

function cell(
  state: State,
  node: TableCell,
  { row, lastRow, isHead, at, column }: CellPlace,
): Element {
  const background = backgroundLook(node.background);
  const wraps = column?.width !== undefined || column?.flexible;
  const content = blocks(state, node.children as Block[]);
  const properties = {
    colSpan: (node.colSpan ?? 1) > 1 ? node.colSpan : undefined,
    rowSpan: (node.rowSpan ?? 1) > 1 ? node.rowSpan : undefined,
    className: classes(
      column && column.align !== 'left' && `align-${column.align}`,
      wraps && 'wraps',
      column?.verticalAlign && column.verticalAlign !== 'top' && `baseline-${column.verticalAlign}`,
      ruleClass('above', row.rulesAbove, at),
      ruleClass('below', lastRow.rulesBelow, at),
      column?.rulesLeft && 'rule-left',
      column?.rulesRight && 'rule-right',
      background.className,
    ),
    style: style(
      column?.width && `width:${widthOf(state, column.width)}`,
      column?.paddingLeft === 0 && 'padding-left:0',
      column?.paddingRight === 0 && 'padding-right:0',
      background.style,
    ),
  };
  return element(isHead && content.length > 0 ? 'th' : 'td', properties, content);
}

function rows(state: State, table: Table, headRows: number): Element[] {
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = [];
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
        cells.push(cell(state, node, { row, lastRow, isHead: index < headRows, at, column }));
        for (let i = at; node.rowSpan && i < end; i++) freeFrom[i] = index + node.rowSpan;
      }
      at = end;
    }
    // A short row still has its rules drawn right across.
    const isRuled = !table.columns || row.rulesAbove?.length || row.rulesBelow?.length;
    const colSpan = (table.columns ?? table.align ?? []).length - at;
    if (isRuled && colSpan > 0) {
      const place = { row, lastRow: row, isHead: false, at, column: undefined };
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

export const table: Handler<'table'> = (state, node) => {
  state.blocksInLines++;
  const headRows = countHeadRows(node);
  const tableStyle = style(
    fontSize(state, node.size),
    node.width && `width:${widthOf(state, node.width)}`,
  );
  const all = state.within({ confined: true }, () =>
    atSize(state, node.size, () => rows(state, node, headRows)),
  );
  const parts = [element('tbody', {}, all.slice(headRows))];
  if (headRows > 0) parts.unshift(element('thead', {}, all.slice(0, headRows)));
  const className = classes(
    'table scrolls',
    node.baseline && `baseline-${node.baseline}`,
    node.placement && `placed-${node.placement}`,
  );
  const properties = { className: node.columns ? 'tabular' : 'plain-table', style: tableStyle };
  return element('div', { className }, [element('table', properties, parts)]);
};

export const tableRow: Handler<'tableRow'> = (state, node) =>
  element('tr', {}, state.all(node.children));

export const tableCell: Handler<'tableCell'> = (state, node) =>
  element('td', {}, state.all(node.children));

/** More stops than any line has: a line's last part may run across all that follow. */
const ALL_STOPS = 99;

function tabbedPart(state: State, line: TabbingLine, part: Inline[], isRight: boolean): Element {
  const isLast = part.at(-1)?.type !== 'tab';
  const properties = {
    colSpan: isLast ? ALL_STOPS : undefined,
    className: classes(isRight && 'align-right'),
    style: style(line.skip && `padding-bottom:${ems(state, line.skip, 0, 2)}`),
  };
  if (!line.hidden) return element('td', properties, state.all(part));
  const pattern = part.map((node) =>
    node.type === 'space'
      ? '\u2002'.repeat(Math.min(80, Math.max(0, (2 * node.width) / state.around.size)))
      : plainText(node),
  );
  return element('td', { ...properties, dataPattern: `${pattern.join('')} ` });
}

export const tabbingLine: Handler<'tabbingLine'> = (state, node) => {
  const parts = cutAfter(node.children, (child) => child.type === 'tab');
  const cells = parts.map((part, index) => {
    const before = parts[index - 1]?.at(-1);
    return tabbedPart(state, node, part, before?.type === 'tab' && before.action === 'right');
  });
  return element('tr', { className: classes(node.hidden && 'stops') }, cells);
};

export const tabbing: Handler<'tabbing'> = (state, node) => {
  const properties = { role: 'presentation', style: fontSize(state, node.size) };
  const lines = state.within({ confined: true }, () =>
    atSize(state, node.size, () => state.all(node.children)),
  );
  return element('div', { className: 'tabbing scrolls' }, [element('table', properties, lines)]);
};
