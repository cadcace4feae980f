import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { stepForReference } from '../kernel/counters.ts';
import type { Inline, Styled } from '../../../tree/types.ts';
import type { Latex } from '../latex.ts';

/** The space that follows a joint is added apart. */
function jointOf(latex: Latex, code: Tokens): Inline[] {
  return latex.inline([cs('relax'), ...code, cs('unskip')]);
}

/** Makes `\item` go on in the same paragraph, with `joint` between the items. */
export function beginRunInList(
  latex: Latex,
  counter: string | undefined,
  joint: Tokens = [],
  lastJoint?: Tokens,
): () => void {
  let isFirst = true;
  /** Which item is the last shows only at the end. */
  let latestJoint: Styled | undefined;
  latex.defineCommand('item', ['optional'], (label) => {
    if (!isFirst && lastJoint) {
      latex.run('\\unskip');
      latestJoint = { type: 'styled', children: jointOf(latex, joint) };
      latex.tree.inline(latestJoint);
      latex.run(' ');
    } else if (!isFirst) latex.run('\\unskip', joint, ' ');
    isFirst = false;
    if (counter && !label) stepForReference(latex, counter);
    latex.push('{\\makelabel', braced(label ?? [cs('@itemlabel')]), '}~\\ignorespaces');
  });
  latex.push('\\ignorespaces');
  return () => {
    latex.run('\\unskip');
    if (latestJoint) latestJoint.children = jointOf(latex, lastJoint ?? []);
  };
}
