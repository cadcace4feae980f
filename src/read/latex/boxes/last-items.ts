// Looking at the end of the current list, and taking items off it.
import type { Block, Inline, Node, Points } from '../../../tree/types.ts';
import { fixedSkip, type Skip } from '../../tex/meanings.ts';
import { POINT, readDimen } from '../../tex/numbers.ts';
import { skipEquals } from '../../tex/arguments.ts';
import { definePrimitive, defineQuantity } from '../../tex/primitives/declare.ts';
import type { Latex } from '../latex.ts';
import { IGNORED_DEPTH, itemOf, type BoxItem, type Item, type TexBox } from './items.ts';
import { appendToBox, glueOf, isInBox, itemsOfBlocks, makeBox } from './lists.ts';
import { extentOf, interline, stackItems } from './pack.ts';
import { takenApart } from './paragraph-lines.ts';
import { FORBIDDEN } from './space-nodes.ts';

/** e-TeX's numbers for the kinds of node. */
const NODE_TYPES = {
  none: -1,
  text: 0,
  hbox: 1,
  vbox: 2,
  rule: 3,
  mark: 5,
  literal: 9,
  math: 10,
  glue: 11,
  kern: 12,
  penalty: 13,
};
const BOXES: ReadonlySet<string> = new Set([
  'box',
  'panel',
  'table',
  'canvas',
  'drawing',
  'image',
  'rule',
]);

function wordSpace({ style }: Latex): Skip {
  const third = Math.round((style.size * POINT) / 3);
  return { ...fixedSkip(third), stretch: Math.round(third / 2), shrink: Math.round(third / 3) };
}

function lastNode({ tree }: Latex): Inline | Block | undefined {
  if (tree.run) return tree.run.pieces.at(-1)?.node;
  if (tree.top.kind !== 'blocks') return undefined;
  return tree.top.children.findLast((block) => itemOf.get(block)?.kind !== 'prevDepth');
}

/** Bindings make nodes that no item stands behind. */
function itemFor(latex: Latex, node: Node | undefined): Item | undefined {
  if (!node || itemOf.has(node)) return node && itemOf.get(node);
  if (node.type === 'text' && node.value.endsWith(' '))
    return { kind: 'glue', skip: wordSpace(latex) };
  if (node.type === 'verticalSpace')
    return { kind: 'glue', skip: glueOf(node.skip.size, node.fill) };
  if (node.type === 'space')
    return node.kept
      ? { kind: 'kern', width: node.width }
      : { kind: 'glue', skip: glueOf(node.width, node.fill) };
  if (node.type === 'penalty' || node.type === 'pageBreak')
    return { kind: 'penalty', cost: node.cost ?? -FORBIDDEN };
  return undefined;
}

function lastItem(latex: Latex): Item | undefined {
  return itemFor(latex, lastNode(latex));
}

function removeLast(latex: Latex): void {
  const { run, top } = latex.tree;
  const node = lastNode(latex);
  if (run) run.removeLast();
  else if (top.kind === 'blocks' && node)
    top.children.splice(top.children.lastIndexOf(node as Block), 1);
}

function remove(latex: Latex, kind: Item['kind']): void {
  const { run, vertical } = latex.tree;
  if (kind === 'glue' && run?.endsInSpace) return run.unskip();
  // What is on the page cannot be taken back.
  if (vertical && !latex.isInner.value) return;
  if (lastItem(latex)?.kind === kind && lastNode(latex)?.type !== 'text') removeLast(latex);
}

function lastLine(latex: Latex, blocks: Block[]): TexBox | undefined {
  const last = lastNode(latex) as Block | undefined;
  const [item] = last ? itemsOfBlocks(latex, [last]) : [];
  if (item?.kind !== 'blocks' || item.blocks.at(-1)?.type !== 'paragraph') return undefined;
  const lines = takenApart(latex, [item]);
  const line = lines.pop();
  const paragraph = line?.kind === 'blocks' ? line.blocks[0] : undefined;
  if (paragraph?.type !== 'paragraph') return undefined;
  blocks.length = blocks.lastIndexOf(last as Block);
  for (const each of lines) appendToBox(latex, each);
  const style = { ...latex.normalStyle, size: paragraph.size ?? latex.normalStyle.size };
  const pieces = paragraph.children.map((node) => ({ style, node }));
  const items: Item[] = [
    ...(paragraph.indent ? [{ kind: 'kern', width: paragraph.indent } as const] : []),
    { kind: 'text', pieces },
    { kind: 'penalty', cost: FORBIDDEN },
    { kind: 'glue', skip: glueOf(0, 1) },
  ];
  return makeBox(latex, { to: item.hsize }, items, style);
}

function prevDepthOf(latex: Latex, blocks: readonly Block[]): Points {
  return stackItems(latex, itemsOfBlocks(latex, blocks.slice(-8))).prevDepth;
}

/** The glue above a line is no item here, until the line is taken away. Packages then expect to find it. */
function leaveInterlineGlue(
  latex: Latex,
  blocks: readonly Block[],
  { box, spacing }: BoxItem,
): void {
  const above = spacing ? prevDepthOf(latex, blocks) : IGNORED_DEPTH;
  if (above <= IGNORED_DEPTH) return;
  const { height, depth } = extentOf(latex, box);
  appendToBox(latex, { kind: 'glue', skip: glueOf(interline(spacing, above, height), undefined) });
  appendToBox(latex, { kind: 'prevDepth', depth });
}

export function takeLastBox(latex: Latex): TexBox | undefined {
  const { run, top } = latex.tree;
  if (!run && !isInBox(latex)) return undefined;
  const [item, piece] = [lastItem(latex), run?.pieces.at(-1)];
  if (item?.kind === 'box' || (!item && piece && BOXES.has(piece.node.type))) {
    removeLast(latex);
    if (item && !run && top.kind === 'blocks') leaveInterlineGlue(latex, top.children, item);
    return item ? item.box : makeBox(latex, {}, [{ kind: 'text', pieces: piece ? [piece] : [] }]);
  }
  if (top.kind !== 'blocks' || piece) return undefined;
  if (!top.paragraph) return lastLine(latex, top.children);
  // The indent of a paragraph is an empty box.
  const { indent } = top.paragraph.node;
  delete top.paragraph.node.indent;
  return indent === undefined ? undefined : makeBox(latex, { to: indent }, []);
}

function lastNodeType(latex: Latex): number {
  const node = lastNode(latex);
  const item = itemFor(latex, node);
  if (item?.kind === 'box') return NODE_TYPES[item.box.isVertical ? 'vbox' : 'hbox'];
  if (item) return item.kind === 'blocks' ? NODE_TYPES.hbox : NODE_TYPES[item.kind as 'glue'];
  if (!node)
    return latex.tree.run && latex.tree.top.kind === 'blocks' ? NODE_TYPES.hbox : NODE_TYPES.none;
  if (node.type === 'inlineMath') return NODE_TYPES.math;
  if (node.type === 'anchor' || node.type === 'indexMark') return NODE_TYPES.literal;
  return BOXES.has(node.type) || latex.tree.vertical ? NODE_TYPES.hbox : NODE_TYPES.text;
}

function installPrevDepth(latex: Latex): void {
  const { engine, tree } = latex;
  const run = (): void => {
    skipEquals(engine);
    const depth = readDimen(engine) / POINT;
    if (tree.vertical && isInBox(latex)) appendToBox(latex, { kind: 'prevDepth', depth });
  };
  // Outside a box it is taken to be that of a line with no depth.
  const depth = (): number => {
    if (tree.top.kind !== 'blocks' || !isInBox(latex)) return 0;
    return prevDepthOf(latex, tree.top.children);
  };
  const quantity = () => ({ type: 'dimen', value: Math.round(depth() * POINT) }) as const;
  engine.define('prevdepth', {
    kind: 'command',
    name: 'prevdepth',
    run,
    quantity,
    assignment: true,
  });
}

export function installLastItems(latex: Latex): void {
  const { engine } = latex;
  for (const [name, kind] of [
    ['unskip', 'glue'],
    ['unkern', 'kern'],
    ['unpenalty', 'penalty'],
  ] as const)
    definePrimitive(engine, name, () => remove(latex, kind));
  defineQuantity(engine, 'lastskip', () => {
    const item = lastItem(latex);
    if (item?.kind === 'glue') return { type: 'skip', value: item.skip };
    return { type: 'skip', value: latex.tree.run?.endsInSpace ? wordSpace(latex) : fixedSkip(0) };
  });
  defineQuantity(engine, 'lastkern', () => {
    const item = lastItem(latex);
    return { type: 'dimen', value: item?.kind === 'kern' ? Math.round(item.width * POINT) : 0 };
  });
  defineQuantity(engine, 'lastpenalty', () => {
    const item = lastItem(latex);
    return { type: 'count', value: item?.kind === 'penalty' ? item.cost : 0 };
  });
  defineQuantity(engine, 'lastnodetype', () => ({ type: 'count', value: lastNodeType(latex) }));
  installPrevDepth(latex);
}
