// A box, note or table that is never closed takes in the rest of the document. That shows only at
// the end, so the document is read again, and this time the box ends with its first paragraph.
import type { Group } from '../../tex/scope.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { endEnvironmentsTo } from '../kernel/environments.ts';
import { environmentOf } from '../kernel/open-environments.ts';

const ENCLOSING = /^(?:tabular|tabulary|longtable|array|tabbing|lrbox|minipage|figure|table)[x*]?$/;

export const unclosedBoxes = perDocument(() => ({
  /** From the first reading. */
  known: new Set<string>() as ReadonlySet<string>,
  found: new Set<string>(),
}));

const keyOf = ({ opened }: Group): string => `${opened?.line}:${opened?.column} ${opened?.file}`;

function isBox(group: Group): boolean {
  const name = environmentOf(group);
  return name === undefined ? group.kind === 'brace' && !!group.closing : ENCLOSING.test(name);
}

/** Notes the boxes among the groups that are still open above `depth` as the document ends. */
export function noteUnclosedBoxes(latex: Latex, depth: number): void {
  for (const group of latex.engine.scope.groups.slice(depth)) {
    if (isBox(group)) unclosedBoxes(latex).found.add(keyOf(group));
  }
}

/** At the end of a paragraph, ends the boxes that are known to have no end of their own. */
export function endUnclosedBoxes(latex: Latex): void {
  const { known } = unclosedBoxes(latex);
  if (known.size === 0 || !latex.engine.input.directSource) return;
  const depth = latex.engine.scope.groups.findIndex(
    (group) => isBox(group) && known.has(keyOf(group)),
  );
  if (depth >= 0) endEnvironmentsTo(latex, depth);
}
