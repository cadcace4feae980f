// Draws an SVG picture as a PDF form. It reads no other file, and makes no link.
import { dataOf } from '../../../pictures/address.ts';
import { rasterInches } from '../../../pictures/header.ts';
import { rasterHeader } from '../../../pictures/raster.ts';
import { svgSize, svgSource, type SvgSize } from '../../../pictures/svg-source.ts';
import type { PdfObject } from '../paint/pdfkit.ts';
import { rasterForm } from '../paint/raster.ts';
import {
  Canvas,
  clipTo,
  lengthIn,
  NOTHING,
  operands,
  transformed,
  within,
  type Drawn,
  type Ledger,
  type Place,
  type SvgTarget,
} from './canvas.ts';
import { parseSvg, type SvgElement } from './document.ts';
import { survivesFilter, withEffects } from './effects.ts';
import { IDENTITY, translation } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';
import {
  areaAround,
  cornersOf,
  fitting,
  onto,
  parseTransform,
  parseViewBox,
  product,
  type Area,
} from './geometry.ts';
import { flood, paintOrder } from './ink.ts';
import { drawLabel } from './labels.ts';
import { boundsOf, boxOf, outlineOf } from './outlines.ts';
import { drawShape } from './shapes.ts';
import { colorOf, initialStyle, property } from './style.ts';
import { drawText } from './text.ts';

const MAX_SVG_BYTES = 10_000_000;
/** Elements that draw nothing where they stand. */
const UNSEEN =
  /^(?:defs|symbol|style|script|title|desc|metadata|marker|mask|clipPath|pattern|filter|view|set|font|font-face|color-profile|cursor|animate\w*|\w+Gradient|flowRoot)$/;
const ORIGINS: Record<string, string> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
};
const XHTML = 'http://www.w3.org/1999/xhtml';

function inside(place: Place, matrix: Matrix, draw: (place: Place) => Drawn): Drawn {
  if (matrix === IDENTITY) return draw(place);
  const inner = within(place, matrix);
  return inner ? transformed(matrix, draw(inner)) : NOTHING;
}

function drawAll(canvas: Canvas, elements: SvgElement[], place: Place): Drawn {
  const drawn = elements.map((element) => canvas.draw(element, place));
  return {
    operators: drawn.reduce((all, { operators }) => all + operators, ''),
    bounds: areaAround(drawn.flatMap(({ bounds }) => (bounds ? cornersOf(bounds) : []))),
  };
}

/** The content of an `svg` or a `symbol`, fitted into `port`. */
function drawViewport(canvas: Canvas, element: SvgElement, place: Place, port: Area): Drawn {
  const viewBox = parseViewBox(property(place.style, 'viewBox'));
  const fit = fitting(viewBox, port, property(place.style, 'preserveAspectRatio'));
  const drawn = inside({ ...place, viewport: viewBox ?? port }, fit, (inner) =>
    drawAll(canvas, element.children, inner),
  );
  if (/visible|auto/.test(property(place.style, 'overflow') ?? '')) return drawn;
  return { ...drawn, operators: `q ${clipTo(port)}\n${drawn.operators}Q\n` };
}

function drawUse(canvas: Canvas, element: SvgElement, place: Place): Drawn {
  const address = element.attributes.get('href') ?? '#';
  const used = canvas.find(address);
  if (!address.trim().startsWith('#')) canvas.leaveOut('a part of another file');
  if (!used) return NOTHING;
  if (used.name !== 'symbol' && used.name !== 'svg') return canvas.draw(used, place);
  const own = { ...place, style: canvas.style(used, place.style) };
  const port = boxOf(own, place.viewport.width, place.viewport.height);
  const { width, height } = boxOf(place, port.width, port.height);
  const draw = (inner: Place): Drawn =>
    drawViewport(canvas, used, inner, { ...port, width, height });
  return canvas.once(used, () => withEffects(canvas, own, draw)) ?? NOTHING;
}

/** A form in the unit square, and its natural size. */
function innerPicture(canvas: Canvas, bytes: Buffer): [PdfObject, SvgSize] {
  canvas.spend(bytes.length / 10);
  const raster = rasterHeader(bytes);
  if (!raster) return drawPicture(canvas.target, bytes, canvas.ledger);
  const [width = 0, height = 0] = rasterInches(raster, [1, 1]);
  return [rasterForm(canvas.target.file, bytes), { width, height }];
}

const innerPictures = new WeakMap<SvgElement, [PdfObject, SvgSize] | undefined>();

function drawImage(canvas: Canvas, element: SvgElement, place: Place): Drawn {
  if (!innerPictures.has(element)) {
    innerPictures.set(element, undefined);
    const bytes = dataOf(element.attributes.get('href') ?? '');
    try {
      if (bytes) innerPictures.set(element, innerPicture(canvas, bytes));
      else canvas.leaveOut('a picture in another file');
    } catch (error) {
      canvas.leaveOut(`a picture inside it (${(error as Error).message})`);
    }
  }
  const [form, natural] = innerPictures.get(element) ?? [];
  if (!natural || paintOrder(place).length === 0) return NOTHING;
  const given = boxOf(place);
  const scale = given.width / natural.width || given.height / natural.height || 1;
  const port = boxOf(place, natural.width * scale, natural.height * scale);
  const whole = { x: 0, y: 0, ...natural };
  const fit = product(
    fitting(whole, port, property(place.style, 'preserveAspectRatio')),
    onto(whole),
  );
  const operators = `q ${clipTo(port)} ${operands(fit)} cm ${canvas.name('XObject', form)} Do Q\n`;
  return { operators, bounds: port };
}

/** The conditions that a browser set to English would meet. */
function applies({ attributes, isSvg }: SvgElement): boolean {
  const languages = attributes.get('systemLanguage') ?? 'en';
  return (
    isSvg &&
    (attributes.get('requiredExtensions') ?? XHTML) === XHTML &&
    /(?:^|,)\s*en\b/.test(languages)
  );
}

function drawContent(canvas: Canvas, element: SvgElement, place: Place): Drawn {
  const { name, children } = element;
  const outline = outlineOf(element, place);
  if (outline) return drawShape(canvas, name, outline, place);
  if (name === 'g' || name === 'a') return drawAll(canvas, children, place);
  if (name === 'text') return drawText(canvas, element, place);
  if (name === 'use') return drawUse(canvas, element, place);
  if (name === 'image') return drawImage(canvas, element, place);
  if (name === 'foreignObject') return drawLabel(canvas, element, place);
  if (name === 'switch') {
    const chosen = children.filter((child) => applies(child) && !UNSEEN.test(child.name));
    return drawAll(canvas, chosen.slice(0, 1), place);
  }
  if (name === 'svg') {
    const { width, height } = place.viewport;
    return drawViewport(
      canvas,
      element,
      place,
      element.parent ? boxOf(place, width, height) : { x: 0, y: 0, width, height },
    );
  }
  canvas.leaveOut(`the element <${name}>`);
  return NOTHING;
}

function transformOf(element: SvgElement, place: Place): Matrix {
  const list = property(place.style, 'transform');
  if (!list) return IDENTITY;
  const ownBox = /fill|stroke|content|border/.test(property(place.style, 'transform-box') ?? '');
  const box = (ownBox && boundsOf(outlineOf(element, place) ?? [])) || {
    ...place.viewport,
    x: 0,
    y: 0,
  };
  const words = (property(place.style, 'transform-origin') ?? '0 0').split(/\s+/);
  if (words.length === 1) words.push('center');
  if (/top|bottom/.test(words[0]!) || /left|right/.test(words[1]!)) words.reverse();
  const [x = 0, y = 0] = (['width', 'height'] as const).map((side, index) =>
    lengthIn({ ...place, viewport: box }, ORIGINS[words[index]!] ?? words[index], side),
  );
  return product(
    translation(box.x + x, box.y + y),
    parseTransform(list, box),
    translation(-box.x - x, -box.y - y),
  );
}

function drawElement(canvas: Canvas, element: SvgElement, outer: Place): Drawn {
  if (!applies(element) || UNSEEN.test(element.name)) return NOTHING;
  const place = { ...outer, style: canvas.style(element, outer.style) };
  if (property(place.style, 'display') === 'none' || !survivesFilter(canvas, place)) return NOTHING;
  let matrix = transformOf(element, place);
  if (element.name === 'use') {
    const { x, y } = boxOf(place);
    matrix = product(matrix, translation(x, y));
  }
  return inside(place, matrix, (moved) =>
    withEffects(canvas, moved, (inner) => drawContent(canvas, element, inner)),
  );
}

function drawPicture(target: SvgTarget, bytes: Buffer, ledger: Ledger): [PdfObject, SvgSize] {
  if (bytes.length > MAX_SVG_BYTES) throw new Error(`it is larger than ${MAX_SVG_BYTES / 1e6} MB`);
  const source = svgSource(bytes);
  if (source === undefined) throw new Error('it is not PNG, JPEG or SVG');
  const document = parseSvg(source);
  const size = svgSize(source);
  const canvas = new Canvas(document, target, ledger, drawElement);
  const visible = { x: 0, y: 0, ...size };
  const place = {
    style: initialStyle(),
    matrix: IDENTITY,
    screen: IDENTITY,
    visible,
    viewport: size,
  };
  const rootStyle = canvas.standingStyle(document.root);
  const ground = colorOf(property(rootStyle, 'background-color'), rootStyle);
  const content = flood(canvas, ground, visible) + canvas.draw(document.root, place).operators;
  const sheet = canvas.name('XObject', canvas.group(content, visible));
  const operators = `${operands([1 / size.width, 0, 0, 1 / size.height, 0, 0])} cm ${sheet} Do`;
  return [canvas.stream(operators, { Type: 'XObject', Subtype: 'Form', BBox: [0, 0, 1, 1] }), size];
}

/**
 * A form in the unit square, with y growing downward, and what it leaves out. Throws the reason if the
 * picture cannot be drawn at all.
 */
export function svgForm(target: SvgTarget, bytes: Buffer): { form: PdfObject; leftOut: string[] } {
  const ledger = { steps: 0, depth: 0, leftOut: new Set<string>() };
  const [form] = drawPicture(target, bytes, ledger);
  return { form, leftOut: [...ledger.leftOut] };
}
