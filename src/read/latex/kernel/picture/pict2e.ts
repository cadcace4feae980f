// What pict2e adds to LaTeX's pictures: polygons, arcs and arrows between points.
import type { Points } from '../../../../tree/types.ts';
import { words } from '../../binding.ts';
import type { Latex } from '../../latex.ts';
import type { Pair } from './compose.ts';
import { definePict2ePaths } from './paths.ts';
import { arc, coordinate, readPairs } from './pen.ts';
import { drawThrough, drawTo } from './shapes.ts';

const SOLID = { closed: true, inside: 'ink', thickness: 0 } as const;

function arcOf(centre: Pair, radius: Points, degrees: readonly string[]): Pair[] {
  const [from, to] = degrees.map((angle) => ((Number(angle) || 0) * Math.PI) / 180);
  return arc(centre, [radius, radius], from, to);
}

export function definePict2eShapes(latex: Latex): void {
  latex.alias('cbezier', 'qbezier');
  for (const name of words('Line polyline'))
    latex.defineCommand(name, [], () => drawThrough(latex, readPairs(latex)));
  for (const name of words('Vector polyvector')) {
    latex.defineCommand(name, [], () => {
      const points = readPairs(latex);
      points.slice(1).forEach((to, i) => drawTo(latex, points[i] as Pair, to, true));
    });
  }
  latex.defineCommand('polygon', ['star'], (isSolid) =>
    drawThrough(latex, readPairs(latex), { closed: true, ...(isSolid && { inside: 'ink' }) }),
  );
  // eepic has another command of this name.
  if (!latex.isDefined('ver@eepic.sty')) {
    latex.defineCommand(
      'arc',
      ['star', 'optionalString', 'tokens'],
      (isSolid, angles = '0,360', radius) => {
        const points = arcOf([0, 0], coordinate(latex, radius), angles.split(','));
        drawThrough(latex, isSolid ? [[0, 0], ...points] : points, isSolid ? SOLID : {});
      },
    );
  }
  definePict2ePaths(latex);
  latex.ignore('buttcap miterjoin');
  latex.defineLeftOut('roundcap squarecap roundjoin beveljoin', [], 'look');
}
