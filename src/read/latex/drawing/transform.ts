import { boundsOf, multiply, transformBounds, translation } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';
import { boxItem, type TexBox } from '../boxes/items.ts';
import { makeBox } from '../boxes/lists.ts';
import { extentOf } from '../boxes/pack.ts';
import type { Latex } from '../latex.ts';
import { enclosed, matrixOperator } from './literals.ts';
import { BIG_POINT } from './resources.ts';

export function rotation(degrees: number): Matrix {
  const angle = (degrees * Math.PI) / 180;
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
}

/** The box that just holds another once it is transformed, and starts at its left edge. */
export function transformedBox(latex: Latex, box: TexBox, matrix: Matrix): TexBox {
  const [left, bottom, right, top] = transformBounds(boundsOf(extentOf(latex, box)), matrix);
  const placing = matrixOperator(multiply(translation(-left, 0), matrix));
  const given = { width: right - left, height: top, depth: -bottom };
  return makeBox(latex, { given }, [boxItem(enclosed(latex, `q ${placing}`, box, 'Q'))]);
}

/** The same box, without what it paints outside itself. */
export function clippedBox(latex: Latex, box: TexBox): TexBox {
  const given = extentOf(latex, box);
  const area = [0, -given.depth, given.width, given.height + given.depth];
  const clip = `q ${area.map((length) => (length / BIG_POINT).toFixed(3)).join(' ')} re W n`;
  return makeBox(latex, { given }, [boxItem(enclosed(latex, clip, box, 'Q'))]);
}
