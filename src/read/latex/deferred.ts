// Text that depends on what comes later in the document, and is filled in at its end.
import type { Anchor, Block, Inline, Styled } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { perDocument } from './binding.ts';
import { footnotesOf } from './kernel/footnotes.ts';
import { onHook } from './kernel/hooks.ts';
import type { Latex } from './latex.ts';

export type Anchors = ReadonlyMap<string, Anchor>;

interface Deferred {
  /** These come first, as they may hold anchors. */
  blocks: (() => void)[];
  lines: ((anchors: Anchors) => void)[];
}

function anchorsOf(latex: Latex): Anchors {
  const anchors = new Map<string, Anchor>();
  for (const block of latex.tree.blocks.concat(footnotesOf(latex))) {
    walk(block, (node) => void (node.type === 'anchor' && anchors.set(node.name, node)));
  }
  return anchors;
}

const deferred = perDocument((latex): Deferred => {
  const waiting: Deferred = { blocks: [], lines: [] };
  onHook(latex, 'enddocument', () => {
    latex.tree.endParagraph();
    for (const fill of waiting.blocks) fill();
    const anchors = waiting.lines.length > 0 ? anchorsOf(latex) : new Map<string, Anchor>();
    for (const fill of waiting.lines) fill(anchors);
  });
  return waiting;
});

/** Adds words that need the document's labels. A copy, as in the contents, keeps the `draft`. */
export function deferInline(
  latex: Latex,
  draft: Inline[],
  word: (anchors: Anchors) => Inline[],
): void {
  const holder: Styled = { type: 'styled', children: draft };
  latex.tree.inline(holder);
  deferred(latex).lines.push((anchors) => {
    holder.children = word(anchors);
    // A message about a missing label must point at the command, not at the document's end.
    walk(holder, (node) => void (holder.position && (node.position = holder.position)));
  });
}

/** Keeps this place for blocks that are typeset at the end. */
export function deferBlocks(latex: Latex, typeset: () => Block[]): void {
  const holder: Block = { type: 'group', role: 'display', children: [] };
  const { top } = latex.tree;
  latex.tree.block(holder);
  deferred(latex).blocks.push(() => {
    const blocks = typeset();
    const index = top.kind === 'blocks' ? top.children.lastIndexOf(holder) : -1;
    if (top.kind !== 'blocks' || index < 0) return void (holder.children = blocks);
    const following = top.children.splice(index).slice(1);
    for (const block of blocks.concat(following)) top.children.push(block);
  });
}
