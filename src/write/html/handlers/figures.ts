// Floats and panels.
import { classes, element, hasClass, span, style, text } from '../hast.ts';
import { frameLook, widthOf } from '../measures.ts';
import type { Handler } from '../state.ts';
import { blocks } from './flow.ts';

export const float: Handler<'float'> = (state, node) => {
  const content = blocks(state, node.children);
  // HTML allows one caption, first or last. Any other stays a plain block.
  const caption = [content[0], content.at(-1)].find((child) => hasClass(child, 'caption'));
  if (caption) caption.tagName = 'figcaption';
  return element('figure', {}, content);
};

export const caption: Handler<'caption'> = (state, node) =>
  element('div', { className: 'caption' }, [
    ...(node.label ? [span('caption-label', [text(`${node.label}:`)]), text(' ')] : []),
    ...state.all(node.children),
  ]);

export const panel: Handler<'panel'> = (state, node) => {
  state.blocksInLines++;
  const frame = frameLook(state, node.frame);
  const properties = {
    className: classes(
      'panel',
      frame.className,
      node.baseline && `baseline-${node.baseline}`,
      node.placement && `placed-${node.placement}`,
    ),
    style: style(frame.style, node.width !== undefined && `width:${widthOf(state, node.width)}`),
  };
  return element(
    'div',
    properties,
    state.within({ confined: true }, () => blocks(state, node.children)),
  );
};
