import type { Image, Inline, Points } from '../../tree/types.ts';
import { childrenOf, walk } from '../../tree/walk.ts';
import { perDocument, type PackageEntry } from '../latex/binding.ts';
import { TEXT_HEIGHT } from '../latex/calc.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { scaleDrawing } from '../latex/kernel/picture/compose.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { Latex } from '../latex/latex.ts';
import { estimateWidth } from '../latex/measure.ts';
import { Defaults, lengthOf, parseSettings, Settings } from '../latex/settings.ts';
import { loadPicture } from '../pictures.ts';
import type { Tokens } from '../tex/tokens.ts';

const folders = perDocument((): string[] => []);
const pictureDefaults = perDocument((latex) => new Defaults(latex));
const ENDINGS = ['', '.png', '.jpg', '.jpeg', '.svg', '.pdf', '.eps', '.ps'];
/** Text is scaled no further than this, so that it stays legible and on the page. */
const TEXT_SCALES = { least: 0.5, most: 6 };

function locate(latex: Latex, name: string): string {
  const exists = (path: string): boolean =>
    ENDINGS.some((ending) => latex.context.files.exists(path + ending));
  const paths = ['', ...folders(latex)].map((folder) => folder + name);
  const isOutside = (path: string): unknown => latex.context.files.outsideFolder?.(path);
  return paths.find(exists) ?? paths.find(isOutside) ?? name;
}

function scaleImage(image: Image, across: number, down = across): void {
  if (image.width) image.width *= Math.abs(across);
  if (image.height) image.height *= Math.abs(down);
}

/** A length that is not given follows the other. */
function resize(image: Image, width?: Points, height?: Points, keepsShape = false): void {
  if (!image.width || !image.height) {
    Object.assign(image, width && { width }, height && { height });
    return;
  }
  const scales = [width && width / image.width, height && height / image.height];
  const given = scales.filter((scale): scale is number => Boolean(scale));
  if (given.length === 2 && !keepsShape) scaleImage(image, given[0] as number, given[1]);
  else if (given.length > 0) scaleImage(image, Math.min(...given));
}

export function includePicture(latex: Latex, list: Tokens | undefined, name: string): void {
  const given = [...pictureDefaults(latex).with().values, ...parseSettings(latex, list)];
  const settings = new Settings(latex, given);
  const path = locate(latex, name.replace(/["{}]/g, ''));
  const image = loadPicture(path, latex.context, { place: latex.engine.input.place });
  const angle = settings.number('angle') ?? 0;
  const position = (pattern: RegExp): number => given.findIndex(([key]) => pattern.test(key));
  // Keys act in order, so a size that follows a quarter turn is that of the turned picture.
  const isTurned = Math.abs(angle % 180) === 90 && position(/^angle/) < position(/width|height/);
  const size = [
    settings.length('width'),
    settings.length('height') ?? settings.length('totalheight'),
  ];
  if (isTurned) size.reverse();
  resize(image, size[0], size[1], settings.isOn('keepaspectratio'));
  scaleImage(image, settings.number('scale') || 1);
  if (angle % 360 !== 0) image.angle = angle;
  const alt = settings.string('alt');
  if (alt) image.alt = alt;
  latex.tree.inline(image);
}

function onlyImage(nodes: readonly Inline[]): Image | undefined {
  const solid = nodes.filter((node) => node.type !== 'text' || node.value.trim() !== '');
  return solid.length === 1 && solid[0]?.type === 'image' ? solid[0] : undefined;
}

/** Scales a line of text. Tables and panels are left for the writers to fit. */
function addScaled(latex: Latex, children: Inline[], wanted: number): void {
  const isLine = (nodes: readonly Inline[]): boolean =>
    nodes.every(
      (node) => !/^(table|panel)$/.test(node.type) && isLine(childrenOf(node) as Inline[]),
    );
  if (!Number.isFinite(wanted) || !isLine(children)) return latex.tree.inlines(children);
  const scale = Math.max(TEXT_SCALES.least, Math.min(Math.abs(wanted), TEXT_SCALES.most));
  const scaled: Inline = { type: 'styled', size: latex.style.size, children };
  walk(scaled, (node) => {
    if (node.type === 'styled' && node.size) node.size = Math.min(node.size * scale, 500);
    if (node.type === 'image') scaleImage(node, scale);
    if (node.type === 'drawing') scaleDrawing(node, scale);
  });
  latex.tree.inline({ type: 'box', children: [scaled] });
}

/** Reads a box's content, and changes it in one way if it is a picture, and in another if not. */
function transform(
  latex: Latex,
  picture: (image: Image) => void,
  scale: (nodes: Inline[]) => number,
): void {
  latex.tree.startParagraph();
  typesetLine(latex, (children) => {
    const image = onlyImage(children);
    if (!image) return addScaled(latex, children, scale(children));
    picture(image);
    latex.tree.inline(image);
  });
}

function bindGraphics(latex: Latex): void {
  pictureDefaults(latex).answerTo('Gin');
  loadPackage(latex, 'keyval');
  latex.ignore('DeclareGraphicsExtensions', ['tokens']);
  latex.ignore('DeclareGraphicsRule', ['tokens', 'tokens', 'tokens', 'tokens']);
  latex.defineCommand('reflectbox', [], '\\mbox');
  latex.defineCommand(
    'includegraphics',
    ['star', 'optional', 'optional', 'string'],
    (_star, list, corner, name) => includePicture(latex, corner ? undefined : list, name),
  );
  latex.defineCommand('graphicspath', ['string'], (list) => {
    folders(latex).length = 0;
    for (const folder of list.split(/[{}]/)) if (folder.trim()) folders(latex).push(folder.trim());
  });
  latex.defineCommand('scalebox', ['string', 'optionalString'], (across, down = across) => {
    const [x, y] = [Number(across) || 1, Number(down) || 1];
    transform(
      latex,
      (image) => scaleImage(image, x, y),
      () => y,
    );
  });
  latex.defineCommand('resizebox', ['star', 'tokens', 'tokens'], (_star, ...lengths) => {
    const [width, height] = lengths.map((length) =>
      /\\(width|height|totalheight)/.test(latex.string(length))
        ? undefined
        : lengthOf(latex, length),
    );
    const { size, family } = latex.style;
    transform(
      latex,
      (image) => resize(image, width, height),
      (nodes) =>
        width
          ? width / estimateWidth(nodes, size, family === 'mono')
          : (height ?? NaN) / (size * TEXT_HEIGHT),
    );
  });
  // The tree can turn only pictures; text stays level.
  latex.defineCommand('rotatebox', ['optional', 'string'], (_origin, angle) =>
    transform(
      latex,
      (image) => void (image.angle = (image.angle ?? 0) + (Number(angle) || 0)),
      () => NaN,
    ),
  );
}

export const graphics: PackageEntry = {
  files: 'graphics.sty',
  state: 'bound',
  binding: bindGraphics,
};

export const graphicx: PackageEntry = {
  files: 'graphicx.sty',
  state: 'bound',
  binding: (latex) => loadPackage(latex, 'graphics'),
  signs: { names: 'includegraphics scalebox resizebox rotatebox', text: /\\includegraphics\b/ },
};
