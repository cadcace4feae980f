// The commands of graphics that turn, scale and mirror a box.
import { multiply, translation, type Pair } from '../../tree/geometry.ts';
import type { Image, Matrix } from '../../tree/types.ts';
import { addToLine } from '../latex/boxes/append.ts';
import { boxItem, type TexBox } from '../latex/boxes/items.ts';
import { extentOf } from '../latex/boxes/pack.ts';
import { typesetBox } from '../latex/boxes/read-box.ts';
import { rotation, transformedBox } from '../latex/drawing/transform.ts';
import { lengthFor } from '../latex/kernel/box-lengths.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import type { Tokens } from '../tex/tokens.ts';

const FULL_TURN = 360;

function onlyImage({ items }: TexBox): Image | undefined {
  const [item] = items;
  if (items.length !== 1 || item?.kind !== 'text') return undefined;
  const [only, ...others] = item.pieces.map(({ node }) => node);
  return only?.type === 'image' && others.length === 0 ? only : undefined;
}

function add(latex: Latex, box: TexBox, matrix: Matrix): void {
  const isUnchanged = matrix.every(
    (entry, i) => Math.abs(entry - (i === 0 || i === 3 ? 1 : 0)) < 1e-6,
  );
  addToLine(latex, boxItem(isUnchanged ? box : transformedBox(latex, box, matrix)));
}

/** A picture has a size of its own, which a web page can adapt. */
function addScaled(latex: Latex, box: TexBox, across: number, up: number): void {
  const image = onlyImage(box);
  if (!image || image.angle || across <= 0 || up <= 0)
    return add(latex, box, [across, 0, 0, up, 0, 0]);
  const { width, height } = image;
  latex.tree.inline({
    ...image,
    ...(width && { width: width * across }),
    ...(height && { height: height * up }),
  });
}

function pivotOf(latex: Latex, box: TexBox, settings: Settings): Pair {
  const origin = settings.string('origin') ?? '';
  const { width, height, depth } = extentOf(latex, box);
  const pick = (places: Record<string, number>, middle: number): number =>
    origin === ''
      ? 0
      : (Object.entries(places).find(([letter]) => origin.includes(letter))?.[1] ?? middle);
  return [
    settings.length('x') ?? pick({ l: 0, r: width }, width / 2),
    settings.length('y') ?? pick({ t: height, b: -depth, B: 0 }, (height - depth) / 2),
  ];
}

export function addRotated(
  latex: Latex,
  box: TexBox,
  degrees: number,
  [x, y]: Pair = [0, 0],
): void {
  const image = onlyImage(box);
  if (image && x === 0 && y === 0)
    return latex.tree.inline({ ...image, angle: (image.angle ?? 0) + degrees });
  add(latex, box, multiply(translation(x, y), multiply(rotation(degrees), translation(-x, -y))));
}

function readThen(latex: Latex, use: (box: TexBox) => void): void {
  latex.tree.startParagraph();
  typesetBox(latex, {}, use);
}

function resize(latex: Latex, box: TexBox, isTotal: boolean, lengths: readonly Tokens[]): void {
  const asked = lengths.map((length) =>
    latex.string(length) === '!' ? undefined : lengthFor(latex, length, box),
  );
  const image = onlyImage(box);
  // The frame for a picture that is missing has no size of its own.
  if (image && !(image.width && image.height)) {
    const [width, height] = asked;
    return latex.tree.inline({ ...image, ...(width && { width }), ...(height && { height }) });
  }
  const { width, height, depth } = extentOf(latex, box);
  const [across, up] = asked.map((length, i) => {
    const own = i === 0 ? width : isTotal ? height + depth : height;
    return length === undefined || own === 0 ? undefined : length / own;
  });
  addScaled(latex, box, across ?? up ?? 1, up ?? across ?? 1);
}

export function installTransforms(latex: Latex): void {
  const number = (text: string): number => parseFloat(text.replace(/^--|\s/g, '')) || 0;
  latex.defineCommand('scalebox', ['string', 'optionalString'], (across, up = across) =>
    readThen(latex, (box) => addScaled(latex, box, number(across) || 1, number(up) || 1)),
  );
  latex.defineCommand('reflectbox', [], () =>
    readThen(latex, (box) => addScaled(latex, box, -1, 1)),
  );
  latex.defineCommand('resizebox', ['star', 'tokens', 'tokens'], (isTotal, ...lengths) =>
    readThen(latex, (box) => resize(latex, box, isTotal, lengths)),
  );
  latex.defineCommand('rotatebox', ['optional', 'string'], (list, angle) =>
    readThen(latex, (box) => {
      const settings = Settings.of(latex, list);
      const degrees = (number(angle) * FULL_TURN) / (settings.number('units') || FULL_TURN);
      addRotated(latex, box, degrees, pivotOf(latex, box, settings));
    }),
  );
  latex.alias('Gscale@box', 'scalebox');
}
