// Floats, pictures and panels.
import type { Image } from '../../../tree/types.ts';
import { classes, element, hasClass, span, style, text } from '../hast.ts';
import { frameLook, rounded, widthOf } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { blocks } from './flow.ts';

const MEDIA_TYPES = new Set(['image/png', 'image/jpeg', 'image/svg+xml']);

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

/** The box that a turned picture needs, and the picture's width as a share of it. */
function turnedStyles(state: State, { width = 0, height = 0, angle = 0 }: Image): [string, string] {
  const sine = Math.abs(Math.sin((angle * Math.PI) / 180));
  const cosine = Math.abs(Math.cos((angle * Math.PI) / 180));
  const [across, down] = [width * cosine + height * sine, width * sine + height * cosine];
  return [
    `width:${widthOf(state, across)};aspect-ratio:${rounded(across)}/${rounded(down)}`,
    `width:${rounded((100 * width) / across)}%;rotate:${rounded(-angle)}deg`,
  ];
}

/** SVG too goes through `img`, where its scripts do not run and it can load nothing. */
export const image: Handler<'image'> = (state, node) => {
  const { width, height, content, mediaType = '' } = node;
  const alt = node.alt ?? node.url;
  const widthStyle = width && `width:${widthOf(state, width)}`;
  if (content === undefined || !MEDIA_TYPES.has(mediaType)) {
    return element('span', { className: 'missing-picture', style: style(widthStyle) }, [
      text(alt || node.url),
    ]);
  }
  const picture = { src: `data:${mediaType};base64,${content}`, alt, title: node.title };
  if (node.angle && width && height) {
    const [outer, inner] = turnedStyles(state, node);
    return element('span', { className: 'turned', style: outer }, [
      element('img', { ...picture, style: inner }),
    ]);
  }
  const shape = width && height && `aspect-ratio:${rounded(width)}/${rounded(height)}`;
  return element('img', { ...picture, style: style(widthStyle, shape) });
};
