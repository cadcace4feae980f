// The HTML in a `foreignObject`. Diagram tools put their labels there: boxes of wrapped lines.
import { cssLength } from '../../../pictures/svg-source.ts';
import { transformed, type Canvas, type Drawn, type Place } from './canvas.ts';
import type { SvgElement } from './document.ts';
import { translation } from '../../../tree/geometry.ts';
import { flood } from './ink.ts';
import { letter, LINE, paintLettering, type Lettering } from './lettering.ts';
import { boxOf } from './outlines.ts';
import { colorOf, property, type Style } from './style.ts';

interface Block {
  operators: string;
  width: number;
  height: number;
}

/** Words, ends of lines, and blocks. */
type Part = Lettering | 'break' | { element: SvgElement; place: Place };

const BLOCKS = /^(?:div|p|body|html|h\d|[uod]l|li|pre|center|blockquote|table|tbody|thead|tr)$/;
const UNDRAWN = /^(?:img|svg|math|canvas|video|iframe|input|table)$/;
const DEFAULTS: [RegExp, string, string][] = [
  [/^(?:b|strong|th|h\d)$/, 'font-weight', 'bold'],
  [/^(?:i|em|var)$/, 'font-style', 'italic'],
  [/^(?:code|tt|kbd|pre)$/, 'font-family', 'monospace'],
  [/^(?:small|sub|sup)$/, 'font-size', 'smaller'],
  [/^u$/, 'text-decoration', 'underline'],
  [/^center$/, 'text-align', 'center'],
  [/^p$/, 'margin', '1em 0'],
];
const SIDES = ['top', 'right', 'bottom', 'left'];
const NORMAL_LINE_HEIGHT = 1.15;

/** The share of spare room that comes before what is aligned so. */
function before(alignment = ''): number {
  return alignment.includes('center') ? 0.5 : /end|right/.test(alignment) ? 1 : 0;
}

function htmlStyle(canvas: Canvas, element: SvgElement, outer: Style): Style {
  const defaults = DEFAULTS.filter(([names]) => names.test(element.name)).map(
    ([, name, value]): [string, string] => [name, value],
  );
  const face = element.attributes.get('face');
  if (face) defaults.push(['font-family', face]);
  return canvas.style(element, outer, defaults);
}

/** HTML's text is painted in its `color`, whatever the picture fills shapes with. */
function inked(place: Place): Place {
  const own = new Map([
    ['fill', 'currentColor'],
    ['fill-opacity', '1'],
    ['stroke', 'none'],
  ]);
  return { ...place, style: { ...place.style, own } };
}

function partsOf(canvas: Canvas, element: SvgElement, place: Place): Part[] {
  return element.content.flatMap((part): Part[] => {
    if (typeof part === 'string') {
      const words = part.replace(/[ \t\r\n]+/g, ' ').match(/ |[^ ]+/g) ?? [];
      return words.map((word) => letter(canvas, word, inked(place)));
    }
    const own = { ...place, style: htmlStyle(canvas, part, place.style) };
    const display = property(own.style, 'display') ?? (BLOCKS.test(part.name) ? 'block' : 'inline');
    if (display === 'none' || /^(?:style|script|head)$/.test(part.name)) return [];
    if (UNDRAWN.test(part.name)) canvas.leaveOut(`the form of HTML's <${part.name}>`);
    if (part.name === 'br') return ['break'];
    return display === 'inline' ? partsOf(canvas, part, own) : [{ element: part, place: own }];
  });
}

const isSpace = (word: Lettering | undefined): boolean => word?.run.text === ' ';
const widthOf = (line: Lettering[]): number => line.reduce((sum, { width }) => sum + width, 0);

function setLine(canvas: Canvas, line: Lettering[], { style }: Place): Block {
  while (isSpace(line.at(-1))) line.pop();
  const size = line.reduce(
    (most, { place }) => Math.max(most, place.style.fontSize),
    style.fontSize,
  );
  const given = property(style, 'line-height') ?? '';
  const height =
    Number(given) * size || (cssLength(given, size, size) ?? NORMAL_LINE_HEIGHT * size);
  const baseline = (height + (LINE.ascent - LINE.descent) * size) / 2;
  const box = { x: 0, y: 0, width: widthOf(line), height };
  let [operators, x] = ['', 0];
  for (const word of line) {
    operators += paintLettering(canvas, word, translation(x, baseline), box);
    x += word.width;
  }
  return { operators, width: x, height };
}

function rowsOf(canvas: Canvas, element: SvgElement, place: Place, room: number): Block[] {
  const wraps = !/^(?:nowrap|pre)$/.test(property(place.style, 'white-space') ?? '');
  const rows: Block[] = [];
  let line: Lettering[] = [];
  const endLine = (evenIfEmpty = false): void => {
    if (line.length > 0 || evenIfEmpty) rows.push(setLine(canvas, line, place));
    line = [];
  };
  for (const part of partsOf(canvas, element, place)) {
    if (part === 'break') endLine(true);
    else if ('element' in part) {
      endLine();
      rows.push(setBlock(canvas, part.element, part.place, room));
    } else if (!isSpace(part) || (line.length > 0 && !isSpace(line.at(-1)))) {
      if (wraps && isSpace(line.at(-1)) && widthOf(line) + part.width > room) endLine();
      line.push(part);
    }
  }
  endLine();
  return rows;
}

/** The margins or paddings: top, right, bottom, left. */
function edges(style: Style, name: string): number[] {
  const all = property(style, name)?.split(/\s+/) ?? [];
  return SIDES.map((side, index) => {
    const given = property(style, `${name}-${side}`) ?? all[index] ?? all[index - 2] ?? all[0];
    return cssLength(given, style.fontSize) ?? 0;
  });
}

function setBlock(canvas: Canvas, element: SvgElement, place: Place, room: number): Block {
  const { style } = place;
  const get = (name: string): string | undefined =>
    element.isSvg ? undefined : property(style, name);
  const [margin, padding] = [edges(style, 'margin'), edges(style, 'padding')];
  const [top = 0, right = 0, bottom = 0, left = 0] = margin.map((edge, i) => edge + padding[i]!);
  const given = cssLength(get('width'), style.fontSize, room);
  const inner = given ?? room - left - right;
  const rows = rowsOf(canvas, element, place, inner);
  const isFlex = get('display')?.endsWith('flex') ?? false;
  const isItem = property(canvas.standingStyle(element.parent), 'display')?.endsWith('flex');
  const widest = rows.reduce((most, row) => Math.max(most, row.width), 0);
  const shrinks = given === undefined && (isItem || get('display') === 'inline-block');
  const width = shrinks ? widest : inner;
  const natural = rows.reduce((sum, row) => sum + row.height, 0);
  const height = cssLength(get('height'), style.fontSize, place.viewport.height) ?? natural;
  const across = before(isFlex ? get('justify-content') : property(style, 'text-align'));
  let y = top + (isFlex ? before(get('align-items')) * (height - natural) : 0);
  const ground = natural > 0 ? colorOf(get('background-color'), style) : undefined;
  let operators = flood(canvas, ground, {
    x: margin[3]!,
    y: margin[0]!,
    width: width + padding[1]! + padding[3]!,
    height: height + padding[0]! + padding[2]!,
  });
  for (const row of rows) {
    operators += transformed(translation(left + across * (width - row.width), y), row).operators;
    y += row.height;
  }
  return { operators, width: left + width + right, height: top + height + bottom };
}

/** It is not clipped to its box, which was measured for other faces. */
export function drawLabel(canvas: Canvas, element: SvgElement, place: Place): Drawn {
  const box = boxOf(place);
  const { operators } = setBlock(canvas, element, { ...place, viewport: box }, box.width);
  return { ...transformed(translation(box.x, box.y), { operators }), bounds: box };
}
