import { apply, transformBounds } from '../tree/geometry.ts';
import type { Matrix } from '../tree/types.ts';
import type { BoxItem } from './box.ts';

/** Links and pins belong to the page, so they leave the canvas. `matrix` is the way there. */
export function moveOut(item: BoxItem, matrix: Matrix, outside: BoxItem[]): boolean {
  if (item.kind === 'pin') {
    const [x, y] = apply(matrix, item.x, -item.y);
    outside.push({ ...item, x, y: -y });
  } else if (item.kind === 'link') {
    const { x, y, width, height } = item;
    const [left, bottom, right, top] = transformBounds([x, -y - height, x + width, -y], matrix);
    outside.push({ ...item, x: left, y: -top, width: right - left, height: top - bottom });
  } else return false;
  return true;
}
