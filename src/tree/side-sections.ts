import type { Block, Heading, Inline, SideSection } from './types.ts';

export function sideSection(head: Inline[], body: Block[]): SideSection {
  return { type: 'sideSection', children: [{ type: 'sideHead', children: head }, ...body] };
}

/** Makes a manual page's sections of the chosen headings and the blocks below each. */
export function gatherSections(
  blocks: readonly Block[],
  startsSection: (heading: Heading) => boolean,
): Block[] {
  const gathered: Block[] = [];
  let open = gathered;
  for (const block of blocks) {
    if (block.type === 'heading' && startsSection(block)) {
      const { id, position } = block;
      const section = { ...sideSection(block.children, []), ...(id && { id }), position };
      gathered.push(section);
      open = section.children;
    } else open.push(block);
  }
  return gathered;
}
