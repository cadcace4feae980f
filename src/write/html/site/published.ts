// What search engines and previews of links read.
import { type Content, element } from '../hast.ts';
import { meta } from '../page.ts';
import { serialise } from '../serialise.ts';
import { FRONT_PAGE } from './plan.ts';
import { addressOf } from './relative-links.ts';

export const SITEMAP = 'sitemap.xml';

function wholeAddress(baseUrl: string, path: string): string {
  return path === FRONT_PAGE ? baseUrl : baseUrl + addressOf(path);
}

export function describedHead(
  path: string,
  title: string,
  description: string | undefined,
  baseUrl: string | undefined,
): Content {
  const head: Content = description ? [meta('description', description)] : [];
  if (baseUrl === undefined) return head;
  const url = wholeAddress(baseUrl, path);
  const graph = Object.entries({ title, description, url }).flatMap(([name, content]) =>
    content ? element('meta', { property: `og:${name}`, content }) : [],
  );
  return [...head, element('link', { rel: 'canonical', href: url }), ...graph];
}

export function sitemap(baseUrl: string, paths: readonly string[]): string {
  const lines = paths.map((path) => {
    const address = serialise({ type: 'text', value: wholeAddress(baseUrl, path) });
    return `<url><loc>${address}</loc></url>\n`;
  });
  const opening = '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
  return `<?xml version="1.0" encoding="UTF-8"?>\n${opening}\n${lines.join('')}</urlset>\n`;
}
