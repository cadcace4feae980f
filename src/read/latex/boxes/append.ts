// Adds an item to whatever is being built: as it is to the list of a box, and as nodes elsewhere.
import { plainText } from '../../../tree/plain-text.ts';
import type { Block, Inline, Space } from '../../../tree/types.ts';
import { fixedSkip } from '../../tex/meanings.ts';
import { POINT } from '../../tex/numbers.ts';
import { nestPieces } from '../build/style.ts';
import { restoreParagraphs } from '../kernel/paragraphs.ts';
import type { Latex } from '../latex.ts';
import { addMath } from '../math/formula.ts';
import { boxNode, isPlainColumn, type ListSetter } from './box-nodes.ts';
import { unused, unusedPieces } from './copies.ts';
import {
  boxItem,
  itemOf,
  type BoxItem,
  type GlueItem,
  type Item,
  type RuleItem,
  type TexBox,
} from './items.ts';
import { addPieces, appendToBox, isInBox, lineFrames, lineSpacing } from './lists.ts';
import {
  penaltyBetweenLines,
  penaltyInLine,
  rounded,
  ruleNode,
  spaceNode,
  verticalSpaceNode,
} from './space-nodes.ts';

function setterOf(latex: Latex): ListSetter {
  const { engine, tree } = latex;
  return {
    line: (items, base) =>
      engine.grouped(() => {
        let nodes: Inline[] = [];
        engine.scope.set(latex.currentStyle, base);
        const frame = tree.openInline((gathered) => (nodes = gathered));
        for (const item of items) addToLine(latex, item);
        tree.close(frame);
        return nodes;
      }),
    column: (items) =>
      engine.grouped(() => {
        const blocks: Block[] = [];
        const hsize = items.findLast((item) => item.kind === 'blocks')?.hsize;
        restoreParagraphs(latex, hsize ?? latex.length('hsize'));
        const frame = tree.openBlocks(blocks);
        for (const item of items) addToColumn(latex, item);
        tree.close(frame);
        return blocks;
      }),
  };
}

/** Adds a node, and remembers what `\lastbox` and its like will find there. */
function addInline(latex: Latex, node: Inline, item: Item): void {
  itemOf.set(node, item);
  latex.tree.inline(node);
}

function addBoxToLine(latex: Latex, item: BoxItem): void {
  const node = boxNode(latex, item.box, -item.shift, latex.style, setterOf(latex));
  if (node) addInline(latex, node, item);
  else if (latex.tree.run) {
    latex.tree.run.endLigature();
    latex.tree.run.hasEmptyBox = true;
  }
}

function leaderOf(latex: Latex, { leaders }: GlueItem): Partial<Space> {
  const filler = leaders?.filler;
  if (!filler) return {};
  if (filler.kind === 'rule') {
    const rule = { ...ruleNode({ ...filler, width: 1 }), runs: undefined };
    return rule.height === 0.4 && !rule.raise
      ? { leader: 'rule' }
      : { leader: 'rule', content: [rule] };
  }
  const node = boxNode(latex, filler.box, 0, latex.style, setterOf(latex));
  if (!node) return {};
  return plainText(node) === '.' ? { leader: 'dots' } : { leader: 'dots', content: [node] };
}

function addGlueToLine(latex: Latex, item: GlueItem, origin: Item): void {
  const { tree } = latex;
  const space = { ...spaceNode(item), ...leaderOf(latex, item) };
  if (addMath(latex, space.width ? `\\kern{${space.width}pt}` : '')) return;
  if (space.width !== 0 || space.fill) addInline(latex, space, origin);
  else if (space.kept) tree.startParagraph()?.endLigature();
  else addInline(latex, { type: 'penalty', cost: 0 }, origin);
}

function kernGlue(width: number, more?: GlueItem['more']): GlueItem {
  return { kind: 'glue', skip: fixedSkip(Math.round(width * POINT)), more };
}

export function addToLine(latex: Latex, item: Item): void {
  const { tree } = latex;
  if (isInBox(latex) && tree.run) return appendToBox(latex, item);
  if (item.kind === 'box') addBoxToLine(latex, item);
  else if (item.kind === 'glue') addGlueToLine(latex, item, item);
  else if (item.kind === 'kern') addGlueToLine(latex, kernGlue(item.width, { kept: true }), item);
  else if (item.kind === 'rule') {
    const rule = ruleNode(item);
    if (!addMath(latex, `\\rule[${rule.raise ?? 0}pt]{${rule.width}pt}{${rule.height}pt}`)) {
      itemOf.set(rule, item);
      tree.place(rule);
      tree.startParagraph()?.add(rule, item.style);
    }
  } else if (item.kind === 'penalty' && tree.top.kind !== 'math')
    addInline(latex, penaltyInLine(item.cost), item);
  else if (item.kind === 'text') {
    const pieces = unusedPieces(latex, item.pieces);
    const run = tree.startParagraph();
    if (run) addPieces(run, pieces);
    else tree.inlines(nestPieces(pieces, latex.style));
  }
}

/** Between paragraphs, a box is a line of its own. */
function addAsLine(latex: Latex, node: Inline, indent = 0): void {
  const { tree } = latex;
  tree.startParagraph(false);
  if (indent !== 0) tree.inline({ type: 'space', width: rounded(indent), kept: true });
  tree.inline(node);
  tree.endParagraph();
}

function addBoxToColumn(latex: Latex, { box, shift }: BoxItem): void {
  if (shift === 0 && isPlainColumn(latex, box)) {
    return latex.engine.nested(() => {
      for (const item of box.items) addToColumn(latex, item);
    });
  }
  const node = boxNode(latex, box, 0, latex.style, setterOf(latex));
  if (node?.type === 'box' && node.children.length === 0 && node.height)
    latex.tree.block({ type: 'verticalSpace', skip: { size: node.height }, kept: true });
  else if (node) addAsLine(latex, node, shift);
}

function addRuleToColumn(latex: Latex, item: RuleItem): void {
  const { height } = ruleNode(item);
  if (height <= 0 || item.width === 0) return;
  if (item.width === undefined) latex.tree.block({ type: 'thematicBreak', thickness: height });
  else
    addAsLine(latex, {
      type: 'box',
      children: [{ type: 'rule', width: rounded(item.width), height }],
    });
}

export function addToColumn(latex: Latex, item: Item): void {
  const { tree } = latex;
  if (isInBox(latex) && tree.vertical) return appendToBox(latex, item);
  if (item.kind === 'box') return addBoxToColumn(latex, item);
  if (item.kind === 'rule') return addRuleToColumn(latex, item);
  if (item.kind === 'blocks') {
    for (const block of item.blocks) tree.block(unused(latex, block));
    return;
  }
  let node: Block | undefined;
  if (item.kind === 'penalty') node = penaltyBetweenLines(item.cost);
  else if (item.kind === 'glue' || item.kind === 'kern') {
    node = verticalSpaceNode(item.kind === 'kern' ? kernGlue(item.width) : item);
    if (node.skip.size === 0 && !node.fill) return;
  }
  if (!node) return;
  itemOf.set(node, item);
  tree.block(node);
}

/** Adds an item to a vertical list between paragraphs, and to a line elsewhere. */
export function addItem(latex: Latex, item: Item): void {
  (latex.tree.vertical ? addToColumn : addToLine)(latex, item);
}

export function addBox(latex: Latex, box: TexBox | undefined, shift = 0): void {
  if (!box) return;
  if (lineFrames.has(latex.tree.top)) latex.tree.startParagraph(false);
  if (latex.tree.vertical)
    addToColumn(latex, { ...boxItem(box, shift), spacing: lineSpacing(latex) });
  else addToLine(latex, boxItem(box, shift));
}
