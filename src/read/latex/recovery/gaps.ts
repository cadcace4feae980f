// A command from a package that we lack may read its text verbatim, or open what another ends.
// What then looks like a mistake is no fault of the document's.
import { catalogue, type MessageId } from '../../../messages/catalogue.ts';
import type { Place } from '../../../messages/report.ts';
import { perDocument } from '../binding.ts';
import { environmentOf } from '../kernel/environments.ts';
import type { Latex } from '../latex.ts';

const gaps = perDocument(() => ({
  lacksPackage: false,
  /** What was unknown on each line. */
  unknown: new Map<string, string>(),
}));

const MISREAD = /^(?:unclosed-|unopened-|extra-|missing-|runaway|misplaced-|illegal-)/;
/** An argument seldom runs over more lines than this. */
const REACH = 3;
const lineOf = (place: Place, above = 0): string => `${place.line - above} ${place.file}`;

/** Whether the document has asked for a class or package that could not be had, or not be run. */
export function lacksPackage(latex: Latex): boolean {
  return gaps(latex).lacksPackage;
}

export function noteLack(latex: Latex): void {
  gaps(latex).lacksPackage = true;
}

/** Notes what a message says is missing. */
export function noteGap(latex: Latex, id: MessageId, fields: object, place?: Place): void {
  const state = gaps(latex);
  if (place && state.lacksPackage && /^unknown-(?:command|environment)$/.test(id)) {
    state.unknown.set(lineOf(place), String(Object.values(fields)[0]));
  }
}

/** The unknown command or environment that may have caused an error. */
export function gapBehind(latex: Latex, id: MessageId, place?: Place): string | undefined {
  const { lacksPackage: isLacking, unknown } = gaps(latex);
  if (!isLacking || catalogue[id].severity !== 'error' || !MISREAD.test(id)) return undefined;
  for (let above = 0; place && above <= REACH; above++) {
    const name = unknown.get(lineOf(place, above));
    if (name) return name;
  }
  return latex.engine.scope.groups
    .map(environmentOf)
    .findLast((name) => name !== undefined && !latex.engine.meaningOf(name));
}
