import type { VFile } from 'vfile';
import type { Points } from '../../tree/types.ts';
import { withKatex, type Formula } from '../../math/katex.ts';
import type { FontSet } from '../fonts/types.ts';
import type { BoxItem } from '../box.ts';
import type { Drawing, Drawn } from '../frames.ts';
import { moveOut } from '../out-of-canvas.ts';
import { breakLines, placeLines } from './display.ts';
import {
  piecesOfSource,
  piecesOfTree,
  tagRoom,
  type FormulaPiece,
  type Pieces,
  type Type,
} from './pieces.ts';

export type { FormulaPiece };

export interface FormulaSetting extends Type {
  file: VFile;
}

/** A display that would have to shrink below this share of its size is broken into lines instead. */
const LEAST_UNBROKEN_SCALE = 0.85;
/** What is shorter than this always shrinks, however narrow its column. Source never is longer. */
const LONG_FORMULA_EM = 60;
const KATEX_SIZE_PT = 10;
const SMALLEST_SIZE_PT = 1;
const LARGEST_SHRINK_STEP = 0.97;

const formulas = new WeakMap<FontSet, Map<string, FormulaPiece[]>>();

const widest = (drawings: Drawing[]): Points =>
  drawings.reduce((most, { width }) => Math.max(most, width), 0);

/** Smaller type is wider for its size, so the size that fits is found in steps. */
function fit(
  formula: Formula,
  { size: fullSize, width }: FormulaSetting,
  setAt: (size: Points) => Pieces,
): FormulaPiece[] {
  const isDisplay = formula.type === 'math';
  let size = fullSize;
  let broken = false;
  for (;;) {
    const set = setAt(size);
    const room = tagRoom(set, size);
    const parts = isDisplay ? breakLines(set.pieces, broken ? width - room : Infinity) : set.pieces;
    const needed = widest(parts) + room;
    if (needed <= width || size <= SMALLEST_SIZE_PT || !(width > 0)) {
      if (!isDisplay) return parts;
      const lines = placeLines(
        parts,
        set,
        formula,
        width > 0 && width < Infinity ? width : needed,
        size,
      );
      return lines.length === 1 ? [{ ...(lines[0] as Drawing), rows: set.rows }] : lines;
    }
    if (broken && size === fullSize && needed > Math.max(2 * width, LONG_FORMULA_EM * size)) {
      throw new Error('it cannot be broken, and would be too small to read on one line');
    }
    size = Math.max(SMALLEST_SIZE_PT, size * Math.min(LARGEST_SHRINK_STEP, width / needed));
    if (!broken && size < fullSize * LEAST_UNBROKEN_SCALE) [broken, size] = [true, fullSize];
  }
}

/** An embedded node shrinks with its formula. */
function scaled(drawing: Drawing, by: number): Drawing {
  if (by === 1) return drawing;
  const [width, height, depth] = [drawing.width * by, drawing.height * by, drawing.depth * by];
  const outside: BoxItem[] = [];
  const items = drawing.items.filter((item) => !moveOut(item, [by, 0, 0, by, 0, 0], outside));
  const canvas: Drawn = {
    kind: 'canvas',
    x: 0,
    y: -height,
    height: height + depth,
    matrix: [by, 0, 0, by, 0, -height],
    parts: [{ type: 'line', matrix: [1, 0, 0, 1, 0, 0], items }],
  };
  return { width, height, depth, items: [canvas, ...(outside as Drawn[])] };
}

function set(formula: Formula, setting: FormulaSetting): FormulaPiece[] {
  const scale = KATEX_SIZE_PT / setting.size;
  const embedded = setting.embedded?.map(({ width, height, depth }) => ({
    width: width * scale,
    height: height * scale,
    depth: depth * scale,
  }));
  const pieces =
    withKatex(formula, { output: 'html', embedded }, setting.file, (tree) =>
      fit(formula, setting, (size) =>
        piecesOfTree(tree, formula, {
          ...setting,
          size,
          embedded: setting.embedded?.map((each) => scaled(each, size / setting.size)),
        }),
      ),
    ) ?? fit(formula, setting, (size) => piecesOfSource(formula, { ...setting, size }));
  const last = pieces.pop() ?? { width: 0, height: 0, depth: 0, items: [] };
  delete last.penalty;
  delete last.spaceAfter;
  pieces.push(last);
  return pieces;
}

/**
 * The pieces of an inline formula, left to right; or the lines of a display, top to bottom, each as
 * wide as the line. Results are cached, so they must not be changed.
 */
export function setFormula(formula: Formula, setting: FormulaSetting): FormulaPiece[] {
  const { fonts, size, width, color } = setting;
  if (setting.embedded) return set(formula, setting);
  let known = formulas.get(fonts);
  if (!known) formulas.set(fonts, (known = new Map()));
  const key = `${formula.type === 'math' && [formula.numberSide, formula.indent, !formula.rowBreaks]} ${size} ${width} ${color} ${formula.value}`;
  let pieces = known.get(key);
  if (!pieces) known.set(key, (pieces = set(formula, setting)));
  return pieces;
}
