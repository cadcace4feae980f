import { typeSize } from '../tree/layout.ts';
import type { FootnoteDefinition, Root } from '../tree/types.ts';
import { walk } from '../tree/walk.ts';
import { flushWaiting } from './blocks/paragraph.ts';
import type { PagedDocument } from './frames.ts';
import { usableLayout } from './geometry.ts';
import { setBlocks } from './nested.ts';
import { PageReferences } from './page-references.ts';
import { Book } from './pages/book.ts';
import { PageBuilder } from './pages/builder.ts';
import { Footnotes } from './pages/footnotes.ts';
import { Galley } from './pages/galley.ts';
import { columnWidth, type Job, type Resources, type Scope } from './scope.ts';
import { SETTERS } from './setters.ts';

function documentScope(job: Job, language: string): Scope {
  const { layout, fonts, theme } = job;
  const size = typeSize(layout.baseSize, 'normalsize');
  const font = fonts.font({ family: 'serif', weight: 'normal', shape: 'upright', size });
  const color = theme.colors.text;
  return {
    job,
    style: { font, color, language, tag: undefined, raise: 0, link: undefined, stroke: undefined },
    left: 0,
    width: columnWidth(layout),
    parSkip: layout.parSkip,
    listDepth: 0,
    itemizeDepth: 0,
    enumerateDepth: 0,
  };
}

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

/** Turns a resolved tree into positioned pages. */
export function layOut(tree: Root, resources: Resources): PagedDocument {
  const job: Job = {
    ...resources,
    setters: SETTERS,
    layout: usableLayout(tree.data.layout, resources.file),
    frenchSpacing: tree.data.frenchSpacing ?? false,
    references: new PageReferences(),
    footnoteMarks: new Map(),
    unmarkedFootnotes: new Set(),
  };
  const scope = documentScope(job, tree.data.language);
  const footnotes = new Footnotes(gatherFootnotes(tree, job), scope);
  const galley = new Galley(job.layout.textHeight);
  setBlocks(tree.children, scope, galley);
  flushWaiting(scope, galley);
  const book = new Book(scope);
  new PageBuilder(galley.finish(), scope, footnotes, book).run();
  const document = book.finish();
  job.references.fillBlanks();
  return document;
}
