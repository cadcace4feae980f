// LaTeX's boxes. TeX's own are in tex-boxes.ts.
import type { Box, Frame, Inline, Panel, Points } from '../../../tree/types.ts';
import { readOptional } from '../../tex/arguments.ts';
import { type Tokens } from '../../tex/tokens.ts';
import type { Frame as BuilderFrame } from '../build/builder.ts';
import { calculateSkip, TEXT_DEPTH, TEXT_HEIGHT, toPoints } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { addMath, mathArgument } from '../math/formula.ts';
import { estimateWidth } from '../measure.ts';
import { alignmentFor, baselineFor } from '../position-letters.ts';
import { keepFootnotesLocal } from './footnotes.ts';
import { restoreParagraphs } from './paragraphs.ts';
import { storeBox } from './tex-boxes.ts';
import { typesetGroup, typesetLine } from './typeset-group.ts';

/** A length in which `\width`, `\height` and `\depth` are those of the box's content. */
function lengthFor(latex: Latex, length: Tokens, content: readonly Inline[]): Points {
  const { size, family } = latex.style;
  return latex.engine.grouped(() => {
    const height = size * TEXT_HEIGHT;
    const depth = size * TEXT_DEPTH;
    const own = {
      width: estimateWidth(content, size, family === 'mono'),
      height,
      depth,
      totalheight: height + depth,
    };
    for (const [name, value] of Object.entries(own)) {
      latex.defineMacros({ [name]: `\\dimexpr${value.toFixed(3)}pt\\relax` });
    }
    return toPoints(calculateSkip(latex, length).width);
  });
}

/** Reads the optional width and position of `\makebox` and its relatives, then the text. */
function readBox(latex: Latex, use: (box: Box) => void): void {
  // In a picture, the size is a pair in parentheses.
  readOptional(latex.engine, '(', ')');
  const [width, position = 'c'] = latex.read(['optional', 'optionalString']);
  typesetLine(latex, (children) => {
    const box: Box = { type: 'box', children };
    if (width && !/^[lrtbc]+$/.test(latex.string(width))) {
      box.width = lengthFor(latex, width, children);
      box.align = alignmentFor(position) ?? 'center';
    }
    use(box);
  });
}

export function currentFrame(latex: Latex): Frame {
  return { rule: latex.length('fboxrule'), padding: latex.length('fboxsep') };
}

/** Adds a box in a frame. Around a panel alone, the frame becomes the panel's. */
export function addFramed(latex: Latex, box: Box, frame: Frame): void {
  const solid = box.children.filter((node) => node.type !== 'text' || node.value !== ' ');
  const [only] = solid;
  if (solid.length === 1 && only?.type === 'panel' && !only.frame)
    latex.tree.inline({ ...only, frame });
  else latex.tree.inline({ ...box, frame });
}

function openPanel(latex: Latex, position: string | undefined, width: Points): BuilderFrame {
  const panel: Panel = {
    type: 'panel',
    width,
    baseline: baselineFor(position) ?? 'middle',
    children: [],
  };
  latex.tree.inline(panel);
  restoreParagraphs(latex, width);
  return latex.tree.openBlocks(panel.children);
}

function installPanels(latex: Latex): void {
  const kinds = ['optionalString', 'optional', 'optional', 'dimen'] as const;
  latex.defineCommand('parbox', kinds, (position, _height, _inner, width) => {
    latex.tree.startParagraph();
    typesetGroup(latex, () => openPanel(latex, position, width));
  });
  latex.defineEnvironment('minipage', kinds, (position, _height, _inner, width) => {
    const frame = openPanel(latex, position, width);
    for (const name of ['textwidth', 'columnwidth']) latex.setLength(name, width);
    const addFootnotes = keepFootnotesLocal(latex);
    return () => {
      addFootnotes();
      latex.tree.close(frame);
    };
  });
  latex.defineCommand('shortstack', ['optionalString', 'tokens'], (position = 'c', lines) =>
    latex.push(`\\begin{tabular}[b]{@{}${position}@{}}`, lines, '\\end{tabular}'),
  );
}

function installSavedBoxes(latex: Latex): void {
  latex.defineCommand('sbox', ['number'], (index) =>
    typesetLine(latex, (children) => storeBox(latex, index, { type: 'box', children })),
  );
  latex.defineCommand('savebox', ['number'], (index) =>
    readBox(latex, (box) => storeBox(latex, index, box)),
  );
  latex.defineEnvironment('lrbox', ['number'], (index) => {
    const group = latex.engine.scope.current;
    const box: Box = { type: 'box', children: [] };
    const frame = latex.tree.openInline((nodes) => (box.children = nodes));
    if (group) group.closed = () => storeBox(latex, index, box);
    return () => latex.tree.close(frame);
  });
  latex.defineMacros({ 'usebox#1': '\\leavevmode\\copy#1\\relax' }, { protected: true });
}

export function installBoxes(latex: Latex): void {
  const { tree } = latex;
  const defineBox = (name: string, fields: Partial<Box>): void =>
    latex.defineCommand(name, [], () => {
      tree.startParagraph();
      if (fields.phantom && addMath(latex, `\\${name}`)) return mathArgument(latex);
      typesetLine(latex, (children) => {
        if (children.length > 0) tree.inline({ type: 'box', ...fields, children });
        else tree.run?.endLigature();
      });
    });
  defineBox('mbox', {});
  latex.defineCommand('smash', ['optionalString'], (side) => {
    if (addMath(latex, side ? `\\smash[${side}]` : '\\smash')) mathArgument(latex);
    else latex.push('\\@smashedtext');
  });
  defineBox('@smashedtext', {});
  defineBox('llap', { width: 0, align: 'right' });
  defineBox('rlap', { width: 0, align: 'left' });
  defineBox('clap', { width: 0, align: 'center' });
  defineBox('phantom', { phantom: true });
  defineBox('hphantom', { phantom: true });
  defineBox('vphantom', { phantom: true, width: 0 });
  latex.defineCommand('makebox', [], () => readBox(latex, (box) => tree.inline(box)));
  latex.defineCommand('framebox', [], () =>
    readBox(latex, (box) => addFramed(latex, box, currentFrame(latex))),
  );
  latex.defineCommand('fbox', [], () =>
    typesetLine(latex, (children) =>
      addFramed(latex, { type: 'box', children }, currentFrame(latex)),
    ),
  );
  latex.alias('frame', 'fbox');
  latex.defineCommand('raisebox', ['tokens', 'optional', 'optional'], (raise) =>
    typesetLine(latex, (children) =>
      tree.inline({ type: 'box', raise: lengthFor(latex, raise, children), children }),
    ),
  );
  latex.defineCommand('underline', [], () => {
    if (addMath(latex, '\\underline')) mathArgument(latex);
    else typesetLine(latex, (children) => tree.inline({ type: 'underline', children }));
  });
  latex.alias('underbar', 'underline');
  latex.defineCommand('rule', ['optionalDimen', 'dimen', 'dimen'], (raise, width, height) => {
    if (!addMath(latex, `\\rule[${raise ?? 0}pt]{${width}pt}{${height}pt}`)) {
      tree.inline({ type: 'rule', width, height, ...(raise && { raise }) });
    }
  });
  latex.defineCommand('strut', [], () => void tree.startParagraph());
  latex.ignore(
    'null color@begingroup color@endgroup color@setgroup normalcolor @minipagerestore @setminipage',
  );
  installPanels(latex);
  installSavedBoxes(latex);
}
