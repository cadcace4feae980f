// Paragraphs stay whole in a vertical box, until `\vsplit` or `\lastbox` asks for their lines.
import type { Inline, Paragraph } from '../../../tree/types.ts';
import type { Latex } from '../latex.ts';
import type { BlocksItem, Item } from './items.ts';
import { charge, measurer } from './measure.ts';

/** Replaces each word, with the space after it, and each node that is not a change of type. */
function mapWords(
  nodes: readonly Inline[],
  change: (word: Inline, index: number) => Inline[],
): Inline[] {
  let index = 0;
  const map = (list: readonly Inline[]): Inline[] =>
    list.flatMap((node): Inline[] => {
      if (node.type === 'text')
        return node.value
          .split(/(?<= )/)
          .flatMap((value) => change({ type: 'text', value }, index++));
      if (node.type !== 'styled' && node.type !== 'strong' && node.type !== 'emphasis')
        return change(node, index++);
      const children = map(node.children);
      return children.length > 0 ? [{ ...node, children }] : [];
    });
  return map(nodes);
}

/** The words from one index up to another, as a paragraph. */
function partOf(paragraph: Paragraph, from: number, to: number): Paragraph {
  const children = mapWords(paragraph.children, (word, i) => (i >= from && i < to ? [word] : []));
  return from === 0
    ? { ...paragraph, children }
    : { ...paragraph, indent: 0, continues: true, children };
}

/** A word that is hyphenated counts to the line where it starts. */
function linesOf(latex: Latex, item: BlocksItem, paragraph: Paragraph): BlocksItem[] {
  const children = mapWords(paragraph.children, (word, i) => [
    { type: 'anchor', name: '', id: String(i) },
    word,
  ]);
  charge(latex, children);
  const lines = measurer(latex)
    .lines({ ...paragraph, children }, latex.normalStyle.size, item.hsize)
    .map((line) => ({ ...line, from: Number(line.ids.find((id) => /^\d+$/.test(id))) }))
    .filter(({ from }) => from >= 0);
  if (lines.length === 0) return [{ ...item, blocks: [paragraph] }];
  return lines.map(({ from, height, depth }, i) => {
    const to = lines[i + 1]?.from ?? Infinity;
    latex.engine.spend(children.length);
    return {
      ...item,
      blocks: [partOf(paragraph, from, to)],
      line: { paragraph, from, to, height, depth },
    };
  });
}

/** The same list with an item for each block, and for each line of a paragraph. */
export function takenApart(latex: Latex, items: readonly Item[]): Item[] {
  return items.flatMap((item): Item[] => {
    if (item.kind !== 'blocks' || item.line) return [item];
    return item.blocks.flatMap((block) =>
      block.type === 'paragraph' ? linesOf(latex, item, block) : [{ ...item, blocks: [block] }],
    );
  });
}

/** The reverse, for the lines that still follow each other. */
export function putTogether(items: readonly Item[]): Item[] {
  const joined: Item[] = [];
  items.forEach((item, i) => {
    const line = item.kind === 'blocks' ? item.line : undefined;
    if (item.kind !== 'blocks' || !line) return void joined.push(item);
    const isSame = (other: Item | undefined): other is BlocksItem =>
      other?.kind === 'blocks' && other.line?.paragraph === line.paragraph;
    if (isSame(items[i + 1])) return;
    let first = i;
    while (isSame(items[first - 1])) first--;
    const from = (items[first] as BlocksItem).line?.from ?? 0;
    joined.push({
      ...item,
      line: undefined,
      blocks: [partOf(line.paragraph as Paragraph, from, line.to)],
    });
  });
  return joined;
}
