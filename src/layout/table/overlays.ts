// What is drawn over a table: frames, lines between cells, and delimiters.
import type {
  LineEnd,
  OverlayDelimiter,
  OverlayFrame,
  OverlayLabel,
  OverlayLine,
  Points,
  TableOverlay,
} from '../../tree/types.ts';
import { moveInto, reprint, rule, type Box, type BoxItem } from '../box.ts';
import { setFormula } from '../math/index.ts';
import { AXIS } from '../pages/stack.ts';
import { roundedFrame } from '../rounded.ts';
import { unbounded, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { setNatural } from '../text/set-line.ts';
import { inDashes } from './rules.ts';
import { strokeBetween, type Point } from './strokes.ts';

interface Area {
  left: Points;
  top: Points;
  right: Points;
  bottom: Points;
}

export interface RowPlace {
  top: Points;
  baseline: Points;
  bottom: Points;
  /** For each column, what its cell's text covers. */
  texts: (Area | undefined)[];
}

export interface ColumnPlace {
  left: Points;
  right: Points;
  roomLeft: Points;
  roomRight: Points;
  /** Of the spare room, what goes to the left of its text. */
  share: number;
}

interface Places {
  rows: readonly RowPlace[];
  columns: readonly ColumnPlace[];
}

type Corner = [RowPlace, ColumnPlace, Area | undefined];

/** In ems: between a line and the text that it joins, and between a label and what it labels. */
const CLEARANCE = 0.3;
const LABEL_GAP = 0.2;
/** KaTeX's `\left.` and `\right.` are this wide, in ems. */
const NULL_DELIMITER = 0.12;

export function textArea(content: Box, x: Points, baseline: Points): Area | undefined {
  const shown = content.items.flatMap((item) =>
    item.kind === 'text'
      ? [item.x, item.x + item.shaped.width]
      : 'width' in item
        ? [item.x, item.x + item.width]
        : [],
  );
  if (shown.length === 0) return undefined;
  return {
    left: x + shown.reduce((a, b) => Math.min(a, b)),
    right: x + shown.reduce((a, b) => Math.max(a, b)),
    top: baseline - content.height,
    bottom: baseline + content.depth,
  };
}

/** Puts each label at a point, or beside it in the direction `away`, which `before` goes against. */
function drawLabels(
  labels: readonly OverlayLabel[] = [],
  [x, y]: Point,
  away: Point,
  scope: Scope,
): BoxItem[] {
  const items: BoxItem[] = [];
  const gap = LABEL_GAP * scope.style.font.choice.size;
  for (const { place, content } of labels) {
    const box = setNatural(scope.job, collect(content, unbounded(scope)));
    const [across, down] = [box.width / 2 + gap, (box.height + box.depth) / 2 + gap];
    const side = place === 'before' ? -1 : place === 'after' ? 1 : 0;
    const [centre, middle] = [x + side * away[0] * across, y + side * away[1] * down];
    if (side === 0 && (away[0] !== 0 || away[1] !== 0))
      items.push(rule(centre - across, middle - down, 2 * across, 2 * down, '#ffffff'));
    moveInto(items, box, centre - box.width / 2, middle + (box.height - box.depth) / 2);
  }
  return items;
}

function drawFrame(
  frame: OverlayFrame,
  [above, first]: Corner,
  [below, last]: Corner,
  scope: Scope,
): BoxItem[] {
  const { thickness = 0, color = scope.style.color, radius, dash, sides, labels } = frame;
  const [x, y] = [first.left - thickness, above.top - thickness];
  const [width, height] = [last.right - x, below.bottom + thickness - y];
  const edges = {
    top: rule(x, y, width, thickness, color),
    right: rule(x + width - thickness, y, thickness, height, color),
    bottom: rule(x, y + height - thickness, width, thickness, color),
    left: rule(x, y, thickness, height, color),
  };
  const lines = radius
    ? roundedFrame(rule(x, y, width, height, color), { rule: thickness, padding: 0, radius })
    : Object.entries(edges).flatMap(([side, edge]) =>
        !sides || sides.some((each) => each === side) ? inDashes(edge, dash) : [],
      );
  return [
    ...(thickness > 0 ? lines : []),
    ...drawLabels(labels, [x + width / 2, y + height / 2], [0, 0], scope),
  ];
}

/** Where a line ends in its cell. `toward` points along the line, to its other end. */
function endOf([row, column, text]: Corner, end: LineEnd, [dx, dy]: Point, rise: Points): Point {
  const { roomLeft, roomRight, share } = column;
  if (end === 'corner') return [dx > 0 ? column.left : column.right, dy > 0 ? row.top : row.bottom];
  const inset = Math.min(rise, (roomRight - roomLeft) / 2);
  const middle = roomLeft + inset + (roomRight - roomLeft - 2 * inset) * share;
  if (end === 'text' && text)
    return [
      dx === 0 ? middle : dx > 0 ? text.right : text.left,
      dy === 0 ? row.baseline - rise : dy > 0 ? text.bottom : text.top,
    ];
  return [
    dx === 0 ? middle : dx > 0 ? roomLeft : roomRight,
    dy === 0 ? row.baseline - rise : dy > 0 ? row.top + rise : row.bottom - rise / 2,
  ];
}

const DIRECTIONS: Readonly<Record<OverlayLine['course'], Point>> = {
  across: [1, 0],
  low: [1, 0],
  down: [0, 1],
  falling: [1, 1],
  rising: [-1, 1],
};

function drawLine(line: OverlayLine, first: Corner, last: Corner, scope: Scope): BoxItem[] {
  const { size } = scope.style.font.choice;
  const [dx, dy] = DIRECTIONS[line.course] ?? DIRECTIONS.across;
  const rise = line.course === 'low' ? line.thickness / 2 : AXIS * size;
  const [x0, y0] = endOf(first, line.ends[0], [dx, dy], rise);
  const [x1, y1] = endOf(last, line.ends[1], [-dx, -dy], rise);
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const along = (share: number): Point => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  const [start = 0, end = 0] = line.ends.map((each) =>
    each === 'text' ? Math.min((CLEARANCE * size) / length, 0.4) : 0,
  );
  const away: Point = dx === 0 ? [1, 0] : [-dx * dy, 1];
  return [
    ...strokeBetween(along(start), along(1 - end), { color: scope.style.color, ...line }, size),
    ...drawLabels(line.labels, along(0.5), away, scope),
  ];
}

function drawDelimiter(
  { side, value, color, labels }: OverlayDelimiter,
  [above, first]: Corner,
  [below, last]: Corner,
  scope: Scope,
): BoxItem[] {
  const { job, style } = scope;
  const { size } = style.font.choice;
  const ems = (length: Points): string => `${(length / size).toFixed(3)}em`;
  const set = (source: string): Box => {
    const setting = {
      fonts: job.fonts,
      file: job.file,
      size,
      width: Infinity,
      color: color ?? style.color,
    };
    return reprint(setFormula({ type: 'inlineMath', value: `{${source}}` }, setting)[0] as Box);
  };
  const items: BoxItem[] = [];
  const [width, height] = [last.roomRight - first.roomLeft, below.bottom - above.top];
  if (side === 'top' || side === 'bottom') {
    const isTop = side === 'top';
    const box = set(`\\${isTop ? 'over' : 'under'}brace{\\kern${ems(width)}}`);
    const y = isTop ? above.top : below.bottom;
    const tip: Point = [first.roomLeft + width / 2, isTop ? y - box.height : y + box.depth];
    moveInto(items, box, first.roomLeft, y);
    return [...items, ...drawLabels(labels, tip, [0, 1], scope)];
  }
  const strut = `\\rule[${ems(AXIS * size - height / 2)}]{0em}{${ems(height)}}`;
  const isLeft = side === 'left';
  const box = set(isLeft ? `\\left${value} ${strut}\\right.` : `\\left.${strut}\\right${value} `);
  const own = box.width - NULL_DELIMITER * size;
  const middle = above.top + height / 2;
  moveInto(
    items,
    box,
    isLeft ? first.roomLeft - own : last.roomRight + own - box.width,
    middle + AXIS * size,
  );
  const x = isLeft ? first.roomLeft - own : last.roomRight + own;
  // Beside a delimiter, a label that is not in the middle is its superscript or subscript.
  const heights = { before: above.top + size / 4, middle, after: below.bottom - size / 4 };
  for (const { place, content } of labels ?? [])
    items.push(
      ...drawLabels(
        [{ place: isLeft ? 'before' : 'after', content }],
        [x, heights[place] ?? middle],
        [1, 0],
        scope,
      ),
    );
  return items;
}

export function drawOverlay(
  overlay: TableOverlay,
  { rows, columns }: Places,
  scope: Scope,
): BoxItem[] {
  const [top, left, bottom, right] = overlay.cells;
  const corner = (i: number, k: number): Corner | undefined =>
    rows[i] && columns[k] && [rows[i], columns[k], rows[i].texts[k]];
  const isRising = overlay.kind === 'line' && overlay.course === 'rising';
  const [first, last] = [
    corner(top, isRising ? right : left),
    corner(bottom, isRising ? left : right),
  ];
  if (!first || !last) return [];
  if (overlay.kind === 'line') return drawLine(overlay, first, last, scope);
  if (overlay.kind === 'frame') return drawFrame(overlay, first, last, scope);
  return drawDelimiter(overlay, first, last, scope);
}
