// The `Name` environment starts a manual page, which takes in the rest of the document at the end.
import { manpageLayout } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import { addAuthors, gatherSections, sideSection } from '../../../tree/side-sections.ts';
import type { Block, Inline, Manpage, Node, Root } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { perDocument } from '../../latex/binding.ts';
import { beginDocument } from '../../latex/kernel/document.ts';
import { addToHook } from '../../latex/kernel/hooks.ts';
import { applyLayout } from '../../latex/kernel/layout.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { findManReferences } from '../../man-references.ts';
import { cs } from '../../tex/tokens.ts';

/** The pages of the document, each with its author. */
const pagesOf = perDocument(() => new Map<Manpage, Inline[]>());

/** TeX made a dash of the two hyphens that start an option. */
const OPTION_DASH = /(?<=[\s[(|])–(?=[a-z])/g;

export function installPage(latex: Latex): void {
  const { tree, data } = latex;
  const { paperWidth, paperHeight, baseSize } = data.layout;
  applyLayout(latex, { ...manpageLayout({ baseSize }), paperWidth, paperHeight });
  const plain = (code: Code): string => plainText(latex.inline(code));
  const stamp = (page: Manpage): void => {
    const version = plain('\\Version');
    page.version = version && `${plain('\\@LM@VersionWord')} ${version}`.trim();
    page.date = data.date = plain('\\Date');
  };

  const kinds = ['tokens', 'tokens', 'inline', 'tokens', 'tokens'] as const;
  latex.defineEnvironment('Name', kinds, (section, name, author, manual, title) => {
    const summary = sideSection([{ type: 'text', value: 'Name' }], []);
    const page: Manpage = {
      type: 'manpage',
      title: plain(manual),
      module: plain(name),
      section: plain(section),
      version: '',
      children: [summary],
    };
    stamp(page);
    tree.block(page);
    pagesOf(latex).set(page, author);
    data.title ??= plain(title) || page.module;
    if (author.length > 0) data.authors ??= [plainText(author)];
    const frame = tree.openBlocks(summary.children);
    return () => tree.close(frame);
  });
  // latex2man starts reading here, and never sees how the document has restyled the environment.
  latex.alias('@LM@Name', 'Name');
  latex.alias('@LM@endName', 'endName');
  latex.defineCommand('@LM@start', [], () => {
    latex.needsEnd &&= latex.phase === 'document';
    beginDocument(latex);
    latex.alias('Name', '@LM@Name');
    latex.alias('endName', '@LM@endName');
  });
  addToHook(latex, 'env/Name/before', [cs('@LM@start')]);
  // The version and the date may be set after the page has started.
  latex.defineCommand('@LM@stamp', [], () => {
    const page = [...pagesOf(latex).keys()].at(-1);
    if (page) stamp(page);
  });
  latex.run('\\AtEndDocument{\\@LM@stamp}');
}

function finishText(node: Node): void {
  if (node.type === 'text') node.value = node.value.replace(OPTION_DASH, '--');
  if (node.type !== 'paragraph' && node.type !== 'itemLabel' && node.type !== 'tableCell') return;
  // Authors end every line of a synopsis with `\\`, the last one too.
  if (node.children.length > 1 && node.children.at(-1)?.type === 'break') node.children.pop();
  node.children = findManReferences(node.children as Inline[]);
}

export function finishPages(latex: Latex, root: Root): void {
  const pages = pagesOf(latex);
  if (pages.size === 0) return;
  const outside: Block[] = [];
  let current = outside;
  for (const block of root.children) {
    const standsAtRoot = block.type === 'manpage' || block.type === 'footnoteDefinition';
    (standsAtRoot ? outside : current).push(block);
    if (block.type === 'manpage') current = block.children;
  }
  root.children = outside;
  for (const [page, author] of pages) {
    const [summary, ...body] = page.children;
    const sections = gatherSections(body, ({ division }) => division === 'section');
    page.children = summary ? [summary, ...sections] : sections;
    addAuthors(page, author.length > 0 ? [author] : [], 'Author');
  }
  walk(root, finishText);
}
