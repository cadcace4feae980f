import type { Element } from 'hast';
import { report } from '../../../messages/report.ts';
import { renderPage } from '../../../pictures/pdf/pages.ts';
import { turnedDepth, turnedSize } from '../../../tree/geometry.ts';
import type { Crop, Image } from '../../../tree/types.ts';
import { element, style, text } from '../hast.ts';
import { rounded, widthOf } from '../measures.ts';
import type { Handler, State } from '../state.ts';

const MEDIA_TYPES = new Set(['image/png', 'image/jpeg', 'image/svg+xml']);
/** A PDF picture is drawn with over two pixels for each of the page's, so it is sharp on any screen. */
const PDF_PIXELS = { perPoint: 4, least: 200, most: 4_000_000 };
/** A photograph that takes more than this is drawn at half the resolution. */
const LARGE_PNG_BYTES = 1_500_000;

const drawnPages = new WeakMap<State, Map<string, Map<string, string | undefined>>>();

function drawPage(state: State, node: Image, content: string): string | undefined {
  const { width = PDF_PIXELS.least, height = width, crop } = node;
  const wanted = Math.max(PDF_PIXELS.perPoint, PDF_PIXELS.least / Math.max(width, height));
  const density = Math.min(wanted, Math.sqrt(PDF_PIXELS.most / (width * height)));
  const bytes = Buffer.from(content, 'base64');
  const draw = (scale: number): Buffer =>
    renderPage(bytes, Math.ceil(width * scale), Math.ceil(height * scale), crop);
  try {
    const png = draw(density);
    return `data:image/png;base64,${(png.length > LARGE_PNG_BYTES ? draw(density / 2) : png).toString('base64')}`;
  } catch (error) {
    report(
      state.context.file,
      'picture-unreadable',
      { name: node.url, cause: (error as Error).message },
      node.position,
    );
    return undefined;
  }
}

function sourceOf(state: State, node: Image): string | undefined {
  const { content, mediaType = '' } = node;
  if (content === undefined) return undefined;
  if (MEDIA_TYPES.has(mediaType)) return `data:${mediaType};base64,${content}`;
  if (mediaType !== 'application/pdf') return undefined;
  if (!drawnPages.has(state)) drawnPages.set(state, new Map());
  const pages = drawnPages.get(state)!;
  if (!pages.has(content)) pages.set(content, new Map());
  const [sizes, key] = [pages.get(content)!, [node.width, node.height, node.crop].join()];
  if (!sizes.has(key)) sizes.set(key, drawPage(state, node, content));
  return sizes.get(key);
}

/** The box that a turned picture needs, and the picture's width as a share of it. */
function turnedStyles(state: State, node: Image): [string, string] {
  const { width = 0, angle = 0 } = node;
  const [across, down] = turnedSize(node);
  const depth = turnedDepth(node);
  const hang =
    depth > 0.5
      ? `;vertical-align:calc(${rounded(-depth / across)}*${widthOf(state, across)})`
      : '';
  return [
    `width:${widthOf(state, across)};aspect-ratio:${rounded(across)}/${rounded(down)}${hang}`,
    `width:${rounded((100 * width) / across)}%;rotate:${rounded(-angle)}deg`,
  ];
}

/** Where the whole picture lies in the window that a crop leaves. */
function croppedStyle([left, top, right, bottom]: Crop): string {
  const [across, down] = [1 - left - right, 1 - top - bottom];
  const shares = { left: -left / across, top: -top / down, width: 1 / across, height: 1 / down };
  return Object.entries(shares)
    .map(([name, share]) => `${name}:${rounded(100 * share)}%`)
    .join(';');
}

/** SVG too goes through `img`, where its scripts do not run and it can load nothing. */
export const image: Handler<'image'> = (state, node) => {
  const { width, height, crop } = node;
  const alt = node.alt ?? node.url;
  const widthStyle = width && `width:${widthOf(state, width)}`;
  const src = sourceOf(state, node);
  if (src === undefined) {
    return element('span', { className: 'missing-picture', style: style(widthStyle) }, [
      text(alt || node.url),
    ]);
  }
  const picture = { src, alt, title: node.title };
  if (!width || !height) return element('img', { ...picture, style: style(widthStyle) });
  const level = (size: string): Element => {
    const shape = `${size};aspect-ratio:${rounded(width)}/${rounded(height)}`;
    if (!crop || node.mediaType === 'application/pdf')
      return element('img', { ...picture, style: shape });
    return element('span', { className: 'cropped', style: shape }, [
      element('img', { ...picture, style: croppedStyle(crop) }),
    ]);
  };
  if (!node.angle) return level(`width:${widthOf(state, width)}`);
  const [outer, inner] = turnedStyles(state, node);
  return element('span', { className: 'turned', style: outer }, [level(inner)]);
};
