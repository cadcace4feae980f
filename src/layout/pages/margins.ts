import type { Layout, Points } from '../../tree/types.ts';
import { moveInto, pin, type Box, type BoxItem, type Pin } from '../box.ts';
import { strokeBetween } from '../table/strokes.ts';

type Side = 'left' | 'right';

interface Note {
  pin: Pin;
  box: Box;
  y: Points;
}

/** Nothing in a margin comes closer to the edge of the paper. */
export const PAPER_EDGE: Points = 14;
const LEAST_SEP: Points = 7;
const JOINING_LINE = { thickness: 0.6, drop: 2.8 };
const NOTE_GAP: Points = 1;
/** The least height and depth of a note, so that short letters do not crowd. */
const STRUT = { height: 6, depth: 2 };

export function marginSep(layout: Layout): Points {
  return Math.max(layout.marginSep, LEAST_SEP);
}

/** The width that a box in a margin may have, on whichever page it lands. */
export function marginRoom(layout: Layout, side: Side | 'outer'): Points {
  const { left, paperWidth, textWidth } = layout;
  const evenLeft = layout.twoSide ? layout.evenLeft : left;
  const [right, evenRight] = [paperWidth - textWidth - left, paperWidth - textWidth - evenLeft];
  const rooms = {
    left: [left, evenLeft],
    right: [right, evenRight],
    outer: layout.twoSide ? [right, evenLeft] : [right],
  };
  const all = layout.columns > 1 ? [...rooms.left, ...rooms.right] : rooms[side];
  return Math.min(...all) - marginSep(layout) - PAPER_EDGE;
}

/** Moves notes apart, down where they can and up at the foot. Gives those that find no room. */
function spread(notes: Note[], top: Points, bottom: Points): Note[] {
  let needed = 0;
  const count = notes.findIndex(
    ({ box }) => (needed += box.height + box.depth + NOTE_GAP) > bottom - top,
  );
  const rest = count < 0 ? [] : notes.splice(Math.max(count, 1));
  let free = top;
  for (const note of notes) {
    note.y = Math.max(note.y, free + note.box.height);
    free = note.y + note.box.depth + NOTE_GAP;
  }
  free = bottom;
  for (const note of notes.toReversed()) {
    note.y = Math.min(note.y, free - note.box.depth);
    free = note.y - note.box.height - NOTE_GAP;
  }
  return rest;
}

/** From a note's place, along below its line of text, and across the gap to the note. */
function joiningLine({ x, y, event }: Pin, box: Box, left: Points, baseline: Points): BoxItem[] {
  if (event.type !== 'margin' || !event.line) return [];
  const [edge, end] =
    left < 0 ? [left + box.width + LEAST_SEP, left + box.width] : [left - LEAST_SEP, left];
  const look = { thickness: JOINING_LINE.thickness, color: event.line };
  const level = y + JOINING_LINE.drop;
  return [
    ...strokeBetween([x, level], [edge, level], look, 0),
    ...strokeBetween([edge, level], [end, baseline], look, 0),
  ];
}

/** Replaces the pins of margin notes by the notes. Gives the pins that wait for the next page. */
export function placeMarginNotes(page: Box, layout: Layout, even: boolean): Pin[] {
  const sides: Record<Side, Note[]> = { left: [], right: [] };
  for (const item of page.items) {
    if (item.kind !== 'pin' || item.event.type !== 'margin') continue;
    let { side } = item.event;
    if (layout.columns > 1) side = item.x < layout.textWidth / 2 ? 'left' : 'right';
    else if (side === 'outer') side = even ? 'left' : 'right';
    const { box } = item.event;
    box.height = Math.max(box.height, STRUT.height);
    box.depth = Math.max(box.depth, STRUT.depth);
    sides[side].push({ pin: item, box, y: item.y });
  }
  if (sides.left.length + sides.right.length === 0) return [];
  const bottom = Math.min(
    layout.textHeight + layout.footSkip,
    layout.paperHeight - layout.top - PAPER_EDGE,
  );
  const waiting: Pin[] = [];
  const places = new Map<BoxItem, [Box, Points, Points]>();
  for (const side of ['left', 'right'] as const) {
    const notes = sides[side].sort((a, b) => a.y - b.y);
    for (const note of spread(notes, -layout.headSep, bottom)) waiting.push(pin(note.pin.event));
    for (const { pin: at, box, y } of notes) {
      const x =
        side === 'left' ? -marginSep(layout) - box.width : layout.textWidth + marginSep(layout);
      places.set(at, [box, x, y]);
    }
  }
  const items: BoxItem[] = [];
  for (const item of page.items) {
    const place = item.kind === 'pin' ? places.get(item) : undefined;
    if (place && item.kind === 'pin') items.push(...joiningLine(item, ...place));
    if (place) moveInto(items, ...place);
    else items.push(item);
  }
  page.items = items;
  return waiting;
}
