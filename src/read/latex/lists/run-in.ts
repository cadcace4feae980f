import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { stepForReference } from '../kernel/counters.ts';
import type { Latex } from '../latex.ts';

/** Makes `\item` go on in the same paragraph, with `joint` between the items. */
export function beginRunInList(
  latex: Latex,
  counter: string | undefined,
  joint: Tokens = [],
): () => void {
  let isFirst = true;
  latex.defineCommand('item', ['optional'], (label) => {
    if (!isFirst) latex.run('\\unskip', joint, ' ');
    isFirst = false;
    if (counter && !label) stepForReference(latex, counter);
    latex.push('{\\makelabel', braced(label ?? [cs('@itemlabel')]), '}~\\ignorespaces');
  });
  latex.push('\\ignorespaces');
  return () => latex.run('\\unskip');
}
