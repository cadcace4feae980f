import type { VFile } from 'vfile';
import type { Theme } from '../../theme/types.ts';
import type { Root } from '../../tree/types.ts';
import { embedded, facesFor, pageScript, styleSheet } from './assets.ts';
import { element, text } from './hast.ts';
import { pageBody, pageHtml, titleOf, writeContent } from './page.ts';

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
