// Computer Modern is drawn anew for each size: wider when small, narrower when large. The shipped
// faces are the 10 pt designs, so they are scaled sideways to take the room that TeX's would.
import type { Points } from '../../tree/types.ts';

/** TeX's font dimensions, in ems of the type size. */
export interface Dimensions {
  space: number;
  spaceStretch: number;
  spaceShrink: number;
  extraSpace: number;
  xHeight: number;
  quad: number;
  /** What a capital takes beyond its own width. */
  capitalSpacing?: number;
}

interface Design {
  /** At 10 pt. */
  dimensions: Dimensions;
  /** For each design size in rising order, the width of its text beside that of the 10 pt design. */
  widths: [size: Points, ratio: number][];
}

function textDimensions(
  space: number,
  quad: number,
  xHeight: number,
  stretch = space / 2,
): Dimensions {
  return {
    space,
    spaceStretch: stretch,
    spaceShrink: quad / 9,
    extraSpace: quad / 9,
    xHeight,
    quad,
  };
}

export function proportionalDimensions(space: number, xHeight: number): Dimensions {
  return { ...textDimensions(space, space * 3, xHeight), quad: 1 };
}

export function monospacedDimensions(cell: number, xHeight: number): Dimensions {
  return {
    space: cell,
    spaceStretch: 0,
    spaceShrink: 0,
    extraSpace: cell,
    xHeight,
    quad: cell * 2,
  };
}

const ROMAN = textDimensions(1 / 3, 1, 0.43056);

// prettier-ignore
const DESIGNS = {
  cmr: { dimensions: ROMAN, widths: [[5, 1.372], [6, 1.2256], [7, 1.1407], [8, 1.0623], [9, 1.0278], [10, 1], [12, 0.9789], [17, 0.9155]] },
  cmsl: { dimensions: ROMAN, widths: [[8, 1.0623], [9, 1.0278], [10, 1], [12, 0.9789]] },
  cmcsc: { dimensions: { ...textDimensions(0.37778, 1.10555, 0.43056, 0.175), capitalSpacing: 0.061 }, widths: [[10, 1]] },
  cmbx: { dimensions: textDimensions(0.38333, 1.15, 0.44444), widths: [[6, 1.2073], [7, 1.1262], [8, 1.0653], [9, 1.0291], [10, 1], [12, 0.9776]] },
  cmti: { dimensions: { ...textDimensions(0.35778, 0.92, 0.43056, 0.15333), quad: 1.02222 }, widths: [[7, 1.1839], [8, 1.0732], [9, 1.0265], [10, 1], [12, 0.9781]] },
  cmbxti: { dimensions: { ...textDimensions(0.41444, 1.06, 0.44444, 0.17667), quad: 1.18222 }, widths: [[10, 1]] },
  cmss: { dimensions: textDimensions(1 / 3, 1, 0.44444), widths: [[8, 1.0621], [9, 1.0276], [10, 1], [12, 0.9749], [17, 0.938]] },
  cmssbx: { dimensions: textDimensions(0.36667, 1.1, 0.45833), widths: [[10, 1]] },
  cmtt: { dimensions: monospacedDimensions(0.525, 0.43056), widths: [[8, 1.0119], [9, 1], [12, 0.9802]] },
} satisfies Record<string, Design>;

export type DesignName = keyof typeof DESIGNS;

/** LaTeX takes the largest design that is not above the size: cmr10 for 11 pt, cmr12 for 14 pt. */
export function designAt(
  name: DesignName,
  size: Points,
): { dimensions: Dimensions; widening: number } {
  const { dimensions, widths }: Design = DESIGNS[name];
  const [, widening] = widths.findLast(([designSize]) => designSize <= size + 0.5) ?? widths[0]!;
  return { dimensions, widening };
}
