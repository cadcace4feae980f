import type { Points } from '../../tree/types.ts';
import type { Drawing } from '../frames.ts';
import { place } from './boxes.ts';
import { FORCED_BREAK, RELATION_PENALTY, type FormulaPiece, type Pieces } from './pieces.ts';

/** TeX's `\jot`, which opens up the lines of a display, in ems. */
const JOT_EM = 0.3;
const TAG_GAP_EM = 0.5;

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

/** The width that the equation number takes from the line. */
export function tagRoom({ tag }: Pieces, size: Points): Points {
  return tag ? tag.width + TAG_GAP_EM * size : 0;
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

/** Centres the lines, or moves the last aside where its number needs the room. */
export function centreLines(lines: Drawing[], set: Pieces, width: Points, size: Points): Drawing[] {
  const room = tagRoom(set, size);
  return lines.map((line, index) => {
    const tag = index === lines.length - 1 ? set.tag : undefined;
    const spare = width - line.width;
    const centred: Drawing = { ...line, width, items: [] };
    place(line, (tag && spare < 2 * room ? spare - room : spare) / 2, 0, centred.items);
    if (index > 0) centred.height += JOT_EM * size;
    if (tag) {
      place(tag, width - tag.width, 0, centred.items);
      centred.height = Math.max(centred.height, tag.height);
      centred.depth = Math.max(centred.depth, tag.depth);
    }
    return centred;
  });
}
