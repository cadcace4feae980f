// A canvas is inline SVG. Its text stays HTML inside that, and so keeps its links and formulas.
import type { Element } from 'hast';
import { report } from '../../../messages/report.ts';
import { labelsIn } from '../../../tree/labels.ts';
import { boundsOf, matrixOf, multiply, type Pair } from '../../../tree/geometry.ts';
import type {
  Bounds,
  Canvas,
  CanvasPart,
  Inline,
  Layer,
  Node,
  Placed,
} from '../../../tree/types.ts';
import { plainText } from '../../../tree/plain-text.ts';
import { walk } from '../../../tree/walk.ts';
import { classes, type Content, element, style, text } from '../hast.ts';
import { rounded } from '../measures.ts';
import type { Handler, State } from '../state.ts';
import { FLIP, isInk, shapeElement, transformOf } from './canvas-shapes.ts';

/** In points: from the top of a line's element to its baseline. The style sheet has the same. */
const BASELINE = 60;
/** A drawing is this much larger than its type asks for, if it is no part of a line of text. */
const ENLARGEMENT = 1.1;
/** In ems: what is no taller is part of a line of text. */
const TALLEST_INLINE = 3;
const EVERYWHERE = { x: -16384, y: -16384, width: 32768, height: 32768 };

function holdsBlock(node: Placed): boolean {
  let isFound = false;
  walk(node, ({ type }) => {
    isFound ||= type === 'panel' || type === 'table';
    return type !== 'canvas';
  });
  return isFound;
}

function lineElement(state: State, node: Placed): Element {
  const { width, height, depth } = node;
  const isBlock = height > BASELINE || holdsBlock(node);
  const { blocksInLines } = state;
  const content = element('span', {}, [...state.all(node.children), text(' ')]);
  // No paragraph of the page ends at a block in here.
  state.blocksInLines = blocksInLines;
  const above = isBlock ? height : BASELINE;
  const area = {
    y: rounded(-above),
    width: rounded(Math.max(width, 1)),
    height: rounded(Math.max(above + depth, 1)),
  };
  return element(
    'g',
    { transform: transformOf(multiply(matrixOf(node), FLIP)), opacity: node.opacity },
    [
      element('foreignObject', area, [
        element(
          'span',
          { className: classes('placed', isBlock && 'placed-block', node.justify && 'justified') },
          [content],
        ),
      ]),
    ],
  );
}

function layerElement(state: State, layer: Layer, definitions: Content): Element {
  const define = (tagName: string, attributes: object, children: Content): string => {
    const id = state.ownId('canvas');
    definitions.push(element(tagName, { id, ...attributes }, children));
    return `url(#${id})`;
  };
  const { clip, evenOdd, opacity, blend, mask } = layer;
  const outline = element('path', { d: clip, 'clip-rule': evenOdd && 'evenodd' });
  const maskArea = { maskUnits: 'userSpaceOnUse', className: 'canvas-mask', ...EVERYWHERE };
  const attributes = {
    'clip-path': clip !== undefined && define('clipPath', {}, [outline]),
    mask: mask && define('mask', maskArea, partElements(state, mask, definitions)),
    opacity,
    style: blend && /^[a-z-]+$/.test(blend) && `mix-blend-mode:${blend}`,
  };
  return element('g', attributes, partElements(state, layer.children, definitions));
}

const isPaged = (part: Node): boolean => part.type === 'layer' && part.overlay === 'paged';

function partElements(state: State, parts: readonly CanvasPart[], definitions: Content): Content {
  return parts.flatMap((part) => {
    if (isPaged(part)) return [];
    if (part.type === 'shape') return shapeElement(state, part, definitions);
    return part.type === 'layer'
      ? layerElement(state, part, definitions)
      : lineElement(state, part);
  });
}

/** Colours were chosen for paper, so shapes that have any keep it behind them in a dark page. */
function needsPaper(node: Canvas): boolean {
  let isColored = false;
  walk(node, (part) => {
    if (part.type === 'shape') isColored ||= !isInk(part.paint) || !isInk(part.pen?.color);
    return !isColored && !isPaged(part);
  });
  return isColored;
}

/** A page that reflows has no spare room to draw in, so a large canvas takes all that it paints. */
function areaOf(node: Canvas): Bounds {
  const [own, all] = [boundsOf(node), node.bounds];
  return all && all[3] - all[1] > TALLEST_INLINE * node.size ? all : own;
}

/** A table or a box of paragraphs that was only scaled to fit the paper can fit the screen itself. */
function scaledBlocks({ children }: Canvas): Inline[] | undefined {
  const [only, ...others] = children;
  if (only?.type !== 'placed' || others.length > 0 || !holdsBlock(only)) return undefined;
  const [across, ...rest] = only.transform ?? [1, 0, 0, 1];
  return across > 0 && rest[0] === 0 && rest[1] === 0 && rest[2] > 0 ? only.children : undefined;
}

/** A drawing that is tied to the page shows here if it has words, cut down to what it paints. */
export const pageLayer: Handler<'pageLayer'> = (state, { isText, content: [node] }) =>
  isText && node?.type === 'canvas' && node.bounds && plainText(node) !== ''
    ? picture(state, node, node.bounds)
    : [];

export const canvas: Handler<'canvas'> = (state, node) => {
  const blocks = state.around.toScale ? undefined : scaledBlocks(node);
  if (blocks) return state.all(blocks);
  const paged = node.children.filter(isPaged);
  if (paged.length === 0) return picture(state, node, areaOf(node));
  report(state.context.file, 'drawing-only-in-pdf', {}, node.position);
  const labels = labelsIn(paged);
  const words = element('small', {}, [text(' '), ...state.all(labels)]);
  return [picture(state, node, areaOf(node)), ...(labels.length > 0 ? [words] : [])];
};

function picture(state: State, node: Canvas, [left, bottom, right, top]: Bounds): Element {
  // A browser cannot scale by a side of no length, so such a side gets one, which a margin takes back.
  const [spareAcross, spareDown] = [right - left, top - bottom].map((side) =>
    side < 1 ? node.size : 0,
  ) as Pair;
  const [across, down] = [right - left + spareAcross, top - bottom + spareDown];
  const definitions: Content = [];
  const parts = state.within({ confined: true, toScale: true, size: node.size }, () =>
    partElements(state, node.children, definitions),
  );
  const isFree = down > TALLEST_INLINE * node.size && !state.around.toScale;
  const ems = (length: number): string =>
    `${rounded((length * (isFree ? ENLARGEMENT : 1)) / state.around.size)}em`;
  const svg = element(
    'svg',
    {
      viewBox: [left, -top - spareDown, across, down].map(rounded).join(' '),
      'font-size': rounded(node.size),
    },
    [
      ...(definitions.length > 0 ? [element('defs', {}, definitions)] : []),
      element('g', { transform: transformOf(FLIP) }, parts),
    ],
  );
  const look = style(
    `width:${ems(across)}`,
    `aspect-ratio:${rounded(across)}/${rounded(down)}`,
    spareAcross > 0 && `margin-right:${ems(-spareAcross)}`,
    spareDown > 0 && `margin-top:${ems(-spareDown)}`,
    bottom !== 0 && top > 0 && `vertical-align:${ems(bottom)}`,
  );
  const isOverlaid = node.children.some(
    (part) => part.type === 'layer' && part.overlay === 'anywhere',
  );
  const className = classes('canvas', isOverlaid ? 'annotated' : needsPaper(node) && 'on-paper');
  return element('span', { className, style: look }, [svg]);
}
