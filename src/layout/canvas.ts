// A canvas stays in one piece. Its text is set here, and its shapes go to the painter as they are.
import { matrixOf, multiply, translation } from '../tree/geometry.ts';
import type { Canvas, CanvasPart, Matrix, Placed, Points } from '../tree/types.ts';
import { emptyBox, type Box, type BoxItem } from './box.ts';
import type { Drawn, SetPart } from './frames.ts';
import { PAPER_EDGE } from './pages/margins.ts';
import { moveOut } from './out-of-canvas.ts';
import { restyle, unbounded, type Scope } from './scope.ts';
import { collect } from './text/collect.ts';
import { naturalWidth } from './text/items.ts';
import { setLine, spreadLine } from './text/set-line.ts';

function lineOf(node: Placed, scope: Scope): Box {
  const items = collect(node.children, scope);
  if (node.justify) return spreadLine(scope.job, items, node.width);
  // In other faces than those that it was measured in, it stays centred.
  const indent = scope.page ? 0 : (node.width - naturalWidth(items)) / 2;
  return setLine(scope.job, items, { indent, last: false });
}

function setParts(
  parts: readonly CanvasPart[],
  scope: Scope,
  whole: Matrix,
  outside: BoxItem[],
): SetPart[] {
  return parts.map((part): SetPart => {
    if (part.type === 'shape') return part;
    if (part.type === 'layer') {
      const mask = part.mask && setParts(part.mask, scope, whole, []);
      return { ...part, mask, children: setParts(part.children, scope, whole, outside) };
    }
    const matrix = matrixOf(part);
    const toPage = multiply(whole, matrix);
    const items = lineOf(part, scope).items.filter((item) => !moveOut(item, toPage, outside));
    return { type: 'line', matrix, opacity: part.opacity, items: items as Drawn[] };
  });
}

/** As in TeX it may reach into the margin, but one that would leave the paper is scaled down. */
function scaleOf({ width, height, depth }: Canvas, scope: Scope): number {
  if (scope.unbounded || scope.page) return 1;
  const { paperWidth, left, evenLeft, textWidth, textHeight, footSkip } = scope.job.layout;
  const room: Points = paperWidth - Math.max(left, evenLeft) - scope.left - PAPER_EDGE;
  const across = width > Math.max(room, scope.width) ? (textWidth - scope.left) / width : 1;
  const down = height + depth > textHeight + footSkip ? textHeight / (height + depth) : 1;
  return Math.max(Math.min(across, down), 0.01);
}

export function canvasBox(node: Canvas, outer: Scope): Box {
  const { job, style } = outer;
  const scale = scaleOf(node, outer);
  const plain = { family: 'serif', weight: 'normal', shape: 'upright', size: node.size } as const;
  const scope = unbounded({
    ...outer,
    style: {
      ...restyle(job, style, plain),
      color: job.theme.colors.text,
      raise: 0,
      link: undefined,
      stroke: undefined,
    },
  });
  const box = emptyBox(node.width * scale, node.height * scale, node.depth * scale);
  const matrix: Matrix = [scale, 0, 0, scale, 0, 0];
  const outside: BoxItem[] = [];
  const parts = setParts(node.children, scope, matrix, outside);
  box.items.push({
    kind: 'canvas',
    x: 0,
    y: -box.height,
    height: box.height + box.depth,
    matrix: multiply(translation(0, -box.height), matrix),
    parts,
  });
  for (const item of outside) box.items.push(item);
  return box;
}
