import { plainText } from './plain-text.ts';
import type { Block, Heading, Inline, Manpage, SideSection } from './types.ts';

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

/** The text of a section's side head. */
export function headOf({ children: [head] }: SideSection): string {
  return head?.type === 'sideHead' ? plainText(head) : '';
}

/** Gives a page's authors a last section, unless it has one about them. */
export function addAuthors(page: Manpage, authors: readonly Inline[][], title: string): void {
  const isNamed = (block: Block): boolean =>
    block.type === 'sideSection' && /\bauthors?\b/i.test(headOf(block));
  if (authors.length === 0 || page.children.some(isNamed)) return;
  const children = authors.flatMap((name, i): Inline[] =>
    i > 0 ? [{ type: 'text', value: '; ' }, ...name] : name,
  );
  const head: Inline = { type: 'text', value: title };
  page.children.push(sideSection([head], [{ type: 'paragraph', children }]));
}
