// Every object of a picture is a small drawing. Here they are moved and joined into one.
import type { Bounds, DrawingLabel, DrawingPath, Inline } from '../../../../tree/types.ts';
import type { LineDrawing, Node, Points } from '../../../../tree/types.ts';
import { childrenOf, isMark } from '../../../../tree/walk.ts';
import type { Style } from '../../build/style.ts';
import { TEXT_DEPTH, TEXT_HEIGHT } from '../../calc.ts';
import { estimateWidth } from '../../measure.ts';

export type Pair = readonly [x: Points, y: Points];
export type Anchor = Pick<DrawingLabel, 'align' | 'verticalAlign'>;

/** The share of a thing that lies to the left of its anchor, or below it. */
export const SHARE = { left: 0, bottom: 0, center: 0.5, middle: 0.5, right: 1, top: 1 } as const;
/** The distance between lines, in ems. */
const LEADING = 1.2;

const rounded = (length: Points): Points => Math.round(length * 100) / 100;

export function emptyDrawing(width: Points = 0): LineDrawing {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  return { type: 'drawing', width, bounds, paths: [], children: [] };
}

export function cover({ bounds }: LineDrawing, x: Points, y: Points): void {
  bounds[0] = Math.min(bounds[0], rounded(x));
  bounds[1] = Math.min(bounds[1], rounded(y));
  bounds[2] = Math.max(bounds[2], rounded(x));
  bounds[3] = Math.max(bounds[3], rounded(y));
}

export function addPath(drawing: LineDrawing, path: DrawingPath, at: Pair = [0, 0]): void {
  const points = path.points.map((length, i) => rounded(length + (at[i % 2] ?? 0)));
  for (let i = 0; i < points.length; i += 2) cover(drawing, points[i] ?? 0, points[i + 1] ?? 0);
  drawing.paths.push({ ...path, points });
}

function extentOf(nodes: readonly Node[], { size, family }: Style): Pair {
  const widthOf = (part: readonly Node[]): Points => estimateWidth(part, size, family === 'mono');
  const [only] = nodes;
  if (only?.type === 'image') return [widthOf(nodes), only.height ?? 0];
  if (only?.type !== 'table') return [widthOf(nodes), size * (TEXT_HEIGHT + TEXT_DEPTH)];
  const width = only.children.reduce((widest, row) => Math.max(widest, widthOf([row])), 0);
  return [width, only.children.length * size * LEADING];
}

function addLabel(drawing: LineDrawing, label: DrawingLabel, style: Style): void {
  const [width, height] = extentOf(label.children, style);
  const left = label.x - width * SHARE[label.align];
  const below = label.verticalAlign ? height * SHARE[label.verticalAlign] : style.size * TEXT_DEPTH;
  cover(drawing, left, label.y - below);
  cover(drawing, left + width, label.y - below + height);
  drawing.children.push({ ...label, x: rounded(label.x), y: rounded(label.y) });
}

function holdsDrawing(node: Node): boolean {
  if (node.type === 'table' || node.type === 'panel') return false;
  return node.type === 'drawing' || childrenOf(node).some(holdsDrawing);
}

function isBlank(node: Node): boolean {
  if (node.type === 'text') return node.value.trim() === '';
  if (/^(styled|strong|emphasis)$/.test(node.type)) return childrenOf(node).every(isBlank);
  return node.type === 'break' || node.type === 'space' || node.type === 'penalty';
}

type Restyle = (children: Inline[]) => Inline[];

/** A line's drawings, each with the change of type around it, and the runs of text between them. */
function* partsOf(
  nodes: readonly Inline[],
  restyle: Restyle,
): Generator<Inline[] | { drawing: LineDrawing; restyle: Restyle }> {
  let text: Inline[] = [];
  for (const node of nodes) {
    if (!holdsDrawing(node)) {
      text.push(node);
      continue;
    }
    if (!text.every(isBlank)) yield restyle(text);
    text = [];
    if (node.type === 'drawing') yield { drawing: node, restyle };
    else {
      const inner: Restyle = (children) => restyle([{ ...node, children } as Inline]);
      yield* partsOf(childrenOf(node) as Inline[], node.type === 'box' ? restyle : inner);
    }
  }
  if (!text.every(isBlank)) yield restyle(text);
}

/** Adds a line of objects and text, which starts at `at` or has its `anchor` there. */
export function addLine(
  drawing: LineDrawing,
  nodes: readonly Inline[],
  at: Pair,
  style: Style,
  anchor: Anchor = { align: 'left' },
): void {
  let [x] = at;
  for (const part of partsOf(nodes, (children) => children)) {
    if (Array.isArray(part)) {
      const label: DrawingLabel = { type: 'drawingLabel', x, y: at[1], ...anchor, children: part };
      if (part.every(isMark)) drawing.children.push(label);
      else addLabel(drawing, label, style);
      continue;
    }
    const { width, bounds, paths, children } = part.drawing;
    const [left, bottom, right, top] = bounds;
    const share =
      anchor.verticalAlign && (width > 0 || paths.length === 0)
        ? SHARE[anchor.verticalAlign]
        : undefined;
    const dx = x - width * SHARE[anchor.align];
    const dy = at[1] - (share === undefined ? 0 : bottom + (top - bottom) * share);
    cover(drawing, left + dx, bottom + dy);
    cover(drawing, right + dx, top + dy);
    for (const path of paths) addPath(drawing, path, [dx, dy]);
    for (const label of children) {
      const place = { x: rounded(label.x + dx), y: rounded(label.y + dy) };
      drawing.children.push({ ...label, ...place, children: part.restyle(label.children) });
    }
    x += width;
  }
}
