// KaTeX gives an array as columns of stacked cells. Widths, spans and the space between are set here.
import type { Points } from '../../tree/types.ts';
import { hasClass, type KatexNode } from '../../math/katex.ts';
import { marksIn, type Marks } from '../../math/marks.ts';
import { rule } from '../box.ts';
import type { Drawn } from '../frames.ts';
import { PLAIN_RULE_EM } from './ornaments.ts';
import { lengthOf, type MathStyle, styleOf } from './style.ts';

export interface MathBox {
  width: Points;
  items: Drawn[];
}

/** How a display's own alignment takes up the line. */
export interface Spread {
  /** `pairs`: equal space around the pairs of columns. `ends`: they reach both ends. `rows`: its rows do. */
  kind: 'pairs' | 'ends' | 'rows';
  width: Points;
  /** What its numbers take of that. */
  tagRoom: Points;
}

interface Cell {
  box: MathBox;
  y: Points;
  height: Points;
  marks: Marks;
}

/** A column, the space beside one, or a rule. */
interface Part {
  width: Points;
  x: Points;
  isSpace?: boolean;
  box?: MathBox;
  cells?: Cell[];
  align?: number;
}

type SetBox = (node: KatexNode, style: MathStyle) => MathBox;

/** In ems. */
const DOT_PITCH = 0.45;
const MULTLINE_GAP = 1;

/** Moves the items of a box into a list. */
export function place(box: MathBox, x: Points, y: Points, items: Drawn[]): void {
  for (const item of box.items) {
    item.x += x;
    item.y += y;
    items.push(item);
  }
}

export interface RowExtent {
  top: Points;
  baseline: Points;
}

const isColumn = (node: KatexNode): boolean =>
  node.classes?.some((name) => name.startsWith('col-align')) ?? false;

function cellsOf(
  column: KatexNode | undefined,
  style: MathStyle,
): { content: KatexNode; y: Points }[] {
  const wrappers = column?.children?.[0]?.children?.[0]?.children?.[0]?.children ?? [];
  return wrappers.map((wrapper) => {
    const [strut, content] = wrapper.children as [KatexNode, KatexNode];
    return {
      content,
      y: lengthOf(wrapper.style?.top, style) + lengthOf(strut.style?.height, style),
    };
  });
}

export function rowsOf(array: KatexNode, style: MathStyle): RowExtent[] {
  return cellsOf(array.children?.find(isColumn), style)
    .map(({ content, y }) => ({ top: y - (content.height ?? 0) * style.size, baseline: y }))
    .sort((a, b) => a.top - b.top);
}

function partOf(node: KatexNode, outer: MathStyle, setBox: SetBox): Part {
  const style = styleOf(node, outer);
  if (!isColumn(node)) {
    const box = setBox(node, outer);
    return { width: box.width, x: 0, box, isSpace: hasClass(node, 'arraycolsep') };
  }
  const cells = cellsOf(node, style).map(({ content, y }): Cell => {
    return {
      box: setBox(content, style),
      y,
      height: (content.height ?? 0) * style.size,
      marks: marksIn(content),
    };
  });
  const width = cells.reduce(
    (most, { box, marks }) => Math.max(most, (marks.span ?? 1) > 1 ? 0 : box.width),
    0,
  );
  return { width, x: 0, cells, align: style.align };
}

function closeUp(parts: readonly Part[]): void {
  parts.forEach(({ cells }, at) => {
    const reach = cells?.some(({ marks }) => marks.tight)
      ? Infinity
      : Number(cells?.some(({ marks }) => marks.bare) ?? 0);
    for (const step of [-1, 1])
      for (let i = at + step; Math.abs(i - at) <= reach && parts[i]?.isSpace; i += step)
        (parts[i] as Part).width = 0;
  });
}

function lineUp(parts: readonly Part[]): Points {
  return parts.reduce((x, part) => (part.x = x) + part.width, 0);
}

function spreadOut(
  parts: readonly Part[],
  columns: readonly Part[],
  { kind, width, tagRoom }: Spread,
  em: Points,
): void {
  const spare = width - tagRoom - lineUp(parts) - 0.01;
  const gaps = parts.filter((part) => part.isSpace && part.width > 0);
  if (kind === 'rows' && columns[0]?.cells?.some(({ marks }) => marks.align !== undefined))
    columns[0].width += Math.max(spare - (tagRoom > 0 ? 1 : 2) * MULTLINE_GAP * em, 0);
  if (kind === 'rows' || spare <= 0 || gaps.length === 0) return;
  const even = (spare + tagRoom - 2 * em) / (gaps.length + 2);
  const more =
    kind === 'ends' ? spare / gaps.length : Math.min(even, (spare - tagRoom) / gaps.length);
  for (const gap of gaps) gap.width += Math.max(more, 0);
}

export function setArray(
  node: KatexNode,
  style: MathStyle,
  setBox: SetBox,
  spread?: Spread,
): MathBox {
  const parts = (node.children ?? []).map((child) => partOf(child, style, setBox));
  const columns = parts.filter(({ cells }) => cells);
  const lastOf = (column: number, count = 1): Part =>
    columns[Math.min(column + count, columns.length) - 1] as Part;
  const roomOf = (column: number, count?: number): Points =>
    lastOf(column, count).x + lastOf(column, count).width - (columns[column] as Part).x;
  closeUp(parts);
  // As in TeX, the last column of a span takes what the span lacks.
  columns.forEach(({ cells = [] }, i) => {
    for (const { box, marks } of cells.filter((cell) => cell.marks.span)) {
      lineUp(parts);
      lastOf(i, marks.span).width += Math.max(box.width - roomOf(i, marks.span), 0);
    }
  });
  if (spread) spreadOut(parts, columns, spread, style.size);
  const width = lineUp(parts);
  const items: Drawn[] = [];
  for (const { box, x } of parts) if (box) place(box, x, 0, items);
  const cells = columns.flatMap((column, i) =>
    (column.cells ?? []).map((cell) => ({ ...cell, column, i })),
  );
  // Text is read back row by row.
  for (const { box, y, height, marks, column, i } of cells.sort((a, b) => a.y - b.y)) {
    const room = roomOf(i, marks.span);
    if (marks.dots) {
      const pitch = DOT_PITCH * style.size;
      for (let x = (room % pitch) / 2; x + pitch <= room + 0.01; x += pitch)
        for (const dot of box.items)
          items.push({ ...dot, x: dot.x + column.x + x + (pitch - box.width) / 2, y: dot.y + y });
    } else
      place(
        box,
        column.x +
          (room - box.width) * (marks.align === undefined ? (column.align ?? 0) : marks.align / 2),
        y,
        items,
      );
    if (!marks.rule) continue;
    const [before, after] = [
      parts[parts.indexOf(column) - 1],
      parts[parts.indexOf(lastOf(i, marks.rule)) + 1],
    ];
    const [left, right] = [before?.isSpace ? before.width : 0, after?.isSpace ? after.width : 0];
    items.push(
      rule(
        column.x - left,
        y - height,
        left + roomOf(i, marks.rule) + right,
        PLAIN_RULE_EM * style.size,
        style.color,
      ),
    );
  }
  return { width, items };
}
