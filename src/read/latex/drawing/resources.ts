// What graphics operators refer to by number, since it cannot be spelt out in them.
import type { Bounds, Matrix, Shape } from '../../../tree/types.ts';
import { perDocument } from '../binding.ts';
import type { TexBox } from '../boxes/items.ts';
import type { Latex } from '../latex.ts';

/** PDF's points are 72 to the inch, and TeX's 72.27. */
export const BIG_POINT = 72.27 / 72;

export type Resource =
  /** Shapes, in points, that `Do` paints. */
  | { kind: 'shapes'; shapes: Shape[] }
  /** What `scn` fills with. Its operators are in big points, and the rest in points. */
  | { kind: 'pattern'; operators: string; matrix: Matrix; bounds: Bounds; steps: [number, number] }
  /** What `mask` lets things show through. */
  | { kind: 'mask'; box: TexBox };

export const resources = perDocument((): Resource[] => []);

export function addResource(latex: Latex, resource: Resource): number {
  return resources(latex).push(resource) - 1;
}
