import type { Locator } from '../types.ts';

/** One place that an index entry names, in document order. */
export interface Occurrence {
  locator: Locator;
  line?: number | undefined;
  range?: 'open' | 'close' | undefined;
}

/** As in makeindex, three lines in a row make a range and two do not. */
const SHORTEST_RANGE = 3;

function placeOf({ target, label }: Locator): NonNullable<Locator['until']> {
  return { target, label };
}

/** Joins each open range to its close. One that never closes is a single place. */
function pairRanges(occurrences: readonly Occurrence[]): Occurrence[] {
  const kept: Occurrence[] = [];
  let open: { locator: Locator; at: number } | undefined;
  for (const occurrence of occurrences) {
    const { locator, range } = occurrence;
    if (range === 'close' && open) {
      const { role } = open.locator;
      open.locator.until = placeOf(locator);
      for (const inside of kept.splice(open.at))
        if (inside.locator.role !== role) kept.push(inside);
      open = undefined;
      continue;
    }
    kept.push(occurrence);
    if (range === 'open') open ??= { locator, at: kept.length };
  }
  return kept;
}

/** Names each place once for each role. A line that defines a name is not also a use of it. */
function withoutRepeats(occurrences: readonly Occurrence[]): Occurrence[] {
  const defining = new Set<string>();
  for (const { locator } of occurrences)
    if (locator.role === 'definition') defining.add(locator.target);
  const seen = new Set<string>();
  return occurrences.filter(({ locator: { role, target } }) => {
    const key = `${role} ${target}`;
    if (seen.has(key) || (role === 'use' && defining.has(target))) return false;
    seen.add(key);
    return true;
  });
}

function continues(last: Occurrence | undefined, next: Occurrence): boolean {
  if (last?.line === undefined || next.line !== last.line + 1) return false;
  return [last, next].every(
    ({ locator }) => locator.role === 'use' && !locator.byPage && !locator.until,
  );
}

export function locatorsOf(occurrences: readonly Occurrence[]): Locator[] {
  const runs: Occurrence[][] = [];
  for (const occurrence of withoutRepeats(pairRanges(occurrences))) {
    const run = runs.at(-1);
    if (run && continues(run.at(-1), occurrence)) run.push(occurrence);
    else runs.push([occurrence]);
  }
  return runs.flatMap((run) => {
    const locators = run.map(({ locator }) => locator);
    if (run.length < SHORTEST_RANGE) return locators;
    return { ...(locators[0] as Locator), until: placeOf(locators.at(-1) as Locator) };
  });
}
