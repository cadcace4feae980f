// A shading is a box that paints itself. pgf places and clips it.
import { IDENTITY, type Pair, type PathStep } from '../../../tree/geometry.ts';
import type { Gradient, Points, Shape } from '../../../tree/types.ts';
import { deviceColor, pathData, precise, rectangle } from '../../latex/drawing/paths.ts';
import { addResource, BIG_POINT } from '../../latex/drawing/resources.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { calculator } from './calculator.ts';

/** A functional shading is painted as this many squares each way. */
const SQUARES = 48;
/** The distance of a control point, for a quarter of the unit circle. */
const KAPPA = 0.5523;

interface Ramp {
  from: Points;
  to: Points;
  stops: Gradient['stops'];
}

/** pgf leaves the colours as `{from}{to}{first colour}{last colour}` for each stretch. */
function readRamp(latex: Latex, specification: Tokens): Ramp {
  latex.run('\\pgf@parsefunc', braced(specification));
  const stretches = latex
    .string('\\pgf@sys@shading@ranges')
    .matchAll(/\{([^{}]*)pt\}\{([^{}]*)pt\}\{((?:\{[^{}]*\})+)\}\{((?:\{[^{}]*\})+)\}/g);
  const colorOf = (parts = ''): string => deviceColor(parts.slice(1, -1).split('}{').map(Number));
  const points = [...stretches].flatMap(([, from, to, first, last], i) => [
    ...(i === 0 ? [{ at: Number(from), color: colorOf(first) }] : []),
    { at: Number(to), color: colorOf(last) },
  ]);
  const [from, to] = [points[0]?.at ?? 0, points.at(-1)?.at ?? 0];
  let reached = 0;
  const stops = points.map(({ at, color }) => {
    reached = Math.min(Math.max(reached, (at - from) / (to - from) || 0), 1);
    return { offset: +reached.toFixed(5), color };
  });
  return { from, to, stops };
}

function pointOf(latex: Latex, point: Tokens): Pair {
  latex.run('\\pgf@process', braced(point));
  return [latex.length('pgf@x'), latex.length('pgf@y')];
}

function circle(x: Points, y: Points, radius: Points): PathStep[] {
  const quarters = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ] as const;
  const arcs = quarters.map(([c, s]): PathStep => {
    const corners = [
      [c - KAPPA * s, s + KAPPA * c],
      [KAPPA * c - s, KAPPA * s + c],
      [-s, c],
    ] as const;
    return ['C', ...corners.flatMap(([across, up]) => [x + radius * across, y + radius * up])];
  });
  return [['M', x + radius, y], ...arcs, ['Z']];
}

function gradientShape(
  path: PathStep[],
  kind: Gradient['kind'],
  coordinates: number[],
  { stops }: Ramp,
): Shape {
  return {
    type: 'shape',
    path: pathData(path),
    paint: { kind, matrix: IDENTITY, coordinates: coordinates.map(precise), stops },
  };
}

function mosaic(latex: Latex, [left, bottom]: Pair, [width, height]: Pair, code: string): Shape[] {
  const colorAt = calculator(code);
  const [across, up] = [width / SQUARES, height / SQUARES];
  latex.engine.spendAtOnce(SQUARES * SQUARES * code.length);
  return Array.from({ length: SQUARES * SQUARES }, (_, i) => {
    const [x, y] = [(i % SQUARES) * across, Math.floor(i / SQUARES) * up];
    const parts = colorAt((left + x + across / 2) / BIG_POINT, (bottom + y + up / 2) / BIG_POINT);
    const count = { gray: 1, cmyk: 4 }[latex.string('\\pgf@shading@model') as 'gray'] ?? 3;
    // Each reaches under the next, so that no seam shows.
    const square = rectangle(x, y, Math.min(2 * across, width - x), Math.min(2 * up, height - y));
    return { type: 'shape', path: pathData(square), paint: deviceColor(parts.slice(-count)) };
  });
}

function declare(latex: Latex, name: string, make: () => [size: Pair, shapes: Shape[]]): void {
  const [[width, height], shapes] = latex.engine.grouped(make);
  const index = addResource(latex, { kind: 'shapes', shapes });
  const box = `\\hbox to${width.toFixed(3)}pt{\\pgfsys@invoke{${index} Do}\\vrule width0pt height${height.toFixed(3)}pt depth0pt\\hss}`;
  latex.setMacro(`@pgfshading${name}!`, tokenize(box), true);
}

export function installShadings(latex: Latex): void {
  const kinds = ['string', 'tokens', 'tokens'] as const;
  for (const direction of ['hori', 'vert']) {
    latex.defineCommand(`pgfsys@${direction}shading`, kinds, (name, breadth, colors) =>
      declare(latex, name, () => {
        const ramp = readRamp(latex, colors);
        const { from, to } = ramp;
        const [side] = pointOf(latex, [
          ...tokenize('\\pgfpoint'),
          ...braced(breadth),
          ...tokenize('{0pt}'),
        ]);
        if (direction === 'hori')
          return [
            [to, side],
            [gradientShape(rectangle(from, 0, to - from, side), 'linear', [from, 0, to, 0], ramp)],
          ];
        return [
          [side, to],
          [gradientShape(rectangle(0, from, side, to - from), 'linear', [0, from, 0, to], ramp)],
        ];
      }),
    );
  }
  latex.defineCommand('pgfsys@radialshading', kinds, (name, focus, colors) =>
    declare(latex, name, () => {
      const ramp = readRamp(latex, colors);
      const { from, to } = ramp;
      const [x, y] = pointOf(latex, focus);
      return [
        [2 * to, 2 * to],
        [gradientShape(circle(to, to, to), 'radial', [to + x, to + y, from, to, to, to], ramp)],
      ];
    }),
  );
  latex.defineCommand(
    'pgfsys@functionalshading',
    [...kinds, 'string'],
    (name, lower, upper, code) =>
      declare(latex, name, () => {
        const [corner, [right, top]] = [pointOf(latex, lower), pointOf(latex, upper)];
        const size: Pair = [right - corner[0], top - corner[1]];
        return [size, mosaic(latex, corner, size, code)];
      }),
  );
}
