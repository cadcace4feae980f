// Divides a document into manual pages, so that none of its text is left out.
import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';
import { gatherSections } from '../../tree/side-sections.ts';
import type { Block, Manpage, Root } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';

export interface Page {
  node: Manpage;
  section: string;
  /** What stands outside any page, after this one or before the first. */
  outside: Block[];
}

function contains(block: Block | Root, type: Block['type']): boolean {
  let found = false;
  walk(block, (node) => !(found ||= node.type === type));
  return found;
}

function liftPages(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => {
    const isWrapper = block.type === 'group' || block.type === 'columns' || block.type === 'panel';
    return isWrapper && contains(block, 'manpage') ? liftPages(block.children) : [block];
  });
}

/** A document without a manual page becomes one, named for its file. */
function wholeDocument(tree: Root, file: VFile): Page {
  const [, module = 'document', section = '7'] =
    /^(.+?)(?:\.(\d\w*))?$/.exec(file.stem ?? '') ?? [];
  report(file, 'man-no-page', { name: `${module}.${section}` });
  const children = gatherSections(tree.children, ({ depth }) => depth === 1);
  const { title = '', date } = tree.data;
  const node: Manpage = { type: 'manpage', module, title, version: '', date, children };
  return { node, section, outside: [] };
}

export function pagesOf(tree: Root, file: VFile): Page[] {
  const usualSection = contains(tree, 'signature') ? '3' : '1';
  const pages: Page[] = [];
  const front: Block[] = [];
  for (const block of liftPages(tree.children)) {
    if (block.type !== 'manpage') (pages.at(-1)?.outside ?? front).push(block);
    else {
      // manpage.sty has no field for the section, so authors put it in the name.
      const [, module = block.module, named] = /^(\S+) ?\((\d\w*)\)$/.exec(block.module) ?? [];
      const section = block.section || named || usualSection;
      pages.push({ node: { ...block, module }, section, outside: [] });
    }
  }
  const [first] = pages;
  if (!first) return [wholeDocument(tree, file)];
  first.outside = [...first.outside, ...front];
  return pages;
}
