import type { Image, Inline } from '../../tree/types.ts';
import { childrenOf, walk } from '../../tree/walk.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { TEXT_HEIGHT } from '../latex/calc.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { scaleDrawing } from '../latex/kernel/picture/compose.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { Latex } from '../latex/latex.ts';
import { estimateWidth } from '../latex/measure.ts';
import { lengthOf } from '../latex/settings.ts';
import { installIncludeGraphics, resize, scaleImage } from './include-graphics.ts';

/** Text is scaled no further than this, so that it stays legible and on the page. */
const TEXT_SCALES = { least: 0.5, most: 6 };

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
  installIncludeGraphics(latex);
  loadPackage(latex, 'keyval');
  latex.defineCommand('reflectbox', [], '\\mbox');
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
