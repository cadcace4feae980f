// Chinese, Japanese and Korean have no word spaces to break at or to stretch. Each character is a
// word of its own, and what stands between two of them is decided here.
import { createRequire } from 'node:module';
import type * as Linebreak from 'linebreak';
import type { Points } from '../../tree/types.ts';
import { HANGUL, WIDE, WIDE_PUNCTUATION } from '../../tree/wide-characters.ts';
import type { GlyphRun } from '../fonts/glyph-runs.ts';
import { FORBIDDEN, gap, kern, type Gap, type Item, type Word } from './items.ts';

/** A character at a boundary, and how much of its square is blank and may be given up. */
export interface Edge {
  character: string;
  /** The side of its square; 0 for a narrow character. */
  square: Points;
  blankBefore: Points;
  blankAfter: Points;
}

/** In squares. */
const STRETCH = 0.08;
const BESIDE_NARROW = { width: 0.25, stretch: 0.15, shrink: 0.06 };
const HALF_INKED = 0.56;
/** Korean has spaces, and breaks inside a word only to even its lines. */
const SYLLABLE_PENALTY = 50;
const OPENING = /[《「『【〔〖〘〚（［｛]/;
/** Narrow marks that stand close to a wide character before them, and after them. */
const CLINGS_TO_FORMER = /[\s!%),./:;?\]}>⟩~’”–—…·-]/;
const CLINGS_TO_LATTER = /[\s([{<⟨/~‘“–—…·-]/;
/** Unicode leaves open which way these face. */
const QUOTES: Record<string, string> = { '“': '（', '‘': '（', '”': '）', '’': '）' };

const knownBreaks = new Map<string, boolean>();

function mayBreak(before: string, after: string): boolean {
  const first = QUOTES[before] ?? before;
  const pair = first + (QUOTES[after] ?? after);
  // Most pairs are two ideographs, which need not be asked about or remembered.
  if (/^[\u4e00-\u9fff]{2}$/.test(pair)) return true;
  if (!knownBreaks.has(pair)) {
    const { LineBreaker } = createRequire(import.meta.url)('linebreak') as typeof Linebreak;
    knownBreaks.set(pair, new LineBreaker(pair).nextBreak()?.position === first.length);
  }
  return knownBreaks.get(pair)!;
}

export function narrowEdge(character: string): Edge {
  return { character, square: 0, blankBefore: 0, blankAfter: 0 };
}

/** Where a face draws a mark in the middle of its square, as for Taiwan, there is no blank half. */
export function wideEdge({ shaped, width }: Word): Edge {
  const { text, glyphs } = shaped as GlyphRun;
  const isMark = WIDE_PUNCTUATION.test(text) && glyphs[0] !== undefined && glyphs[0].advance > 0.9;
  const opens = isMark && OPENING.test(text);
  const closes = isMark && !opens && glyphs[0]!.right < HALF_INKED;
  return {
    character: text,
    square: width,
    blankBefore: opens ? width / 2 : 0,
    blankAfter: closes ? width / 2 : 0,
  };
}

/** The word of a wide character without its blank half, which the glue beside it gives back. */
export function trimmedWord(word: Word, { blankBefore, blankAfter }: Edge): Item[] {
  return [
    ...(blankBefore ? [kern(-blankBefore)] : []),
    word,
    ...(blankAfter ? [kern(-blankAfter)] : []),
  ];
}

function isSetOff(before: Edge, after: Edge): boolean {
  const pair = before.character + after.character;
  if (WIDE_PUNCTUATION.test(pair) || HANGUL.test(pair)) return false;
  if (!before.square && !WIDE.test(before.character))
    return !CLINGS_TO_LATTER.test(before.character);
  return !WIDE.test(after.character) && !CLINGS_TO_FORMER.test(after.character);
}

/** The glue between two characters, of which one at least is wide. */
export function glueBetween(before: Edge, after: Edge): Gap {
  const square = before.square || after.square;
  const isKorean = HANGUL.test(before.character + after.character);
  const cost = mayBreak(before.character, after.character)
    ? isKorean
      ? SYLLABLE_PENALTY
      : 0
    : FORBIDDEN;
  // Marks that follow one another share one blank half, or none if they face the same way.
  const isCrowded =
    (before.blankAfter && after.blankAfter) || (before.blankBefore && after.blankBefore);
  const blank = isCrowded ? 0 : Math.max(before.blankAfter, after.blankBefore);
  const { width, stretch, shrink } = BESIDE_NARROW;
  const glue = isSetOff(before, after)
    ? gap(width * square, cost, stretch * square, shrink * square)
    : gap(blank, cost, cost === 0 ? STRETCH * square : 0, blank / 2);
  return { ...glue, wordSpace: false };
}
