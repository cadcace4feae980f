// Turns a box into a canvas: its text and rules in their places, and what its operators paint.
import { boundsOf, cover, emptyBounds, matrixOf } from '../../../tree/geometry.ts';
import { transformBounds, translation } from '../../../tree/geometry.ts';
import type {
  Bounds,
  Canvas,
  CanvasPart,
  Color,
  Inline,
  Matrix,
  Placed,
  Points,
} from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { unused, unusedPieces } from '../boxes/copies.ts';
import type { TexBox } from '../boxes/items.ts';
import { visitLeaves } from '../boxes/leaves.ts';
import { measureText, plainStyle } from '../boxes/measure.ts';
import { extentOf, type Entry } from '../boxes/pack.ts';
import { BLACK, nestPieces } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import { Graphics, type Resolver } from './graphics.ts';
import { pathBounds, pathData, precise, preciseMatrix, rectangle, transformStep } from './paths.ts';
import { resources } from './resources.ts';

/** In points: what reaches no further outside a box is not worth a word. */
const SLIGHT = 0.5;

function resolverOf(latex: Latex): Resolver {
  const all = resources(latex);
  return {
    shapes(index) {
      const resource = all[index];
      const shapes = resource?.kind === 'shapes' ? resource.shapes : [];
      latex.engine.spend(100 * shapes.length);
      return shapes;
    },
    pattern(index, color) {
      const resource = all[index];
      if (resource?.kind !== 'pattern') return color;
      const { operators, matrix, bounds, steps } = resource;
      latex.engine.spend(operators.length);
      const tile = new Graphics(resolverOf(latex), color);
      latex.engine.nested(() => tile.run(operators, 0, 0));
      return {
        kind: 'tiling',
        matrix,
        bounds,
        steps,
        shapes: tile.parts.filter((part) => part.type === 'shape'),
      };
    },
    mask(index, matrix) {
      const resource = all[index];
      return resource?.kind === 'mask'
        ? latex.engine.nested(() => partsOf(latex, resource.box, matrix))
        : [];
    },
  };
}

/** The nodes of a leaf. `colorOf` gives the colour in which text of a colour is painted. */
function nodesOf(latex: Latex, { item, width }: Entry, colorOf: (color: Color) => Color): Inline[] {
  if (item.kind === 'text') {
    const pieces = unusedPieces(latex, item.pieces).map(({ style, node }) => {
      const color = colorOf(style?.color ?? BLACK);
      if (style) return { style: color === style.color ? style : { ...style, color }, node };
      return {
        style,
        node:
          color === BLACK || isMark(node)
            ? node
            : ({ type: 'styled', color, children: [node] } as Inline),
      };
    });
    return nestPieces(pieces, plainStyle(latex));
  }
  if (item.kind !== 'blocks') return [];
  const children = item.blocks.map((block) => unused(latex, block));
  if (children.every(isMark)) return children;
  const panel: Inline = {
    type: 'panel',
    width: precise(width + 0.005),
    baseline: 'bottom',
    children,
  };
  return colorOf(BLACK) === BLACK
    ? [panel]
    : [{ type: 'styled', color: colorOf(BLACK), children: [panel] }];
}

function placed(latex: Latex, leaf: Entry, graphics: Graphics, children: Inline[]): Placed {
  const { item, height, depth } = leaf;
  const first = item.kind === 'text' ? item.pieces[0]?.node : undefined;
  const isPicture = item.kind === 'text' && first?.type === 'drawing';
  const width = isPicture ? measureText(latex, item.pieces).width : leaf.width;
  const [a, b, c, d, x, y] = preciseMatrix(
    graphics.matrixAt(leaf.x + (isPicture ? first.bounds[0] : 0), leaf.y),
  );
  const { opacity } = graphics.state;
  return {
    type: 'placed',
    x: precise(x),
    y: precise(y),
    ...((a !== 1 || b !== 0 || c !== 0 || d !== 1) && { transform: [a, b, c, d] }),
    width: precise(width),
    height: precise(height),
    depth: precise(depth),
    ...(opacity < 1 && { opacity }),
    ...(leaf.isJustified && { justify: true }),
    children,
  };
}

function isBlank(node: Inline): boolean {
  if (node.type === 'styled' || node.type === 'strong' || node.type === 'emphasis')
    return node.children.every(isBlank);
  return (
    node.type === 'space' ||
    node.type === 'penalty' ||
    (node.type === 'text' && node.value.trim() === '')
  );
}

export function partsOf(latex: Latex, box: TexBox, matrix: Matrix): CanvasPart[] {
  const graphics = new Graphics(resolverOf(latex), box.style.color, matrix);
  // Text that has kept the colour which it had at the latest operators takes the colour that they set.
  let unchanged = box.style.color;
  const colorOf = (color: Color): Color =>
    color === unchanged || color === BLACK ? graphics.state.color : color;
  visitLeaves(latex, box, 0, 0, (leaf) => {
    const { item, x, y, width, height, depth } = leaf;
    if (item.kind === 'literal') {
      latex.engine.spendAtOnce(item.operators.length);
      unchanged = item.color;
      graphics.run(item.operators, x, y);
    } else if (item.kind !== 'rule') {
      const nodes = nodesOf(latex, leaf, colorOf);
      if (!nodes.every(isBlank)) graphics.add(placed(latex, leaf, graphics, nodes));
    } else if (width > 0 && height + depth > 0) {
      const steps = rectangle(0, -depth, width, height + depth).map((step) =>
        transformStep(step, graphics.matrixAt(x, y)),
      );
      graphics.fill({ type: 'shape', path: pathData(steps), paint: colorOf(item.style.color) });
    }
  });
  return graphics.parts;
}

/** Drops empty layers, and gives the bounds of what is left. */
export function tidy(parts: CanvasPart[]): Bounds {
  const all = emptyBounds();
  let kept = 0;
  for (const part of parts) {
    let bounds: Bounds;
    if (part.type === 'shape') bounds = pathBounds(part.path, part.matrix);
    else if (part.type === 'placed') {
      const isEmpty = part.children.every(isMark);
      bounds = isEmpty ? emptyBounds() : transformBounds(boundsOf(part), matrixOf(part));
    } else {
      bounds = tidy(part.children);
      if (part.children.length === 0) continue;
      const clip = part.clip === undefined ? undefined : pathBounds(part.clip);
      if (clip)
        bounds = bounds.map((side, i) =>
          (i < 2 ? Math.max : Math.min)(side, clip[i] as number),
        ) as Bounds;
    }
    parts[kept++] = part;
    if (bounds[0] > bounds[2] || bounds[1] > bounds[3]) continue;
    cover(all, bounds[0], bounds[1]);
    cover(all, bounds[2], bounds[3]);
  }
  parts.length = kept;
  return all;
}

/** Has a canvas's bounds take in more that it paints. */
export function makeRoom(canvas: Canvas, [left, bottom, right, top]: Bounds): void {
  if (left > right) return;
  const bounds = canvas.bounds ?? boundsOf(canvas);
  cover(bounds, left, bottom);
  cover(bounds, right, top);
  canvas.bounds = bounds.map(precise) as Bounds;
}

export function canvasOf(latex: Latex, box: TexBox, raise: Points): Canvas {
  const { width, height, depth } = extentOf(latex, box);
  const children = partsOf(latex, box, translation(0, raise));
  const extent = {
    width: precise(width),
    height: precise(height + raise),
    depth: precise(depth - raise),
  };
  const [own, bounds] = [boundsOf(extent), tidy(children)];
  cover(bounds, own[0], own[1]);
  cover(bounds, own[2], own[3]);
  const reachesOut = bounds.some((side, i) => Math.abs(side - (own[i] as number)) > SLIGHT);
  const { size } = plainStyle(latex);
  return {
    type: 'canvas',
    ...extent,
    size,
    ...(reachesOut && { bounds: bounds.map(precise) as Bounds }),
    children,
  };
}
