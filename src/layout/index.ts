import type { FootnoteDefinition, Root } from '../tree/types.ts';
import { walk } from '../tree/walk.ts';
import { flushWaiting } from './blocks/paragraph.ts';
import type { PagedDocument } from './frames.ts';
import { usableLayout } from './geometry.ts';
import { documentScope } from './job.ts';
import { withNearbyPages } from './nearby-pages.ts';
import { setBlocks } from './nested.ts';
import { Book } from './pages/book.ts';
import { PageBuilder } from './pages/builder.ts';
import { Footnotes } from './pages/footnotes.ts';
import { Galley } from './pages/galley.ts';
import type { Job, Resources } from './scope.ts';

/** Finds the footnotes, and gives each a mark: its own, that of a reference to it, or a number. */
function gatherFootnotes(tree: Root, job: Job): Map<string, FootnoteDefinition> {
  const definitions = new Map<string, FootnoteDefinition>();
  const referenced = new Map<string, string>();
  walk(tree, (node) => {
    if (node.type === 'footnoteDefinition') definitions.set(node.identifier, node);
    else if (node.type === 'footnoteReference' && !referenced.has(node.identifier))
      referenced.set(node.identifier, node.label ?? String(referenced.size + 1));
    return node.type !== 'listing';
  });
  for (const [identifier, { label }] of definitions) {
    job.footnoteMarks.set(identifier, label ?? referenced.get(identifier) ?? '');
    if (!referenced.has(identifier)) job.unmarkedFootnotes.add(identifier);
  }
  return definitions;
}

function makePages(
  tree: Root,
  resources: Resources,
  release?: () => void,
): { document: PagedDocument; job: Job } {
  const scope = documentScope(tree.data, usableLayout(tree.data.layout, resources.file), resources);
  const { job } = scope;
  const footnotes = new Footnotes(gatherFootnotes(tree, job), scope);
  const galley = new Galley(job.layout.textHeight);
  galley.packWhenLong(job.references.unsettled);
  setBlocks(tree.children, scope, galley);
  flushWaiting(scope, galley);
  if (galley.isLong) release?.();
  const book = new Book(scope);
  new PageBuilder(galley.finish(), scope, footnotes, book).run();
  const document = book.finish();
  job.references.fillBlanks();
  return { document, job };
}

/** Turns a resolved tree into positioned pages. `release` is called if a long one can be let go early. */
export function layOut(tree: Root, resources: Resources, release?: () => void): PagedDocument {
  const attempt = (isOnlyTime: boolean): ReturnType<typeof makePages> =>
    makePages(tree, resources, isOnlyTime ? release : undefined);
  return withNearbyPages(tree, attempt).document;
}
