// Each pass of the line breaker after the first adds places where a word may break.
import type { Points } from '../../tree/types.ts';
import { unicodePattern } from '../../unicode-pattern.ts';
import { hyphenationPoints } from './hyphenation.ts';
import { isBreakable, penalty, word, type Breakpoint, type Item, type Word } from './items.ts';
import { discretionary } from './words.ts';

const PUNCTUATION_PENALTY = 200;
const ADDRESS_PENALTY = 100;
const NAME_PENALTY = 500;
export const LAST_RESORT_PENALTY = 3000;

/** A plain word among its punctuation. Names in capitals or camelCase are never hyphenated. */
const HYPHENATABLE = unicodePattern(
  String.raw`^([^\p{L}\d\\_@/.$\u2212-]{0,3})(\p{L}\p{Ll}{4,62})(?:[\u2019']s)?[^\p{L}\d_@]{0,4}$`,
);
/** After the punctuation inside a name or an address, or before a backslash. */
const CODE_BREAK = unicodePattern(
  String.raw`(?<=[^\s/:.\\-][/_.,;:@=&?|)\]}-]|::|\/\/)(?=[\p{L}\d{[])|(?<=[\p{L}\d}\]])(?=[\\{[])`,
  'g',
);
/** After `_`, `@` or `:`, and where the case changes. */
const NAME_JOINT =
  /(?<=\w[_@:]{1,3})(?=[a-zA-Z]{2})|(?<=[a-z])(?=[A-Z].)|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})/g;
const ADDRESS = /^\W?(?:[a-z]{2,8}:\/\/|www\.)/;
const LONG_CODE = 10;
/** Longer words are cut in pieces of several letters, to bound the breaker's work. */
const LONG_WORD = 400;
const PIECE_OF_LONG_WORD = 8;

function pushPieces(out: Item[], whole: Word, points: readonly number[], joint: Breakpoint): void {
  const { text } = whole.shaped;
  const { font } = whole.style;
  let start = 0;
  let used = 0;
  for (const point of points) {
    const shaped = font.shape(text.slice(start, point));
    out.push(word(shaped, whole.style, whole.nature, start > 0 || whole.joins), joint);
    used += shaped.width;
    start = point;
  }
  if (start === 0) {
    out.push(whole);
    return;
  }
  // The pieces add up to the whole word, with the kerns and ligatures between them.
  const last = word(font.shape(text.slice(start)), whole.style, whole.nature, true);
  last.width = whole.width - used;
  out.push(last);
}

function codeBreaks(text: string): number[] {
  return Array.from(text.matchAll(CODE_BREAK(text)), (match) => match.index).filter(
    (point) => point > 2 && point < text.length - 2,
  );
}

export function withHyphens(items: readonly Item[]): Item[] {
  const out: Item[] = [];
  items.forEach((item, i) => {
    if (item.kind !== 'word' || item.nature === 'fixed' || item.shaped.text.length < 5) {
      out.push(item);
      return;
    }
    const { text } = item.shaped;
    const next = items[i + 1];
    // As in TeX, a word that has a hyphen or a discretionary gets no more.
    const compound = item.joins || (next?.kind === 'penalty' && next.hyphenates);
    const match = item.nature === 'prose' && !compound && HYPHENATABLE(text).exec(text);
    if (match) {
      const lead = (match[1] as string).length;
      const points = hyphenationPoints(match[2] as string, item.style.language);
      const offsets = lead === 0 ? points : points.map((point) => point + lead);
      pushPieces(out, item, offsets, discretionary(item.style));
    } else if (ADDRESS.test(text))
      pushPieces(out, item, codeBreaks(text), penalty(ADDRESS_PENALTY));
    else out.push(item);
  });
  return out;
}

export function withPunctuationBreaks(items: readonly Item[]): Item[] {
  const out: Item[] = [];
  const joint = penalty(PUNCTUATION_PENALTY);
  for (const item of items) {
    // Where the type changes within a run of code, as in `key=⟨value⟩`.
    const last = out.at(-1);
    if (
      item.kind === 'word' &&
      last?.kind === 'word' &&
      out.length > 1 &&
      /[=/]$/.test(last.shaped.text)
    )
      out.push(joint);
    if (item.kind === 'word' && item.nature !== 'fixed' && item.shaped.text.length > LONG_CODE)
      pushPieces(out, item, codeBreaks(item.shaped.text), joint);
    else out.push(item);
  }
  return out;
}

/** Lets a name that is wider than `width` break between its words. */
export function withNameBreaks(items: readonly Item[], width: Points): Item[] {
  const out: Item[] = [];
  for (const item of items) {
    if (item.kind === 'word' && item.nature !== 'fixed' && item.width > width) {
      const points = Array.from(item.shaped.text.matchAll(NAME_JOINT), (match) => match.index);
      pushPieces(out, item, points, penalty(NAME_PENALTY));
    } else out.push(item);
  }
  return out;
}

function letterBreaks(text: string): number[] {
  const step = text.length > LONG_WORD ? PIECE_OF_LONG_WORD : 1;
  const points: number[] = [];
  for (let point = step; point < text.length; point += step) {
    if (!/^[\p{M}\u200d\udc00-\udfff]/u.test(text.slice(point, point + 1))) points.push(point);
  }
  return points;
}

/** Lets whatever is wider than `width`, and has no place to break, break anywhere. */
export function withBreaksAnywhere(
  items: readonly Item[],
  width: Points,
  joint: Breakpoint,
): Item[] {
  const out: Item[] = [];
  let start = 0;
  let length = 0;
  for (let end = 0; end <= items.length; end++) {
    const boundary = items[end];
    if (boundary && !isBreakable(boundary)) {
      length += boundary.width;
      continue;
    }
    for (let i = start; i < end; i++) {
      const item = items[i] as Item;
      if (length > width && i > start && item.width > 0) out.push(joint);
      if (length > width && item.kind === 'word' && item.nature !== 'fixed')
        pushPieces(out, item, letterBreaks(item.shaped.text), joint);
      else out.push(item);
    }
    if (boundary) out.push(boundary);
    start = end + 1;
    length = 0;
  }
  return out;
}
