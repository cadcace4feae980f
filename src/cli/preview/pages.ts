import { toHtml } from 'hast-util-to-html';
import { h, type Child } from 'hastscript';
import { ROUTES } from './protocol.ts';

const STYLE = `:root { color-scheme: light dark; font: 1rem/1.6 system-ui, sans-serif }
main { max-width: 44rem; margin: 3rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem }`;

function page(title: string, content: Child): string {
  const head = h('head', [
    h('meta', { charset: 'utf-8' }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('title', title),
    h('style', STYLE),
  ]);
  const html = h('html', { lang: 'en' }, head, h('body', h('main', h('h1', title), content)));
  return toHtml([{ type: 'doctype' }, html]);
}

/** Stands in for a document that has given no page yet. */
export function waitingPage(name: string): string {
  return page(name, h('p', 'The page appears here once the document can be typeset.'));
}

/** Adds the preview's script to a page. */
export function withScript(html: string, version: string): string {
  const script = toHtml(h('script', { src: ROUTES.script, dataVersion: version, defer: true }));
  return html.replace(/<\/title>/, (end) => end + script);
}
