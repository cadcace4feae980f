import type { VFile } from 'vfile';
import type { Color, Points } from '../../../tree/types.ts';
import type { Formula } from '../../math/katex.ts';
import type { FontSet } from '../fonts/types.ts';
import type { Drawing } from '../layout/frames.ts';

export interface FormulaSetting {
  fonts: FontSet;
  size: Points;
  /** Of the line. A display takes all of it. */
  width: Points;
  file: VFile;
  color?: Color;
}

/** A part of a formula that cannot be broken. */
export interface FormulaPiece extends Drawing {
  /** The cost of a break after it. The last piece has none. */
  penalty?: number;
  /** Space after it that a break drops. */
  spaceAfter?: Points;
}

/**
 * The pieces of an inline formula, left to right; or the lines of a display, top to bottom, each as
 * wide as the line. Results are cached, so they must not be changed.
 */
export function setFormula(
  formula: Formula,
  { fonts, size, color }: FormulaSetting,
): FormulaPiece[] {
  const font = fonts.font({ family: 'mono', weight: 'normal', shape: 'upright', size });
  const shaped = font.shape(formula.value, formula.position);
  const { width, height, depth } = shaped;
  return [{ width, height, depth, items: [{ kind: 'text', x: 0, y: 0, shaped, color }] }];
}
