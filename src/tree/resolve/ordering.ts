import { unicodePattern } from '../../unicode-pattern.ts';

const SYMBOLS = 'Symbols';
const NUMBERS = 'Numbers';
const ACCENT = unicodePattern(String.raw`\p{M}`, 'g');
const INITIAL = unicodePattern(String.raw`^\p{L}`);

/** A sort key, prepared once for the many comparisons of a sort. */
export interface Collated {
  /** The title of its group: "Symbols", "Numbers" or a capital letter. */
  group: string;
  rank: number;
  folded: string;
  exact: string;
}

export function compareText(one: string, other: string): number {
  return one < other ? -1 : Number(one > other);
}

/** As in makeindex: signs, then words that start with a digit, then numbers, then letters. */
export function collate(exact: string): Collated {
  const folded = exact.normalize('NFD').replace(ACCENT(exact), '').toLowerCase();
  const letter = INITIAL(folded).exec(folded)?.[0];
  if (letter) return { group: letter.toUpperCase(), rank: 3, folded, exact };
  if (/^\d+$/.test(folded)) return { group: NUMBERS, rank: 2, folded, exact };
  return { group: SYMBOLS, rank: Number(/^\d/.test(folded)), folded, exact };
}

/** Case and accents count only between keys that are otherwise the same. */
export function compareKeys(one: Collated, other: Collated): number {
  return (
    one.rank - other.rank ||
    (one.group === NUMBERS ? Number(one.folded) - Number(other.folded) : 0) ||
    compareText(one.folded, other.folded) ||
    compareText(one.exact, other.exact)
  );
}

function versionParts(version: string): string[] {
  return (
    version
      .toLowerCase()
      .replace(/^v(?=[\s.]?\d)[\s.]?/, '')
      .match(/\d+|\D+/g) ?? []
  );
}

/** v1.9 comes before v1.10. Digits after a zero are a fraction, so v1.05 comes before v1.1. */
export function compareVersions(one: string, other: string): number {
  const [ours, theirs] = [versionParts(one), versionParts(other)];
  for (const [i, part] of ours.entries()) {
    const against = theirs[i];
    if (against === undefined) return 1;
    const whole = /^[1-9]/.test(part) && /^[1-9]/.test(against);
    const order = (whole ? part.length - against.length : 0) || compareText(part, against);
    if (order !== 0) return order;
  }
  return ours.length - theirs.length || compareText(one, other);
}
