// TeX's primitives for boxes. A box holds nodes, and its size is worked out when it is asked for.
import { expectOpenBrace, skipEquals, takeKeyword } from '../../tex/arguments.ts';
import { POINT, readDimen, readInteger } from '../../tex/numbers.ts';
import { definePrimitive, defineQuantity } from '../../tex/primitives/declare.ts';
import { END } from '../../tex/tokens.ts';
import { installLiterals } from '../drawing/literals.ts';
import { installMathCodes } from '../math/codes.ts';
import { installSavedPositions } from '../places/marks.ts';
import { readAwaitedText } from '../kernel/footnotes.ts';
import { beginFramedGroup } from '../kernel/typeset-group.ts';
import { alignsBoxes, beginColumnAlignment } from './alignment.ts';
import { asMarginNote } from './lapped-notes.ts';
import { runEveryPar } from '../host.ts';
import type { Latex } from '../latex.ts';
import type { Block } from '../../../tree/types.ts';
import { addBox, addToColumn, addToLine } from './append.ts';
import { installGlue } from './glue.ts';
import { IGNORED_DEPTH, type TexBox } from './items.ts';
import { installLastItems } from './last-items.ts';
import { isInBox } from './lists.ts';
import { pack } from './pack.ts';
import { BOX_MAKERS, latestBox, readBox } from './read-box.ts';
import { boxAt, installRegisters, storeBox, takeBox } from './registers.ts';
import { installMarks } from './split.ts';

const SHIFTS = { raise: -1, lower: 1, moveleft: -1, moveright: 1 };

function unpack(latex: Latex, box: TexBox | undefined): void {
  if (!box) return;
  if (!box.isVertical) {
    for (const item of box.items) addToLine(latex, item);
    return;
  }
  latex.tree.endParagraph();
  // The list has its spaces already, and none goes above its first line.
  if (isInBox(latex) && box.items.length > 0)
    addToColumn(latex, { kind: 'prevDepth', depth: IGNORED_DEPTH });
  for (const item of box.items) addToColumn(latex, item);
}

function setBox(latex: Latex): void {
  const { engine } = latex;
  const { global } = engine.prefix;
  engine.prefix.global = false;
  const index = readInteger(engine);
  skipEquals(engine);
  const { depth } = engine.scope;
  readBox(latex, (box) => storeBox(latex, index, box, global));
  // A box is stored to be measured or taken apart, so an alignment in it has TeX's own rows.
  if (engine.scope.depth > depth && !alignsBoxes(latex).value)
    engine.scope.set(alignsBoxes(latex), true);
  // The token saved for this assignment comes just inside the box.
  engine.back(engine.afterAssignment);
  engine.afterAssignment = END;
}

/** Reads a vertical list that goes below the present line. */
function addBelowLine(latex: Latex): void {
  const { tree } = latex;
  if (!expectOpenBrace(latex.engine)) return;
  const blocks: Block[] = [];
  const add = (): void => {
    const note = tree.run && asMarginNote(blocks);
    if (note) tree.inline(note);
    else for (const block of blocks) tree.blockAfterParagraph(block);
  };
  beginFramedGroup(latex, () => tree.openBlocks(blocks), add);
}

export function installTexBoxes(latex: Latex): void {
  const { engine, tree } = latex;
  for (const [name, make] of Object.entries(BOX_MAKERS))
    definePrimitive(engine, name, () => make(latex, (box) => addBox(latex, box)));
  definePrimitive(engine, 'valign', () => beginColumnAlignment(latex));
  definePrimitive(engine, 'setbox', () => setBox(latex));
  for (const name of ['unhbox', 'unhcopy', 'unvbox', 'unvcopy']) {
    definePrimitive(engine, name, () => {
      if (name.startsWith('unh')) tree.startParagraph();
      unpack(latex, (name.endsWith('copy') ? boxAt : takeBox)(latex, readInteger(engine)));
    });
  }
  for (const [name, sign] of Object.entries(SHIFTS)) {
    definePrimitive(engine, name, () => {
      const shift = (sign * readDimen(engine)) / POINT;
      const fits = name.startsWith('move') === tree.vertical;
      readBox(latex, (box) => addBox(latex, box, fits ? shift : 0));
    });
  }
  definePrimitive(engine, 'vadjust', () => {
    takeKeyword(engine, 'pre');
    addBelowLine(latex);
  });
  // With no output routine to move it, what is inserted is a footnote's text or stays near its line.
  definePrimitive(engine, 'insert', () => {
    readInteger(engine);
    if (!readAwaitedText(latex)) addBelowLine(latex);
  });
  definePrimitive(engine, 'shipout', () =>
    readBox(latex, (box) => {
      if (!box || box.items.length === 0) return;
      latex.run('\\clearpage');
      addBox(latex, box);
      latex.run('\\clearpage');
    }),
  );
  defineQuantity(engine, 'badness', () => {
    const { box } = latestBox(latex);
    return { type: 'count', value: box ? pack(latex, box).badness : 0 };
  });
  latex.run('\\lineskip\\p@\\normallineskip\\p@\\splittopskip10\\p@\\pagegoal\\maxdimen');
  tree.atParagraph = () => runEveryPar(latex);
  installRegisters(latex);
  installGlue(latex);
  installLastItems(latex);
  installMarks(latex);
  installLiterals(latex);
  installSavedPositions(latex);
  installMathCodes(latex);
}
