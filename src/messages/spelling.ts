// Finds what a misspelt name was meant to be. A slip swaps two letters, or drops, adds or changes one.
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Whether at most `slips` make one name of the other. */
export function isWithinSlips(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let i = 0;
  while (a[i] === b[i]) i++;
  const restFits = (x: number, y: number): boolean =>
    isWithinSlips(a.slice(i + x), b.slice(i + y), slips - 1);
  const isSwapped = a[i] === b[i + 1] && a[i + 1] === b[i];
  return restFits(1, 1) || restFits(1, 0) || restFits(0, 1) || (isSwapped && restFits(2, 2));
}

/** Every name one slip away, the likeliest first: for names that can be tried but not listed. */
export function neighbours(name: string): string[] {
  const atEach = (edit: (head: string, tail: string) => string | string[]): string[] =>
    [...name, ''].flatMap((_, i) => edit(name.slice(0, i), name.slice(i)));
  return [
    ...atEach((head, tail) => head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2)),
    ...atEach((head, tail) => head + tail.slice(1)),
    ...atEach((head, tail) => LETTERS.map((letter) => head + letter + tail)),
    ...atEach((head, tail) => LETTERS.map((letter) => head + letter + tail.slice(1))),
  ];
}

/** A document's suggestions. After `most`, it is using a package that we lack, not misspelling. */
export class Suggestions {
  private readonly known = new Map<string, string | undefined>();
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  for(name: string, search: () => string | undefined): string | undefined {
    if (!this.known.has(name) && this.known.size < this.most) this.known.set(name, search());
    return this.known.get(name);
  }
}
