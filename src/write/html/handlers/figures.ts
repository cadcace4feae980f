// Floats and panels.
import type { Caption, Points } from '../../../tree/types.ts';
import { classes, element, hasClass, span, style, text, type Content } from '../hast.ts';
import { ems, frameLook, rounded, typeLook, widthOf } from '../measures.ts';
import { State, type Handler } from '../state.ts';
import { blocks } from './flow.ts';

export const float: Handler<'float'> = (state, node) => {
  const content = blocks(state, node.children);
  // HTML allows one caption, first or last. Any other stays a plain block.
  const caption = [content[0], content.at(-1)].find((child) => hasClass(child, 'caption'));
  if (caption) caption.tagName = 'figcaption';
  return element('figure', {}, content);
};

function captionLabel(state: State, { label, design = {} }: Caption): Content {
  if (!label) return [];
  const { separator = ': ', labelStyle } = design;
  const shown = [text(label + separator.trimEnd())];
  return [
    span(
      'caption-label',
      labelStyle ? [element('span', typeLook(state, labelStyle), shown)] : shown,
    ),
    separator.includes('\n') ? element('br', {}) : text(' '),
  ];
}

/** It keeps its share of the line, and yields on a narrow screen. */
function marginOf(state: State, margin: Points): string {
  const share = rounded(Math.min((100 * margin) / state.context.layout.textWidth, 40));
  return `clamp(0%,50% - 12em,${share}%)`;
}

export const caption: Handler<'caption'> = (state, node) => {
  const { align = 'left', alignsShort, margin } = node.design ?? {};
  return element(
    'div',
    {
      className: 'caption',
      style: style(
        alignsShort && `text-align:${align}`,
        margin && `margin-inline:${marginOf(state, margin)}`,
      ),
    },
    [...captionLabel(state, node), ...state.all(node.children)],
  );
};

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
    style: style(
      frame.style,
      (node.width ?? 0) > 1 && `width:${widthOf(state, node.width ?? 0)}`,
      node.height && `min-height:${ems(state, node.height, 0, 30)}`,
    ),
  };
  return element(
    'div',
    properties,
    state.within({ confined: true }, () => blocks(state, node.children)),
  );
};
