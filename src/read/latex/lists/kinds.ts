import type { Tokens } from '../../tex/tokens.ts';
import { configureDescription, configureEnumerate, configureItemize } from '../kernel/lists.ts';
import type { Latex } from '../latex.ts';
import { estimateWidth } from '../measure.ts';
import { beginRunInList } from './run-in.ts';

export type ListKind = 'itemize' | 'enumerate' | 'description';

export const TIGHT = '\\topsep\\z@\\itemsep\\z@\\parsep\\z@';

/** Sets up a list as the class does. Returns the counter of an enumeration. */
export function configureKind(latex: Latex, kind: ListKind): string | undefined {
  if (kind === 'enumerate') return configureEnumerate(latex);
  if (kind === 'itemize') configureItemize(latex);
  else configureDescription(latex);
  return undefined;
}

export function beginRunIn(
  latex: Latex,
  kind: ListKind,
  configure: () => string | undefined,
  joint?: () => Tokens | undefined,
  lastJoint?: Tokens,
): () => void {
  latex.defineMacros({ 'makelabel#1': '#1' });
  const counter = configure();
  if (kind === 'description') latex.defineMacros({ 'makelabel#1': '\\textbf{#1}' });
  return beginRunInList(latex, counter, joint?.(), lastJoint);
}

/** Widens the margin, if need be, to hold a label like this one. */
export function makeRoomFor(latex: Latex, label: Tokens, exactly = false): void {
  const width = estimateWidth(latex.inline(label), latex.style.size);
  if (!exactly && width <= latex.length('labelwidth')) return;
  latex.setLength('labelwidth', width);
  latex.setLength('leftmargin', width + latex.length('labelsep'));
}
