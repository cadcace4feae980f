// LaTeX's own `picture`, which needs no package.
import { plainText } from '../../../../tree/plain-text.ts';
import type { DrawingPath, Inline, LineDrawing } from '../../../../tree/types.ts';
import { typesetLine } from '../typeset-group.ts';
import { isLoaded } from '../packages.ts';
import type { Latex } from '../../latex.ts';
import { nextNonSpace, readBalanced } from '../../../tex/arguments.ts';
import { braced, cs, isDefinable, nesting, other } from '../../../tex/tokens.ts';
import { addLine, addPath, cover, emptyDrawing, SHARE, type Anchor, type Pair } from './compose.ts';
import { addDrawing, coordinate, pathThrough, readPair } from './pen.ts';
import { definePict2eShapes } from './pict2e.ts';
import { defineEpicShapes, installShapes } from './shapes.ts';

/** What is left in the text by a drawing command that is not known. */
const COORDINATES = /\(-?[\d.]{1,12}, ?-?[\d.]{1,12}\)/;

function leaveOut(latex: Latex): void {
  latex.report('drawing-incomplete', {});
}

function sized([width, height]: Pair): LineDrawing {
  const drawing = emptyDrawing(Math.round(width * 100) / 100);
  if (width === 0 && height === 0) return drawing;
  cover(drawing, 0, 0);
  cover(drawing, width, height);
  return drawing;
}

/** Typesets the next argument, unless it starts with a command that is not known. */
function readObject(latex: Latex, use: (nodes: Inline[]) => void): void {
  const { engine } = latex;
  const opening = nextNonSpace(engine);
  const first = nesting(opening) > 0 ? engine.next() : undefined;
  if (first !== undefined && isDefinable(first) && !engine.meaningOf(first)) {
    engine.back(first);
    const object = readBalanced(engine);
    if (!object.some((token) => /^[a-z]$/i.test(latex.string([token])))) return leaveOut(latex);
    engine.push(braced(object));
  } else engine.push(first === undefined ? [opening] : [opening, first]);
  typesetLine(latex, use);
}

function put(latex: Latex, at: Pair): void {
  readObject(latex, (nodes) => {
    const drawing = emptyDrawing();
    addLine(drawing, nodes, at, latex.style);
    addDrawing(latex, drawing);
  });
}

function multiput(latex: Latex): void {
  const [[x, y] = [0, 0], [stepX, stepY] = [0, 0]] = [readPair(latex), readPair(latex)];
  const [count, object] = latex.read(['number', 'tokens']);
  const repeat = (done: number): void => {
    if (done >= count) return;
    const next = latex.action(() => repeat(done + 1));
    latex.push(braced(object), [next]);
    put(latex, [x + done * stepX, y + done * stepY]);
  };
  repeat(0);
}

function anchorOf(position: string): Anchor {
  const has = (letter: string): boolean => position.includes(letter);
  return {
    align: has('l') ? 'left' : has('r') ? 'right' : 'center',
    verticalAlign: has('t') ? 'top' : has('b') ? 'bottom' : 'middle',
  };
}

function isSmashed(nodes: readonly Inline[]): boolean {
  return nodes.length === 1 && nodes[0]?.type === 'box';
}

/** `\makebox(width,height)[position]{text}`, with a frame in this look if one is given. */
function addBox(latex: Latex, frame?: Partial<DrawingPath>): void {
  const [width, height] = readPair(latex) ?? [0, 0];
  const anchor = anchorOf(latex.read(['optionalString'])[0] ?? '');
  const at: Pair = [width * SHARE[anchor.align], height * SHARE[anchor.verticalAlign ?? 'middle']];
  const drawing = latex.flag('@inpicture') ? emptyDrawing(width) : sized([width, height]);
  const corners: Pair[] = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  if (frame) addPath(drawing, pathThrough(latex, corners, { closed: true, ...frame }));
  typesetLine(latex, (nodes) => {
    // Drawing programs write `[b]{\smash{…}}` to set text on its baseline.
    if (anchor.verticalAlign === 'bottom' && isSmashed(nodes)) delete anchor.verticalAlign;
    addLine(drawing, nodes, at, latex.style, anchor);
    addDrawing(latex, drawing);
  });
}

function isPairNext({ engine }: Latex): boolean {
  const next = nextNonSpace(engine);
  engine.back(next);
  return next === other('(');
}

/** A size in parentheses makes these boxes objects of a picture. */
function installBoxes(latex: Latex): void {
  for (const name of ['makebox', 'framebox', 'savebox']) latex.alias(`@text${name}`, name);
  latex.defineCommand('makebox', [], () =>
    isPairNext(latex) ? addBox(latex) : latex.push('\\@textmakebox'),
  );
  latex.defineCommand('framebox', [], () =>
    isPairNext(latex) ? addBox(latex, {}) : latex.push('\\@textframebox'),
  );
  latex.defineCommand('dashbox', ['tokens'], (dash) =>
    addBox(latex, { dash: coordinate(latex, dash) }),
  );
  latex.defineCommand('savebox', ['tokens'], (name) =>
    latex.push([cs(isPairNext(latex) ? '@savepicbox' : '@textsavebox')], braced(name)),
  );
  latex.defineMacros({
    '@savepicbox#1(#2)': '\\@ifnextchar[{\\@isavepicbox{#1}{#2}}{\\@isavepicbox{#1}{#2}[]}',
    '@isavepicbox#1#2[#3]#4': '\\sbox{#1}{\\makebox(#2)[#3]{#4}}',
  });
}

function beginPicture(latex: Latex): () => void {
  const drawing = sized(readPair(latex) ?? [0, 0]);
  const [left, bottom] = readPair(latex) ?? [0, 0];
  const { style } = latex;
  // From here on an empty box takes no room.
  latex.setFlag('@inpicture', true);
  // Other packages use these names too, so they hold only in a picture.
  if (isLoaded(latex, 'epic.sty') || isLoaded(latex, 'eepic.sty')) defineEpicShapes(latex);
  if (isLoaded(latex, 'pict2e.sty')) definePict2eShapes(latex);
  latex.tree.startParagraph();
  let objects: Inline[] = [];
  let isEnded = false;
  const frame = latex.tree.openInline((nodes) => {
    // A picture that never ends must not take the rest of the document with it.
    if (isEnded) objects = nodes;
    else latex.tree.inlines(nodes);
  });
  return () => {
    isEnded = true;
    latex.tree.close(frame);
    const kept = objects.filter(
      (node) => node.type !== 'text' || !COORDINATES.test(plainText(node)),
    );
    if (kept.length < objects.length) leaveOut(latex);
    addLine(drawing, kept, [-left, -bottom], style);
    latex.setStyle(style);
    addDrawing(latex, drawing);
  };
}

export function installPicture(latex: Latex): void {
  installShapes(latex);
  installBoxes(latex);
  latex.defineEnvironment('picture', [], () => beginPicture(latex));
  latex.defineCommand('put', [], () => put(latex, readPair(latex) ?? [0, 0]));
  latex.defineCommand('multiput', [], () => multiput(latex));
}
