// LaTeX's boxes of one line. TeX's own are in ../boxes, and those of paragraphs in panels.ts.
import type { Box, Frame, Points } from '../../../tree/types.ts';
import { readArgument, readOptional } from '../../tex/arguments.ts';
import { braced } from '../../tex/tokens.ts';
import { alignsBoxes } from '../boxes/alignment.ts';
import { addToLine } from '../boxes/append.ts';
import { boxItem, type BoxShape, type TexBox } from '../boxes/items.ts';
import { makeBox, openBox } from '../boxes/lists.ts';
import { typesetBox } from '../boxes/read-box.ts';
import { boxAt, storeBox, strut } from '../boxes/registers.ts';
import type { Latex } from '../latex.ts';
import { addMath, mathArgument } from '../math/formula.ts';
import { alignmentFor } from '../position-letters.ts';
import { lengthFor } from './box-lengths.ts';
import { installPanels } from './panels.ts';
import { typesetLine } from './typeset-group.ts';

/** Reads the optional width and position of `\makebox` and its relatives, then the text. */
function readSizedBox(latex: Latex, use: (box: TexBox) => void): void {
  // In a picture, the size is a pair in parentheses.
  readOptional(latex.engine, '(', ')');
  const [width, position = 'c'] = latex.read(['optional', 'optionalString']);
  // With a width, the text is an argument, whose characters keep the categories that they have now.
  if (width) latex.push(braced(readArgument(latex.engine)));
  typesetBox(latex, {}, (box) => {
    if (!width || /^[lrtbc]+$/.test(latex.string(width))) return use(box);
    const align = position === 's' ? undefined : (alignmentFor(position) ?? 'center');
    use(makeBox(latex, { to: lengthFor(latex, width, box), align }, [...box.items], box.style));
  });
}

function addInLine(latex: Latex, box: TexBox, raise: Points = 0): void {
  latex.tree.startParagraph();
  addToLine(latex, boxItem(box, -raise));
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

/** The width that `\framebox` is given takes in the space inside the frame, and not the rule. */
function addInFrame(latex: Latex, box: TexBox, frame: Frame): void {
  const to = box.to === undefined ? undefined : Math.max(box.to - 2 * frame.padding, 0);
  const line = latex.tree.openInline(([node]) => {
    const isPlain = node?.type === 'box' && !node.frame;
    addFramed(latex, isPlain ? node : { type: 'box', children: node ? [node] : [] }, frame);
  });
  addToLine(latex, boxItem(makeBox(latex, { ...box, to }, [...box.items], box.style)));
  latex.tree.close(line);
}

function installSavedBoxes(latex: Latex): void {
  latex.defineCommand('sbox', ['number'], (index) =>
    typesetBox(latex, {}, (box) => storeBox(latex, index, box)),
  );
  latex.defineCommand('savebox', ['number'], (index) =>
    readSizedBox(latex, (box) => storeBox(latex, index, box)),
  );
  latex.defineEnvironment('lrbox', ['number'], (index) => {
    const group = latex.engine.scope.current;
    latex.engine.scope.set(latex.isInner, true);
    latex.engine.scope.set(alignsBoxes(latex), true);
    const frame = openBox(latex, {}, (box) => {
      storeBox(latex, index, box);
      if (group) group.closed = () => storeBox(latex, index, box);
    });
    latex.push('\\ignorespaces');
    return () => {
      latex.tree.run?.unskip();
      latex.tree.close(frame);
    };
  });
  latex.defineCommand('usebox', ['number'], (index) => {
    const box = boxAt(latex, index);
    latex.tree.startParagraph();
    if (box) addInLine(latex, box);
  });
}

function installPhantoms(latex: Latex): void {
  const { tree } = latex;
  const kinds: Record<string, Partial<Box>> = {
    phantom: {},
    hphantom: { height: 0, depth: 0 },
    vphantom: { width: 0 },
  };
  for (const [name, fields] of Object.entries(kinds)) {
    latex.defineCommand(name, [], () => {
      tree.startParagraph();
      if (addMath(latex, `\\${name}`)) return mathArgument(latex);
      typesetLine(latex, (children) => {
        if (children.length > 0) tree.inline({ type: 'box', phantom: true, ...fields, children });
      });
    });
  }
  latex.defineCommand('smash', ['optionalString'], (side) => {
    if (addMath(latex, side ? `\\smash[${side}]` : '\\smash')) return mathArgument(latex);
    const given = { ...(side !== 'b' && { height: 0 }), ...(side !== 't' && { depth: 0 }) };
    typesetBox(latex, { given }, (box) => addInLine(latex, box));
  });
  // Between the lines of a paragraph on the page, there is always room for a strut.
  latex.defineCommand('strut', [], () => {
    tree.startParagraph();
    if ((latex.isInner.value || tree.top.kind === 'inline') && tree.run)
      addToLine(latex, strut(latex));
  });
}

const INTERNALS = {
  null: '\\hbox{}',
  'hb@xt@': '\\hbox to',
  '@@line': '\\hbox to\\hsize',
  '@makebox': '\\makebox',
  '@imakebox': '\\makebox',
  '@framebox': '\\framebox',
  '@iframebox': '\\framebox',
  '@savebox': '\\savebox',
  '@isavebox': '\\savebox',
  '@rsbox': '\\raisebox',
  '@irsbox': '\\raisebox',
  '@iirsbox': '\\raisebox',
  '@begin@tempboxa#1#2': String.raw`\begingroup\setbox\@tempboxa#1{{#2}}\def\width{\wd\@tempboxa}\def\height{\ht\@tempboxa}\def\depth{\dp\@tempboxa}\def\totalheight{\dimexpr\height+\depth\relax}`,
  '@end@tempboxa': '\\endgroup',
  '@rule': '\\rule',
  '@frameb@x#1': '\\fbox{\\box\\@tempboxa}',
  '@finalstrut#1': '\\unskip\\ifhmode\\nobreak\\fi\\vrule\\@width\\z@\\@height\\z@\\@depth\\dp#1',
  'bm@c': '\\hss\\unhbox\\@tempboxa\\hss',
  'bm@l': '\\unhbox\\@tempboxa\\hss',
  'bm@t': '\\unhbox\\@tempboxa\\hss',
  'bm@r': '\\hss\\unhbox\\@tempboxa',
  'bm@b': '\\hss\\unhbox\\@tempboxa',
  'bm@s': '\\unhbox\\@tempboxa',
  '@settodim#1#2#3':
    '\\setbox\\@tempboxa\\hbox{{#3}}#2#1\\@tempboxa\\setbox\\@tempboxa\\box\\voidb@x',
  nointerlineskip: '\\prevdepth-\\@m\\p@',
  offinterlineskip: '\\baselineskip-\\@m\\p@\\lineskip\\z@\\lineskiplimit\\maxdimen',
  removelastskip: '\\ifdim\\lastskip=\\z@\\else\\ifvmode\\vskip-\\lastskip\\fi\\fi',
  'color@begingroup': '\\begingroup',
  'color@setgroup': '\\begingroup',
  'color@endgroup': '\\ifvmode\\else\\ifinner\\else\\endgraf\\fi\\fi\\endgroup',
  'oalign#1':
    '\\leavevmode\\vtop{\\@alignboxes\\baselineskip\\z@\\lineskip.25ex\\tabskip\\z@\\everycr{}\\halign{##\\crcr#1\\crcr}}',
  'ooalign#1': '{\\lineskiplimit-\\maxdimen\\oalign{#1}}',
};

export function installBoxes(latex: Latex): void {
  const { tree } = latex;
  const lines: Record<string, BoxShape> = {
    mbox: {},
    llap: { to: 0, align: 'right' },
    rlap: { to: 0, align: 'left' },
    clap: { to: 0, align: 'center' },
  };
  for (const [name, shape] of Object.entries(lines)) {
    latex.defineCommand(name, [], () => {
      tree.startParagraph();
      typesetBox(latex, shape, (box) => addInLine(latex, box));
    });
  }
  latex.defineCommand('makebox', [], () => readSizedBox(latex, (box) => addInLine(latex, box)));
  latex.defineCommand('framebox', [], () =>
    readSizedBox(latex, (box) => addInFrame(latex, box, currentFrame(latex))),
  );
  latex.defineCommand('fbox', [], () =>
    typesetBox(latex, {}, (box) => addInFrame(latex, box, currentFrame(latex))),
  );
  latex.defineCommand('frame', [], () =>
    typesetBox(latex, {}, (box) => addInFrame(latex, box, { ...currentFrame(latex), padding: 0 })),
  );
  latex.defineCommand('raisebox', ['tokens', 'optional', 'optional'], (lift, height, depth) =>
    typesetBox(latex, {}, (box) => {
      const raise = lengthFor(latex, lift, box);
      const given = {
        ...(height?.length && { height: lengthFor(latex, height, box) - raise }),
        ...(depth?.length && { depth: lengthFor(latex, depth, box) + raise }),
      };
      addInLine(latex, height ? { ...box, given } : box, raise);
    }),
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
  latex.defineCommand('@alignboxes', [], () => latex.engine.scope.set(alignsBoxes(latex), true));
  latex.defineMacros(INTERNALS);
  latex.ignore('normalcolor @minipagerestore @setminipage');
  installPhantoms(latex);
  installPanels(latex);
  installSavedBoxes(latex);
}
