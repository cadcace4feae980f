import { plainText } from '../plain-text.ts';
import { EntryTree } from '../resolve/entries.ts';
import { qualifiedName } from '../resolve/names.ts';
import type { Survey } from '../resolve/survey.ts';
import type { IndexGroup, Manpage } from '../types.ts';

const FUNCTION_KINDS = new Set(['proc', 'function', 'Cfunction']);
/** Sections 2, 3 and 9 of the manual have a page for each function. */
const FUNCTION_SECTION = /^[239]/;

/** A name before its parameters; not `(*pointer)`, nor a page's `(3)`. */
const DECLARED = /(?<![\w.])[A-Za-z_]\w*(?= ?\((?![*\d]))/g;

/** Markdown and latex2man have no signatures; their pages declare functions as text. */
function namesInSynopsis(page: Manpage): string[] {
  const synopsis = page.children.find(
    (node) =>
      node.type === 'sideSection' && /^synopsis$/i.test(plainText(node.children.slice(0, 1))),
  );
  return synopsis ? [...new Set(plainText(synopsis).match(DECLARED))] : [];
}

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
  const pages = found.pages.filter(
    (page) => !declaring.has(page) && FUNCTION_SECTION.test(page.section ?? ''),
  );
  const pageNames = new Set(found.pages.map(({ module }) => module));
  for (const page of pages) {
    const declared = namesInSynopsis(page);
    // An overview repeats the functions that have pages of their own.
    const own = declared.filter((name) => name === page.module || !pageNames.has(name));
    for (const name of declared.length > 0 ? own : [page.module]) {
      add(name, page.id, `${page.module}(${page.section})`);
    }
  }
  for (const node of found.definitions) {
    if (FUNCTION_KINDS.has(node.kind)) add(qualifiedName(node), node.id, node.kind);
  }
  for (const { node, section } of found.listings) {
    for (const line of node.children) add(line.procedure, line.id, node.file ?? section);
  }
  return entries.groups();
}
