import type { Element } from 'hast';
import type { VFile } from 'vfile';
import type { Theme } from '../../theme/types.ts';
import type { Root } from '../../tree/types.ts';
import { embedded, facesFor, pageScript, styleSheet } from './assets.ts';
import { classes, element, text } from './hast.ts';
import { pageBody, pageHtml, titleOf, writeContent } from './page.ts';
import { serialise } from './serialise.ts';

export interface HtmlOptions {
  theme: Theme;
  /** Takes the messages. */
  file: VFile;
}

/** One page that holds everything it needs, from a resolved tree. */
export function writeHtml(tree: Root, { theme, file }: HtmlOptions): string {
  const title = titleOf(tree) || file.basename || 'Untitled';
  const home = element('a', { className: 'home', href: '#' }, [text(title)]);
  const body = pageBody(writeContent(tree, { theme, file }), [home]);
  return pageHtml({
    title,
    language: tree.data.language,
    authors: tree.data.authors,
    body,
    style: element('style', {}, [text(styleSheet(theme, facesFor(theme, [body]), embedded))]),
    script: element('script', {}, [text(pageScript())]),
  });
}

/** The document alone, in one element, for a page of another program's making. */
export function fragmentOf(tree: Root, { theme, file }: HtmlOptions): Element {
  // As for a site, which also reads them, the rows of a long listing stay elements.
  const { properties, children } = writeContent(tree, {
    theme,
    file,
    pageOf: () => undefined,
  }).main;
  const className = classes('sidehead', properties.className as string | undefined);
  return element('div', { className, lang: tree.data.language }, children);
}

export function writeFragment(tree: Root, options: HtmlOptions): string {
  return `${serialise(fragmentOf(tree, options))}\n`;
}
