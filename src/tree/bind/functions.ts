import { EntryTree } from '../resolve/entries.ts';
import { qualifiedName } from '../resolve/names.ts';
import type { Survey } from '../resolve/survey.ts';
import type { IndexGroup } from '../types.ts';

const FUNCTION_KINDS = new Set(['proc', 'function', 'Cfunction']);
/** Sections 2, 3 and 9 of the manual have a page for each function. */
const FUNCTION_SECTION = /^[239]/;

/** Whatever is a function in any kind of part: signatures, pages, definitions and procedures. */
export function functionIndex(found: Survey): IndexGroup[] {
  const entries = new EntryTree();
  const add = (name: string | undefined, target: string | undefined, label: string): void => {
    if (!name || target === undefined) return;
    const sort = name.replace(/^[^\p{L}\p{N}]+(?=\p{L})/u, '');
    entries.add([{ sort, shown: [{ type: 'inlineCode', value: name }] }], {
      locator: { target, label, byPage: true, role: 'plain' },
    });
  };
  const declaring = new Set(found.signatures.map(({ page }) => page));
  for (const { node, section } of found.signatures) add(node.name, node.id, section);
  for (const page of found.pages) {
    if (declaring.has(page) || !FUNCTION_SECTION.test(page.section ?? '')) continue;
    add(page.module, page.id, `${page.module}(${page.section})`);
  }
  for (const node of found.definitions) {
    if (FUNCTION_KINDS.has(node.kind)) add(qualifiedName(node), node.id, node.kind);
  }
  for (const { node, section } of found.listings) {
    for (const line of node.children) add(line.procedure, line.id, node.file ?? section);
  }
  return entries.groups();
}
