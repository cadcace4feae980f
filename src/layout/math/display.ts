import type { DisplayMath, Points } from '../../tree/types.ts';
import type { Drawing } from '../frames.ts';
import { place } from './arrays.ts';
import {
  FORCED_BREAK,
  RELATION_PENALTY,
  tagRoom,
  type FormulaPiece,
  type Pieces,
} from './pieces.ts';

/** TeX's `\jot`, which opens up the lines of a display, in ems. */
const JOT_EM = 0.3;

function join(pieces: FormulaPiece[]): Drawing {
  const line: Drawing = { width: 0, height: 0, depth: 0, items: [] };
  let x = 0;
  for (const piece of pieces) {
    for (const item of piece.items) line.items.push({ ...item, x: item.x + x });
    line.width = x + piece.width;
    line.height = Math.max(line.height, piece.height);
    line.depth = Math.max(line.depth, piece.depth);
    x = line.width + (piece.spaceAfter ?? 0);
  }
  return line;
}

/** Fills lines in turn, and ends one after a relation if that leaves it half full. */
export function breakLines(pieces: FormulaPiece[], width: Points): Drawing[] {
  const lines: Drawing[] = [];
  for (let start = 0; start < pieces.length;) {
    let end = start + 1;
    let afterRelation: number | undefined;
    for (let used = pieces[start]!.width; end < pieces.length; end++) {
      const { penalty, spaceAfter = 0 } = pieces[end - 1]!;
      if (penalty === FORCED_BREAK) break;
      if (penalty === RELATION_PENALTY && used > width / 2) afterRelation = end;
      used += spaceAfter + pieces[end]!.width;
      if (used > width) {
        end = afterRelation ?? end;
        break;
      }
    }
    lines.push(join(pieces.slice(start, end)));
    start = end;
  }
  return lines.length > 0 ? lines : [join([])];
}

/** Cuts an alignment above each of its rows. The numbers go with their rows. */
export function rowBoxes({ width, height, depth, items, rows = [] }: FormulaPiece): Drawing[] {
  const boxes = rows.map(({ top, baseline }, i): Drawing => ({
    width,
    height: baseline - (i === 0 ? -height : top),
    depth: (rows[i + 1]?.top ?? depth) - baseline,
    items: [],
  }));
  for (const item of items) {
    const middle = item.y + (item.kind === 'text' ? 0 : item.height / 2);
    const row = Math.max(
      rows.findLastIndex(({ top }) => top <= middle),
      0,
    );
    boxes[row]?.items.push({ ...item, y: item.y - (rows[row]?.baseline ?? 0) });
  }
  return boxes;
}

/** Centres or indents the lines, and moves one aside where its number needs the room. */
export function placeLines(
  lines: Drawing[],
  set: Pieces,
  formula: DisplayMath,
  width: Points,
  size: Points,
): Drawing[] {
  const room = tagRoom(set, size);
  const isLeft = formula.numberSide === 'left';
  return lines.map((line, index) => {
    const tag = index === (isLeft ? 0 : lines.length - 1) ? set.tag : undefined;
    const spare = width - line.width;
    const [least, most] = !tag ? [0, spare] : isLeft ? [room, spare] : [0, spare - room];
    const centre = tag && spare < 2 * room ? (least + most) / 2 : spare / 2;
    const placed: Drawing = { ...line, width, items: [] };
    if (tag && isLeft) place(tag, 0, 0, placed.items);
    place(
      line,
      formula.indent === undefined ? centre : Math.min(Math.max(formula.indent, least), most),
      0,
      placed.items,
    );
    if (tag && !isLeft) place(tag, width - tag.width, 0, placed.items);
    if (index > 0) placed.height += JOT_EM * size;
    placed.height = Math.max(placed.height, tag?.height ?? 0);
    placed.depth = Math.max(placed.depth, tag?.depth ?? 0);
    return placed;
  });
}
