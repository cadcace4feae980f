// The paths of pict2e, which are built piece by piece and then filled or stroked.
import type { DrawingPath } from '../../../../tree/types.ts';
import type { Latex } from '../../latex.ts';
import type { Pair } from './compose.ts';
import { arc, bezier, coordinate, draw, pathThrough, readPair, readPairs } from './pen.ts';

const DEGREE = Math.PI / 180;

export function definePict2ePaths(latex: Latex): void {
  let pieces: { points: Pair[]; closed: boolean }[] = [];
  const begin = (points: Pair[]): void => void pieces.push({ points, closed: false });
  const extend = (points: Pair[]): void =>
    void (pieces.at(-1)?.points.push(...points) ?? begin(points));
  latex.defineCommand('moveto', [], () => begin([readPair(latex) ?? [0, 0]]));
  latex.defineCommand('lineto', [], () => extend([readPair(latex) ?? [0, 0]]));
  latex.defineCommand('curveto', [], () =>
    extend(bezier([pieces.at(-1)?.points.at(-1) ?? [0, 0], ...readPairs(latex)])),
  );
  const kinds = ['optionalString', 'tokens', 'tokens', 'tokens', 'string', 'string'] as const;
  latex.defineCommand('circlearc', kinds, (start, x, y, size, from, to) => {
    const [across = 0, up = 0, radius = 0] = [x, y, size].map((part) => coordinate(latex, part));
    const [first = 0, last = 0] = [from, to].map((angle) => (Number(angle) || 0) * DEGREE);
    (start === '1' ? begin : extend)(arc([across, up], [radius, radius], first, last));
  });
  latex.defineCommand('closepath', [], () => Object.assign(pieces.at(-1) ?? {}, { closed: true }));
  const looks: Record<string, Partial<DrawingPath>> = {
    strokepath: {},
    fillpath: { closed: true, inside: 'ink', thickness: 0 },
  };
  for (const [name, look] of Object.entries(looks)) {
    latex.defineCommand(name, [], () => {
      draw(
        latex,
        pieces.map(({ points, closed }) => pathThrough(latex, points, { closed, ...look })),
      );
      pieces = [];
    });
  }
}
