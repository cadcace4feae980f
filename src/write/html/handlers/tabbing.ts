import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import type { Inline, TabbingLine } from '../../../tree/types.ts';
import { classes, element, style } from '../hast.ts';
import { atSize, ems, fontSize } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { cutAfter } from './fills.ts';

/** More stops than any line has: a line's last part may run across all that follow. */
const ALL_STOPS = 99;

function tabbedPart(state: State, line: TabbingLine, part: Inline[], isRight: boolean): Element {
  const isLast = part.at(-1)?.type !== 'tab';
  const properties = {
    colSpan: isLast ? ALL_STOPS : undefined,
    className: classes(isRight && 'align-right'),
    style: style(line.skip && `padding-bottom:${ems(state, line.skip, 0, 2)}`),
  };
  if (!line.hidden) return element('td', properties, state.all(part));
  const pattern = part.map((node) =>
    node.type === 'space'
      ? '\u2002'.repeat(Math.min(80, Math.max(0, (2 * node.width) / state.around.size)))
      : plainText(node),
  );
  return element('td', { ...properties, dataPattern: `${pattern.join('')} ` });
}

export const tabbingLine: Handler<'tabbingLine'> = (state, node) => {
  const parts = cutAfter(node.children, (child) => child.type === 'tab');
  const cells = parts.map((part, index) => {
    const before = parts[index - 1]?.at(-1);
    return tabbedPart(state, node, part, before?.type === 'tab' && before.action === 'right');
  });
  return element('tr', { className: classes(node.hidden && 'stops') }, cells);
};

export const tabbing: Handler<'tabbing'> = (state, node) => {
  const properties = { role: 'presentation', style: fontSize(state, node.size) };
  const lines = state.within({ confined: true }, () =>
    atSize(state, node.size, () => state.all(node.children)),
  );
  return element('div', { className: 'tabbing scrolls' }, [element('table', properties, lines)]);
};
