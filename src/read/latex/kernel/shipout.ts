// What packages add to each page. Pages are made after the document is read, so the code of the
// shipout hooks is run between paragraphs, whenever it or a macro that it uses has changed.
import { INCH } from '../../../tree/layout.ts';
import type { Canvas, CanvasPart, PageLayer } from '../../../tree/types.ts';
import { isMark, walk } from '../../../tree/walk.ts';
import { textOf, type Meaning } from '../../tex/meanings.ts';
import { cs, isDefinable, nameOf, sameTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { addToLine } from '../boxes/append.ts';
import { boxItem, type TexBox } from '../boxes/items.ts';
import { makeBox } from '../boxes/lists.ts';
import { extentOf } from '../boxes/pack.ts';
import { typesetBox } from '../boxes/read-box.ts';
import { storeBox, takeBox } from '../boxes/registers.ts';
import { canvasOf } from '../drawing/canvas.ts';
import type { Latex } from '../latex.ts';
import { hookTokens } from './hooks.ts';
import { restoreParagraphs } from './paragraphs.ts';
import { readPair } from './picture/pen.ts';

const SIDES = ['background', 'foreground'] as const;
const HOOKS = ['shipout/before', 'shipout', ...SIDES.map((side) => `shipout/${side}`)];
/** The numbers of `\ShipoutBox`, which is TeX's box for a page, and of `\@tempboxa`. */
const [PAGE_BOX, SCRATCH_BOX] = [255, 250];
/** How far the macros that the hooks use are followed, and how many of them are watched. */
const [DEEPEST_USE, MOST_WATCHED] = [4, 300];
/** If an odd page this late gets something else than page 3, the code wants more than we know. */
const LATE_PAGE = 99;
/** Names that code uses for the moment, and whose change means nothing. */
const SCRATCH = /temp|tmp|reserved@|^@let@token|^next|^@gtempa|^[lg]_/;

const shipping = perDocument(() => ({
  code: HOOKS.map((): Tokens => []),
  watched: new Map<Token, Meaning | undefined>(),
  /** What each side last had, as JSON. */
  standing: { background: '[[],null]', foreground: '[[],null]' },
  isAtStart: true,
  isRunning: false,
}));

/** Whether the code of the shipout hooks is being run. */
export const isShipping = (latex: Latex): boolean => shipping(latex).isRunning;

const readCode = (latex: Latex): Tokens[] => HOOKS.map((name) => hookTokens(latex, name));

function usedBy({ engine }: Latex, code: Tokens): Map<Token, Meaning | undefined> {
  const used = new Map<Token, Meaning | undefined>();
  let tokens = code;
  for (let depth = 0; depth < DEEPEST_USE; depth++) {
    tokens = tokens.flatMap((token) => {
      if (
        !isDefinable(token) ||
        used.has(token) ||
        used.size > MOST_WATCHED ||
        SCRATCH.test(nameOf(token))
      )
        return [];
      const meaning = engine.meaningOf(token);
      used.set(token, meaning);
      return meaning?.kind === 'macro' ? textOf(meaning).body : [];
    });
  }
  return used;
}

/** A canvas for the whole page, with this box at a point that is measured from the top left corner. */
export function pageCanvas(latex: Latex, box: TexBox, x: number, down: number): Canvas {
  const given = { width: 0, height: 0, depth: 0 };
  const placed = makeBox(latex, { given }, [{ kind: 'kern', width: x }, boxItem(box, down)]);
  return canvasOf(latex, placed, 0);
}

/** What a box shows, with the drawings in it that are tied to the page by themselves. */
function partsOf(latex: Latex, box: TexBox | undefined, x: number, down: number): CanvasPart[] {
  if (!box) return [];
  const canvas = pageCanvas(latex, box, x, down);
  const tied: CanvasPart[] = [];
  walk(canvas, (node) => {
    if (node.type === 'pageLayer')
      for (const each of node.content) if (each.type === 'canvas') tied.push(...each.children);
  });
  return canvas.children
    .filter((part) => part.type !== 'placed' || !part.children.every(isMark))
    .concat(tied);
}

function put(latex: Latex): void {
  const [x, y] = readPair(latex) ?? [0, 0];
  typesetBox(latex, {}, (box) => {
    const lap = makeBox(latex, { to: 0, align: 'left' }, [
      { kind: 'kern', width: x },
      boxItem(box),
    ]);
    addToLine(latex, boxItem(lap, -y));
    latex.push('\\ignorespaces');
  });
}

/** Runs the hooks as for one page, and gives what they put on each side of its text. */
function ship(latex: Latex, code: readonly Tokens[], pageNumber: number): CanvasPart[][] {
  const [before = [], last = [], ...sides] = code;
  const { engine } = latex;
  return engine.grouped(() => {
    restoreParagraphs(latex, latex.length('textwidth'));
    latex.setStyle(latex.normalStyle);
    latex.run(`\\normalsize\\unitlength\\p@\\c@page${pageNumber}\\relax`);
    latex.setFlag('@inpicture', true);
    latex.defineCommand('put', [], () => put(latex));
    const given = {
      width: latex.length('textwidth'),
      height: latex.length('textheight'),
      depth: 0,
    };
    storeBox(latex, PAGE_BOX, makeBox(latex, { isVertical: true, given }, []));
    latex.blocks([...before, ...last]);
    const page = takeBox(latex, PAGE_BOX);
    const around = page && partsOf(latex, page, INCH, INCH + extentOf(latex, page).height);
    return SIDES.map((side, i) => {
      latex.run('\\setbox\\@tempboxa\\hbox{\\ignorespaces', sides[i] ?? [], `\\@shipout@${side}}`);
      latex.setMacro(`@shipout@${side}`, [], true);
      const parts = partsOf(latex, takeBox(latex, SCRATCH_BOX), 0, 0);
      return i === 0 ? parts.concat(around ?? []) : parts;
    });
  });
}

const keyOf = (value: unknown): string =>
  JSON.stringify(value, (key, each) => (key === 'position' ? undefined : each));

function lineOf(latex: Latex, children: CanvasPart[]): Canvas[] {
  const { size } = latex.normalStyle;
  return children.length > 0
    ? [{ type: 'canvas', width: 0, height: 0, depth: 0, size, children }]
    : [];
}

/** The code is run for this page, and again for the odd and the even pages to come. */
function addLayers(latex: Latex, code: readonly Tokens[], isFirstPage: boolean): void {
  const state = shipping(latex);
  const own = ship(latex, code, isFirstPage ? 1 : 3);
  const odd = ship(latex, (state.code = readCode(latex)), 3);
  state.watched = usedBy(latex, state.code.flat());
  const readsNumber = state.watched.has(cs('c@page')) || state.watched.has(cs('value'));
  const even = readsNumber ? ship(latex, state.code, 2) : odd;
  if (readsNumber && keyOf(ship(latex, state.code, LATE_PAGE)) !== keyOf(odd))
    latex.leaveOut('a test of the page number in what is added to each page', 'words');
  SIDES.forEach((side, i) => {
    const [present = [], standing = [], other = []] = [own[i], odd[i], even[i]];
    const layer: PageLayer = {
      type: 'pageLayer',
      scope: 'onward',
      side,
      content: lineOf(latex, standing),
    };
    if (keyOf(other) !== keyOf(standing)) layer.even = lineOf(latex, other);
    if (isFirstPage && keyOf(present) !== keyOf(standing)) layer.first = lineOf(latex, present);
    const key = keyOf([layer.content, layer.even]);
    if (state.standing[side] !== key || layer.first) latex.tree.mark(layer);
    state.standing[side] = key;
    const keys = new Set(standing.map(keyOf));
    const once = isFirstPage ? [] : present.filter((part) => !keys.has(keyOf(part)));
    if (once.length > 0)
      latex.tree.mark({ type: 'pageLayer', scope: 'page', side, content: lineOf(latex, once) });
  });
}

function updateLayers(latex: Latex): void {
  const state = shipping(latex);
  if (state.isRunning || latex.phase !== 'document' || latex.isInner.value) return;
  const [code, isFirstPage] = [readCode(latex), state.isAtStart];
  state.isAtStart = false;
  let isSame = code.every((tokens, i) => sameTokens(tokens, state.code[i] ?? []));
  for (const [token, meaning] of state.watched)
    isSame &&= latex.engine.meaningOf(token) === meaning;
  if (isSame) return;
  state.isRunning = true;
  addLayers(latex, code, isFirstPage);
  state.isRunning = false;
}

export function installShipout(latex: Latex): void {
  latex.tree.betweenParagraphs = () => updateLayers(latex);
  latex.engine.define('ShipoutBox', { kind: 'constant', value: PAGE_BOX });
  latex.alias('AtBeginShipoutBox l_shipout_box', 'ShipoutBox');
  latex.defineLeftOut('DiscardShipoutBox AtBeginShipoutDiscard', [], 'look');
  latex.defineMacros({
    '@shipout@background': '',
    '@shipout@foreground': '',
    ShipoutBoxWidth: '\\wd\\ShipoutBox',
    ShipoutBoxHeight: '\\ht\\ShipoutBox',
    ShipoutBoxDepth: '\\dp\\ShipoutBox',
  });
}
