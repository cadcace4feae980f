// The lines, arrows and curves of LaTeX's pictures, and those that epic and eepic add.
import type { DrawingPath, Points } from '../../../../tree/types.ts';
import { perDocument, words } from '../../binding.ts';
import type { Latex } from '../../latex.ts';
import { readOptional } from '../../../tex/arguments.ts';
import type { Pair } from './compose.ts';
import { arc, bezier, coordinate, draw, pathThrough, readPair, readPairs } from './pen.ts';

/** An arrow's head on a line of no thickness, and what each point of thickness adds. */
const HEAD = { length: 3, growth: 3.5, halfWidth: 0.32 };
/** The radius of the largest quarter circle in LaTeX's fonts. */
const OVAL_CORNER: Points = 20;
const QUARTER = Math.PI / 2;

/** What eepic's `\blacken` or `\whiten` asked of the next shape. */
const pending = perDocument((): Pick<DrawingPath, 'inside'> => ({}));

function drawLine(latex: Latex, hasHead: boolean): void {
  const slope = latex.string(readOptional(latex.engine, '(', ')') ?? []).split(',');
  const [run = 0, rise = 0] = slope.map((part) => Number(part) || 0);
  const extent = coordinate(latex, latex.read(['tokens'])[0]) / Math.abs(run || rise);
  if (!Number.isFinite(extent)) return;
  drawTo(latex, [0, 0], [run * extent, rise * extent], hasHead, Math.max(run * extent, 0));
}

/** A line that may end in an arrow's head. `width` is the room that it takes. */
export function drawTo(
  latex: Latex,
  from: Pair,
  [x, y]: Pair,
  hasHead: boolean,
  width: Points = 0,
): void {
  const [run, rise] = [x - from[0], y - from[1]];
  const shaft = pathThrough(latex, [from, [x, y]]);
  if (!hasHead || (run === 0 && rise === 0)) return draw(latex, [shaft], width);
  const head = (HEAD.length + HEAD.growth * shaft.thickness) / Math.hypot(run, rise);
  const [backX, backY] = [run * head, rise * head];
  const barb = (side: number): Pair => [x - backX - side * backY, y - backY + side * backX];
  const corners: Pair[] = [[x, y], barb(HEAD.halfWidth), barb(-HEAD.halfWidth)];
  const tip = pathThrough(latex, corners, { closed: true, inside: 'ink', thickness: 0 });
  // A thick shaft would blunt the tip.
  shaft.points = [...from, x - backX / 2, y - backY / 2];
  draw(latex, [shaft, tip], width);
}

/** `part` keeps a half or a quarter: `t`, `bl` and so on. */
function drawOval(latex: Latex): void {
  const [largest] = latex.read(['optional']);
  const [width, height] = readPair(latex) ?? [0, 0];
  const [part = ''] = latex.read(['optionalString']);
  const radius = Math.min(
    largest ? coordinate(latex, largest) : OVAL_CORNER,
    width / 2,
    height / 2,
  );
  const paths = words('tr tl bl br').flatMap((name, turn) => {
    if (![...part].every((letter) => name.includes(letter))) return [];
    const [x, y] = [(name[1] === 'r' ? width : -width) / 2, (turn < 2 ? height : -height) / 2];
    const centre: Pair = [x - Math.sign(x) * radius, y - Math.sign(y) * radius];
    const corner = arc(centre, [radius, radius], turn * QUARTER, (turn + 1) * QUARTER);
    if (turn % 2 === 1) corner.reverse();
    return pathThrough(latex, [[x, 0], ...corner, [0, y]]);
  });
  draw(latex, paths);
}

export function drawThrough(
  latex: Latex,
  points: readonly Pair[],
  more: Partial<DrawingPath> = {},
): void {
  const fill = pending(latex);
  draw(latex, [pathThrough(latex, points, { ...fill, ...more })]);
  delete fill.inside;
}

function drawEllipse(latex: Latex, isSolid: boolean, width: Points, height: Points): void {
  const look = { closed: true, ...(isSolid && { inside: 'ink' as const, thickness: 0 }) };
  drawThrough(latex, arc([0, 0], [width / 2, height / 2]), look);
}

export function installShapes(latex: Latex): void {
  latex.register('@wholewidth', 'dimen');
  latex.setLength('@wholewidth', 0.4);
  latex.defineMacros({ thinlines: '\\linethickness{.4pt}', thicklines: '\\linethickness{.8pt}' });
  latex.defineCommand('linethickness', ['dimen'], (size) => latex.setLength('@wholewidth', size));
  latex.defineCommand('line', [], () => drawLine(latex, false));
  latex.defineCommand('vector', [], () => drawLine(latex, true));
  latex.defineCommand('oval', [], () => drawOval(latex));
  latex.defineCommand('circle', ['star', 'tokens'], (isSolid, size) => {
    const diameter = coordinate(latex, size);
    drawEllipse(latex, isSolid, diameter, diameter);
  });
  const drawCurve = (): void => drawThrough(latex, bezier(readPairs(latex)));
  latex.defineCommand('qbezier', ['optional'], drawCurve);
  latex.defineCommand('bezier', ['tokens'], drawCurve);
}

/** A curve that is pulled towards each inner point, and passes midway between them. */
function spline(points: readonly Pair[]): Pair[] {
  const midway = (i: number): Pair => {
    const [[x, y], [nextX, nextY]] = [points[i] as Pair, points[i + 1] as Pair];
    return [(x + nextX) / 2, (y + nextY) / 2];
  };
  const bends = points.slice(1, -1).flatMap((pull, i) => bezier([midway(i), pull, midway(i + 1)]));
  return [...points.slice(0, 1), ...bends, ...points.slice(-1)];
}

export function defineEpicShapes(latex: Latex): void {
  const dashed = (dash: Points): void => drawThrough(latex, readPairs(latex), { dash });
  latex.defineCommand('path', [], () => drawThrough(latex, readPairs(latex)));
  latex.defineCommand('drawline', ['optional'], () => drawThrough(latex, readPairs(latex)));
  latex.defineCommand('spline', [], () => drawThrough(latex, spline(readPairs(latex))));
  latex.defineCommand('dashline', ['optional', 'tokens', 'optional'], (_stretch, dash) =>
    dashed(coordinate(latex, dash)),
  );
  latex.defineCommand('dottedline', ['optional', 'tokens'], () => dashed(1));
  latex.defineCommand('ellipse', ['star', 'tokens', 'tokens'], (isSolid, width, height) =>
    drawEllipse(latex, isSolid, coordinate(latex, width), coordinate(latex, height)),
  );
  // eepic's angles run clockwise.
  latex.defineCommand('arc', ['tokens', 'string', 'string'], (size, from, to) => {
    const radius = coordinate(latex, size) / 2;
    drawThrough(latex, arc([0, 0], [radius, radius], -Number(from) || 0, -Number(to) || 0));
  });
  latex.defineCommand('blacken', [], () => void (pending(latex).inside = 'ink'));
  latex.defineCommand('whiten', [], () => void (pending(latex).inside = 'paper'));
  latex.ignore('shade');
  latex.ignore('texture filltype', ['tokens']);
  latex.defineMacros({ Thicklines: '\\linethickness{1.2pt}', allinethickness: '\\linethickness' });
}
