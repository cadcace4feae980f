// Slips of the fingers, for suggesting what was meant.

/** The fewest letters to add, drop, change or swap with a neighbour, to make one word of another. */
export function slipsBetween(a: string, b: string): number {
  let before: number[] = [];
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = (row[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? (before[j - 2] as number) + 1 : Infinity;
      next.push(Math.min(change, swap, (row[j] as number) + 1, (next[j - 1] as number) + 1));
    }
    [before, row] = [row, next];
  }
  return row[b.length] as number;
}

/** A word of this length may have a second slip and still be known. */
const LONG_WORD = 8;
const LONGEST_WORD = 200;

/** The name that `word` is likeliest to be a misspelling of, if any is near enough. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  if (word.length < 3 || word.length > LONGEST_WORD) return undefined;
  let most = word.length < LONG_WORD ? 1 : 2;
  let best: string | undefined;
  for (const name of names) {
    if (name === word || Math.abs(name.length - word.length) > most) continue;
    const slips = slipsBetween(word.toLowerCase(), name.toLowerCase());
    if (slips <= most) [best, most] = [name, slips - 1];
  }
  return best;
}
