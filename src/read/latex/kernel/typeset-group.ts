// Arguments that are typeset as they are read.
import type { Inline } from '../../../tree/types.ts';
import { nextNonSpace } from '../../tex/arguments.ts';
import { Catcode, categoryOf, CLOSE, END } from '../../tex/tokens.ts';
import type { Frame as BuilderFrame } from '../build/builder.ts';
import type { Latex } from '../latex.ts';

/** Opens a group whose `}` is still to come, with the frame that `open` makes closing at its end. */
export function beginFramedGroup(
  latex: Latex,
  open: () => BuilderFrame,
  closed?: () => void,
): void {
  const group = latex.engine.beginGroup('brace');
  const frame = open();
  group.closing = () => latex.tree.close(frame);
  group.closed = closed;
}

/** Typesets the next argument as it is read, so that changes of category code work inside it. */
export function typesetGroup(latex: Latex, open: () => BuilderFrame, closed?: () => void): void {
  const { engine } = latex;
  const first = nextNonSpace(engine);
  const isGroup = categoryOf(engine.resolved(first)) === Catcode.beginGroup;
  if (!isGroup) latex.push(first === END ? [] : [first], [CLOSE]);
  beginFramedGroup(latex, open, closed);
}

/** Typesets the next argument as one line, and hands over its nodes once its group has ended. */
export function typesetLine(latex: Latex, use: (nodes: Inline[]) => void): void {
  let gathered: Inline[] = [];
  typesetGroup(
    latex,
    () => latex.tree.openInline((nodes) => (gathered = nodes)),
    () => use(gathered),
  );
}
