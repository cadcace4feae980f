import type { StructuredPatchHunk } from 'diff';
import { trimSpaces } from '../scan.ts';

/** Replaces `removed` lines of the extracted file from the index `at`. */
export interface Change {
  at: number;
  removed: number;
  added: string[];
}

export interface Misfit {
  /** The hunk's index in the patch. */
  hunk: number;
  cause: string;
}

interface Pattern {
  /** Where the hunk says that it starts, from 0. */
  start: number;
  old: string[];
  /** Counted from the hunk's start. */
  changes: Change[];
}

export const MATCHINGS = ['exact', 'anyspace', 'nonspace', 'none'] as const;
/** How alike a line of the patch and one of the code must be, in docstrip::util's words. */
export type Matching = (typeof MATCHINGS)[number];

/** Gives the part of a line that counts when lines are compared. */
type Compared = (line: string) => string;

export function comparedPart(options: { matching?: Matching; trimLines?: boolean }): Compared {
  const trim: Compared = options.trimLines === false ? (line) => line : trimSpaces;
  const ways: Record<Matching, Compared> = {
    exact: trim,
    anyspace: (line) => trim(line.replace(/\s+/g, ' ')),
    nonspace: (line) => line.replace(/\s+/g, ''),
    none: () => '',
  };
  return ways[options.matching ?? 'exact'];
}

/** What a preamble or postamble looks like: context that is in no source. */
const AMBLE_LINE = /^(?:[%#;]|--|\/\/|\\endinput$|$)/;

function patternOf(hunk: StructuredPatchHunk, compared: Compared): Pattern {
  const old: string[] = [];
  const changes: Change[] = [];
  let change: Change | undefined;
  for (const line of hunk.lines) {
    const sign = line[0];
    if (sign === '\\') continue;
    if (sign !== '+' && sign !== '-') change = undefined;
    else if (!change) changes.push((change = { at: old.length, removed: 0, added: [] }));
    if (sign === '+') change!.added.push(line.slice(1));
    else old.push(compared(line.slice(1)));
    if (sign === '-') change!.removed++;
  }
  return { start: hunk.oldStart - 1, old, changes };
}

class Extraction {
  private readonly lines: string[];
  private readonly places = new Map<string, number[]>();

  constructor(lines: string[]) {
    this.lines = lines;
    this.lines.forEach((line, index) => {
      const places = this.places.get(line);
      if (places) places.push(index);
      else this.places.set(line, [index]);
    });
  }

  /** Context may hang over either end, into the preamble or the postamble. Changes may not. */
  fits({ old, changes }: Pattern, start: number): boolean {
    const { lines } = this;
    if (old.length > 0 && (start >= lines.length || start + old.length <= 0)) return false;
    return (
      old.every((line, index) => {
        const actual = lines[start + index];
        return actual === undefined ? AMBLE_LINE.test(line) : actual === line;
      }) &&
      changes.every(({ at, removed }) => start + at >= 0 && start + at + removed <= lines.length)
    );
  }

  /** Every start at which the hunk fits, tried only where its rarest line of code stands. */
  search(pattern: Pattern): number[] {
    const known = pattern.old
      .map((line, index) => ({ line, index, places: this.places.get(line) ?? [] }))
      .filter(({ places }) => places.length > 0)
      .sort((one, other) => one.places.length - other.places.length);
    const rarest = known.find(({ line }) => !AMBLE_LINE.test(line)) ?? known[0];
    const starts = rarest?.places.map((place) => place - rarest.index) ?? [];
    return starts.filter((start) => this.fits(pattern, start));
  }

  /** How far the patch's line numbers are off, as they are when the file had a preamble. */
  offsetOf(patterns: Pattern[]): number {
    if (patterns.every((pattern) => this.fits(pattern, pattern.start))) return 0;
    for (const pattern of patterns) {
      const starts = this.search(pattern);
      if (starts.length === 1) return starts[0]! - pattern.start;
    }
    return 0;
  }
}

/** Finds each hunk in the extracted lines. A hunk that moved must fit in one place only. */
export function locate(
  hunks: StructuredPatchHunk[],
  lines: string[],
  compared: Compared,
): { changes: Change[]; misfits: Misfit[] } {
  const extraction = new Extraction(lines.map(compared));
  const patterns = hunks.map((hunk) => patternOf(hunk, compared));
  const changes: Change[] = [];
  const misfits: Misfit[] = [];
  let offset = extraction.offsetOf(patterns);
  patterns.forEach((pattern, hunk) => {
    const expected = pattern.start + offset;
    const starts = extraction.fits(pattern, expected) ? [expected] : extraction.search(pattern);
    const [start] = starts;
    const last = changes.at(-1);
    if (start === undefined) misfits.push({ hunk, cause: 'does not match the extracted code' });
    else if (starts.length > 1) misfits.push({ hunk, cause: `fits in ${starts.length} places` });
    else if (last && start + (pattern.changes[0]?.at ?? Infinity) < last.at + last.removed) {
      misfits.push({ hunk, cause: 'overlaps the hunk before it' });
    } else {
      offset = start - pattern.start;
      for (const change of pattern.changes) changes.push({ ...change, at: start + change.at });
    }
  });
  return { changes, misfits };
}
