// TeX's box primitives. There are no real boxes: each becomes the nearest node, and keeps its text.
import type { Block, Box, Panel, Points } from '../../../tree/types.ts';
import { expectOpenBrace, skipEquals, takeKeyword } from '../../tex/arguments.ts';
import { POINT, readDimen, readInteger } from '../../tex/numbers.ts';
import { defineConditional } from '../../tex/primitives/conditionals.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { defineIndexed } from '../../tex/primitives/variables.ts';
import { Cell, CellTable } from '../../tex/scope.ts';
import { nameOf } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { TEXT_DEPTH, TEXT_HEIGHT, toPoints } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { estimateWidth } from '../measure.ts';
import { beginFramedGroup } from './typeset-group.ts';

type AnyBox = Box | Panel;
type UseBox = (box: AnyBox | undefined) => void;

const registers = perDocument(() => new CellTable<AnyBox | undefined>(() => undefined));
const DEFAULT_RULE: Points = 0.4;

export function storeBox(
  latex: Latex,
  index: number,
  box: AnyBox | undefined,
  global = false,
): void {
  latex.engine.scope.set(registers(latex).at(index), box, global);
}

function takeBox(latex: Latex, keep: boolean): AnyBox | undefined {
  const cell = registers(latex).at(readInteger(latex.engine));
  const box = cell.value;
  if (!keep) cell.value = undefined;
  if (!keep || !box) return box;
  // Copies of copies double at each step, so each is paid for by its size.
  const text = JSON.stringify(box);
  latex.engine.spend(text.length);
  return JSON.parse(text) as AnyBox;
}

function readWidth({ engine }: Latex): Points | undefined {
  if (takeKeyword(engine, 'to')) return toPoints(readDimen(engine));
  if (takeKeyword(engine, 'spread')) readDimen(engine);
  return undefined;
}

/** Each reads a box, and hands it over once it is complete. */
const MAKERS: Record<string, (latex: Latex, use: UseBox) => void> = {
  hbox(latex, use) {
    const width = readWidth(latex);
    const box: Box = { type: 'box', ...(width !== undefined && { width }), children: [] };
    if (!expectOpenBrace(latex.engine)) return;
    beginFramedGroup(
      latex,
      () => latex.tree.openInline((nodes) => (box.children = nodes)),
      () => use(box),
    );
  },
  vbox: (latex, use) => readVerticalBox(latex, 'bottom', use),
  vtop: (latex, use) => readVerticalBox(latex, 'top', use),
  vcenter: (latex, use) => readVerticalBox(latex, 'middle', use),
  box: (latex, use) => use(takeBox(latex, false)),
  copy: (latex, use) => use(takeBox(latex, true)),
  lastbox: (_latex, use) => use(undefined),
  vsplit(latex, use) {
    const box = takeBox(latex, false);
    readWidth(latex);
    use(box);
  },
};

function readVerticalBox(latex: Latex, baseline: Panel['baseline'], use: UseBox): void {
  readWidth(latex);
  if (!expectOpenBrace(latex.engine)) return;
  const panel: Panel = { type: 'panel', baseline, children: [] };
  const outerWidth = latex.length('hsize');
  const open = (): ReturnType<Latex['tree']['openBlocks']> => {
    const frame = latex.tree.openBlocks(panel.children);
    frame.onClose = () => {
      if (latex.length('hsize') !== outerWidth) panel.width = latex.length('hsize');
    };
    return frame;
  };
  beginFramedGroup(latex, open, () => use(panel));
}

/** Reads the box that must follow `\setbox`, `\raise` and their like. */
function readBox(latex: Latex, use: UseBox): void {
  const { engine } = latex;
  const token = engine.nextNonBlank();
  const meaning = engine.meaningOf(token);
  const name = meaning?.kind === 'command' ? meaning.name : nameOf(token);
  if (name === 'relax') return readBox(latex, use);
  if (Object.hasOwn(MAKERS, name)) return MAKERS[name]?.(latex, use);
  if (name !== 'null') engine.back(token);
  use(undefined);
}

function addBlocks(latex: Latex, blocks: readonly Block[]): void {
  for (const block of blocks) latex.tree.block(block);
}

function addBox(latex: Latex, box: AnyBox | undefined): void {
  const { tree } = latex;
  if (!box || (box.children.length === 0 && !box.width)) return tree.run?.endLigature();
  if (!tree.vertical) return tree.inline(box);
  if (box.type === 'panel' && box.width === undefined) return addBlocks(latex, box.children);
  // Between paragraphs, a box is a line of its own.
  tree.startParagraph(false);
  tree.inline(box);
  tree.endParagraph();
}

function unpack(latex: Latex, box: AnyBox | undefined): void {
  if (box?.type === 'panel') addBlocks(latex, box.children);
  else if (box) latex.tree.inlines(box.children);
}

function readRule({ engine }: Latex): Partial<Record<'width' | 'height' | 'depth', Points>> {
  const sizes: Partial<Record<'width' | 'height' | 'depth', Points>> = {};
  for (;;) {
    const keyword = (['width', 'height', 'depth'] as const).find((each) =>
      takeKeyword(engine, each),
    );
    if (!keyword) return sizes;
    sizes[keyword] = toPoints(readDimen(engine));
  }
}

function installRules(latex: Latex): void {
  const { engine, tree } = latex;
  definePrimitive(engine, 'hrule', () => {
    const { width, height = DEFAULT_RULE, depth = 0 } = readRule(latex);
    if (height + depth <= 0 || width === 0) return tree.endParagraph();
    if (width === undefined)
      return tree.block({ type: 'thematicBreak', thickness: height + depth });
    tree.endParagraph();
    addBox(latex, { type: 'box', children: [{ type: 'rule', width, height: height + depth }] });
  });
  definePrimitive(engine, 'vrule', () => {
    const { size } = latex.style;
    const { width = DEFAULT_RULE, height = size * TEXT_HEIGHT, depth = 0 } = readRule(latex);
    tree.inline({ type: 'rule', width, height: height + depth, ...(depth && { raise: -depth }) });
  });
  for (const name of ['leaders', 'cleaders', 'xleaders']) {
    definePrimitive(engine, name, () => {
      const token = engine.nextNonBlank();
      if (/^[hv]rule$/.test(nameOf(token))) return void readRule(latex);
      engine.back(token);
      readBox(latex, () => {});
    });
  }
}

function installMeasures(latex: Latex): void {
  const { engine } = latex;
  const boxAt = (): AnyBox | undefined => registers(latex).at(readInteger(engine)).value;
  const measures: Record<string, (box: AnyBox) => Points> = {
    wd: (box) => box.width ?? estimateWidth(box.children, latex.style.size),
    ht: (box) =>
      latex.style.size * (box.type === 'panel' ? box.children.length * 1.2 : TEXT_HEIGHT),
    dp: () => latex.style.size * TEXT_DEPTH,
  };
  for (const [name, measure] of Object.entries(measures)) {
    defineIndexed(engine, name, () => {
      const box = boxAt();
      return {
        kind: 'register',
        type: 'dimen',
        name,
        cell: new Cell(box ? Math.round(measure(box) * POINT) : 0),
      };
    });
  }
  defineConditional(engine, 'ifvoid', () => boxAt() === undefined);
  defineConditional(engine, 'ifhbox', () => boxAt()?.type === 'box');
  defineConditional(engine, 'ifvbox', () => boxAt()?.type === 'panel');
}

export function installTexBoxes(latex: Latex): void {
  const { engine, tree } = latex;
  for (const [name, make] of Object.entries(MAKERS)) {
    definePrimitive(engine, name, () => make(latex, (box) => addBox(latex, box)));
  }
  definePrimitive(engine, 'setbox', () => {
    const { global } = engine.prefix;
    engine.prefix.global = false;
    const index = readInteger(engine);
    skipEquals(engine);
    readBox(latex, (box) => storeBox(latex, index, box, global));
    // The token saved for this assignment comes just inside the box.
    engine.back(engine.afterAssignment);
    engine.afterAssignment = 0;
  });
  for (const name of ['unhbox', 'unhcopy', 'unvbox', 'unvcopy']) {
    definePrimitive(engine, name, () => {
      if (name.startsWith('unh')) tree.startParagraph();
      unpack(latex, takeBox(latex, name.endsWith('copy')));
    });
  }
  for (const [name, sign] of Object.entries({ raise: 1, lower: -1, moveleft: 0, moveright: 0 })) {
    definePrimitive(engine, name, () => {
      const raise = sign * toPoints(readDimen(engine));
      readBox(latex, (box) =>
        addBox(latex, box?.type === 'box' && raise ? { ...box, raise } : box),
      );
    });
  }
  definePrimitive(engine, 'vadjust', () =>
    readVerticalBox(latex, 'top', (panel) => {
      for (const block of panel?.children ?? []) tree.blockAfterParagraph(block as Block);
    }),
  );
  definePrimitive(engine, 'shipout', () => readBox(latex, () => {}));
  latex.defineMacros({ 'hb@xt@': '\\hbox to', '@@line': '\\hbox to\\hsize' });
  latex.ignore('mark', ['tokens']);
  installRules(latex);
  installMeasures(latex);
}
