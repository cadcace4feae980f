// Runs of blocks, and the plain blocks among them.
import { plainText } from '../../../tree/plain-text.ts';
import type { Block, Paragraph } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { append, classes, type Content, element, style } from '../hast.ts';
import { atSize, ems, fontSize, indentOf, typeLook } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { filledLines } from './fills.ts';
import { formula } from './text.ts';

/** Columns of more characters are taller than a window, and the reader would have to scroll back up. */
const LONGEST_IN_COLUMNS = 3000;

/** Writes blocks, with each run-in heading and its paragraph as one. */
export function blocks(state: State, nodes: readonly Block[]): Content {
  const content: Content = [];
  let runIn: Content | undefined;
  for (const node of nodes) {
    if (node.type === 'heading' && node.runIn) {
      content.push(element('div', { className: 'run-in' }, (runIn = [])));
    } else if (node.type !== 'paragraph' && node.type !== 'verticalSpace' && !isMark(node)) {
      runIn = undefined;
    }
    if (runIn && node.type === 'verticalSpace') continue;
    append(runIn ?? content, state.one(node));
    if (node.type === 'paragraph') runIn = undefined;
  }
  return content;
}

function margins(
  state: State,
  { leftSkip = 0, rightSkip = 0, indent = 0 }: Paragraph,
): string | undefined {
  const hang = Math.min(-indent, leftSkip);
  return style(
    leftSkip > 0 && `padding-left:${indentOf(state, leftSkip)}`,
    rightSkip > 0 && `padding-right:${indentOf(state, rightSkip)}`,
    hang > 0 && `text-indent:calc(-1*${indentOf(state, hang)})`,
  );
}

export const paragraph: Handler<'paragraph'> = (state, node) => {
  const blocksBefore = state.blocksInLines;
  const size = fontSize(state, node.size);
  return atSize(state, node.size, () => {
    const content = filledLines(state, node.children);
    if (content.length === 0) return [];
    const holdsBlock = state.blocksInLines > blocksBefore;
    const className = classes(
      holdsBlock && 'paragraph',
      node.align && `align-${node.align}`,
      (node.indent ?? 0) > 0 && 'indented',
      node.continues && 'continues',
    );
    const properties = { className, style: style(size, margins(state, node)) };
    return element(holdsBlock ? 'div' : 'p', properties, content);
  });
};

export const blockquote: Handler<'blockquote'> = (state, node) =>
  element('blockquote', {}, blocks(state, node.children));

export const thematicBreak: Handler<'thematicBreak'> = () => element('hr', {});

/** An empty block's margin merges with its neighbours', so space for paper never piles up. */
export const verticalSpace: Handler<'verticalSpace'> = (state, node) => {
  const size = node.fill ? state.around.size * 2 : node.skip.size;
  if (size < state.around.size / 2) return [];
  return element('div', { style: `margin-top:${ems(state, size * 1.5, 0, 2.5)}` });
};

export const displayMath: Handler<'math'> = (state, node) => {
  const look = typeLook(state, { size: node.size, color: node.color });
  const className = classes(
    'formula scrolls',
    node.indent !== undefined && 'flush',
    look.className,
  );
  return element('div', { className, style: look.style }, [
    atSize(state, node.size, () => formula(state, node)),
  ]);
};

export const group: Handler<'group'> = (state, node) => {
  const className = node.role === 'titlePage' ? 'title-page' : node.role;
  return element('div', { className }, blocks(state, node.children));
};

export const columns: Handler<'columns'> = (state, node) => {
  const holdsIndex = node.children.some((child) => child.type === 'index');
  if (holdsIndex || plainText(node).length > LONGEST_IN_COLUMNS)
    return blocks(state, node.children);
  const content = state.within({ confined: true }, () => blocks(state, node.children));
  return element(
    'div',
    {
      className: 'columns',
      style: style(
        `column-count:${Number(node.count)}`,
        node.rule && 'column-rule:1px solid var(--border)',
      ),
    },
    content,
  );
};
