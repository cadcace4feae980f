import type { Points } from '../../tree/types.ts';
import { emptyBox, moveInto, rule, type Box } from '../box.ts';
import type { Slab } from './galley.ts';
import { FLOAT_SEP, floatsHeight, FOOTNOTE_SEP, TEXT_FLOAT_SEP, type Placed } from './inserts.ts';
import { MAX_DEPTH } from './page-break.ts';
import { heightOf, stack } from './stack.ts';

export interface ColumnFrame {
  width: Points;
  height: Points;
  topSkip: Points;
  /** Spaces may grow so that the last line stands at the foot. */
  flush: boolean;
}

const FOOTNOTE_RULE = { share: 0.4, thickness: 0.4, above: 3 };
/** Spaces grow by no more than this times their stretch, or the foot stays ragged. */
const LOOSEST = 2;

/** Sets floats one below the other from `y`, and gives where the last ends. */
export function setFloats(
  box: Box,
  floats: readonly Slab[],
  y: Points,
  between = FLOAT_SEP,
): Points {
  let bottom = y - between;
  for (const float of floats) {
    bottom += between + float.box.height;
    moveInto(box.items, float.box, 0, bottom);
  }
  return bottom;
}

function adjustment(body: readonly Slab[], spare: Points, flush: boolean): (slab: Slab) => Points {
  const inner = body.slice(1);
  const total = (of: (slab: Slab) => number): number =>
    inner.reduce((sum, slab) => sum + of(slab), 0);
  if (spare < 0) {
    const shrink = total((slab) => slab.shrink);
    return (slab) => slab.shrink * Math.max(shrink > 0 ? spare / shrink : 0, -1);
  }
  const order = inner.reduce((highest, slab) => Math.max(highest, slab.fill), 0);
  if (order > 0) {
    // The break that ends the page is glue of the first order too.
    const shares = total((slab) => Number(slab.fill === order)) + Number(order === 1);
    return (slab) => (slab.fill === order ? spare / shares : 0);
  }
  const ratio = spare / total((slab) => slab.stretch);
  return (slab) => (flush && ratio <= LOOSEST ? slab.stretch * ratio : 0);
}

/** How many lines of footnotes fit. A split leaves at least two for the next column. */
function noteLinesThatFit(lines: readonly Slab[], room: Points): number {
  let height = 0;
  for (let count = 0; count < lines.length; count++) {
    const { box, space } = lines[count] as Slab;
    height += (count > 0 ? space : 0) + box.height;
    if (height > room + 0.01)
      return Math.max(count > 2 && count === lines.length - 1 ? count - 1 : count, 1);
    height += box.depth;
  }
  return lines.length;
}

/** Puts a column together, and gives the footnote lines that it has no room for. */
export function assemble(body: readonly Slab[], placed: Placed, frame: ColumnFrame): [Box, Slab[]] {
  const { width, height, topSkip } = frame;
  const box = emptyBox(width, 0, height);
  const top = floatsHeight(placed.top);
  const bottom = floatsHeight(placed.bottom);
  const natural = heightOf(body, topSkip) - Math.min(body.at(-1)?.box.depth ?? 0, MAX_DEPTH);
  const shrink = body.slice(1).reduce((sum, slab) => sum + slab.shrink, 0);
  const left = height - top - bottom - natural;
  const count = noteLinesThatFit(placed.noteLines, left + shrink - FOOTNOTE_SEP);
  const notes = stack(placed.noteLines.slice(0, count), width);
  const notesRoom = count > 0 ? FOOTNOTE_SEP + notes.lastBaseline : 0;
  setFloats(box, placed.top, 0);
  const adjust = adjustment(body, left - notesRoom, frame.flush);
  const text = stack(body, width, { topSkip, adjust });
  moveInto(box.items, text, 0, top);
  const foot = Math.max(height - bottom - notesRoom, top + text.lastBaseline);
  setFloats(box, placed.bottom, foot + TEXT_FLOAT_SEP);
  if (count > 0) {
    const y = foot + bottom + FOOTNOTE_SEP;
    const { share, thickness, above } = FOOTNOTE_RULE;
    box.items.push(rule(0, y - above, share * width, thickness));
    moveInto(box.items, notes, 0, y);
  }
  return [box, placed.noteLines.slice(count)];
}
