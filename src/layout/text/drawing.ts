import type { DrawingLabel, DrawingPath, LineDrawing, Node } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { emptyBox, LEFT_SHARE, moveInto, type Box } from '../box.ts';
import { styled, type Scope } from '../scope.ts';
import { collect } from './collect.ts';
import { TALLEST_PICTURE } from './insets.ts';
import { naturalWidth } from './items.ts';
import { setLine } from './set-line.ts';

const PAPER = '#ffffff';

/** A copy in which every size that is stated is smaller. */
export function inSmallerType<Kind extends Node>(original: Kind, scale: number): Kind {
  const copy = structuredClone(original);
  walk(copy, (node) => {
    if ((node.type === 'styled' || node.type === 'paragraph') && node.size) node.size *= scale;
  });
  return copy;
}

function labelBox(label: DrawingLabel, outer: Scope, scale: number): Box {
  const scaled = scale < 1 ? inSmallerType(label, scale) : label;
  const scope = styled(outer, { size: outer.style.font.choice.size * scale });
  const items = collect(scaled.children, scope);
  return { ...setLine(scope.job, items, { indent: 0, last: false }), width: naturalWidth(items) };
}

/** How far the baseline of a label lies below its point. */
function dropOf({ verticalAlign }: DrawingLabel, { height, depth }: Box): number {
  const drops = { top: height, middle: (height - depth) / 2, bottom: -depth };
  return verticalAlign ? drops[verticalAlign] : 0;
}

/** A drawing too large for the text area is scaled down, labels and all. */
export function drawingBox(node: LineDrawing, scope: Scope): Box {
  const [left, bottom, right, top] = node.bounds;
  const tallest = TALLEST_PICTURE * scope.job.layout.textHeight;
  const scale = Math.min(1, scope.width / (right - left || 1), tallest / (top - bottom || 1));
  const box = emptyBox((right - left) * scale, top * scale, -bottom * scale);
  const trace = ({ points, closed }: DrawingPath): string => {
    const steps = points.map((length, i) =>
      i % 2 === 1 ? (top - length).toFixed(2) : `${i ? 'L' : 'M'}${(length - left).toFixed(2)}`,
    );
    return steps.join(' ') + (closed ? 'Z' : '');
  };
  const area = { x: 0, y: -box.height, width: box.width, height: box.height + box.depth };
  for (const path of node.paths) {
    const { thickness, dash, inside, color } = path;
    const shape = { kind: 'path', data: trace(path), scaleX: scale, scaleY: scale } as const;
    if (inside) box.items.push({ ...shape, ...area, color: inside === 'ink' ? color : PAPER });
    if (thickness > 0) box.items.push({ ...shape, ...area, color, pen: { thickness, dash } });
  }
  for (const label of node.children) {
    const set = labelBox(label, scope, scale);
    const x = (label.x - left) * scale - set.width * (LEFT_SHARE[label.align] ?? 0);
    moveInto(box.items, set, x, dropOf(label, set) - label.y * scale);
  }
  return box;
}
