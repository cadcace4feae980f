// A command from a package that we lack may read its text verbatim, or open what another ends.
// What then looks like a mistake is no fault of the document's.
import type { Place } from '../../../messages/report.ts';
import { perDocument } from '../binding.ts';
import { environmentOf } from '../kernel/open-environments.ts';
import { causeOf, entryOf, type Report } from '../message-filters.ts';
import type { Latex } from '../latex.ts';

const gaps = perDocument(() => ({
  lacksPackage: false,
  /** What was unknown on each line. */
  unknown: new Map<string, string>(),
}));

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

/** The unknown command or environment that may have caused an error. */
function gapBehind(latex: Latex, place: Place | undefined, reach: number): string | undefined {
  for (let above = 0; place && above <= reach; above++) {
    const name = gaps(latex).unknown.get(lineOf(place, above));
    if (name) return name;
  }
  return latex.engine.scope.groups
    .map(environmentOf)
    .findLast((name) => name !== undefined && !latex.engine.meaningOf(name));
}

/** Notes what is missing, and turns the errors that may follow from it into warnings. */
export function excuseGaps(latex: Latex, report: Report): Report {
  const { kind, severity, fileFault } = entryOf(report);
  const { fields, place } = report;
  if (kind === 'missing-package') noteLack(latex);
  if (!lacksPackage(latex)) return report;
  if (kind === 'unknown-name' && place) {
    gaps(latex).unknown.set(lineOf(place), String(Object.values(fields)[0]));
  }
  const mayFollow = severity === 'error' && (kind === 'unbalanced' || kind === 'misreading');
  // A file is text that is missing, unless it is named within what may be an argument.
  const isInArgument = latex.engine.scope.current?.kind === 'brace';
  const reach = fileFault && !isInArgument ? 0 : REACH;
  const name = mayFollow ? gapBehind(latex, place, reach) : undefined;
  return name ? { id: 'misread-text', fields: { name, cause: causeOf(report) }, place } : report;
}
