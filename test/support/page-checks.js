// Checks of a page in a browser, for the tests and for bench/site.js.
import { createRequire } from 'node:module';

export const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** What axe, which must be in the page, calls serious or critical. */
export async function graveFindings(page) {
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Runs in the page: the words of names and side heads that lie on two lines. */
export function brokenWords() {
  const names =
    '.side-head, .subtitle, .page-name, .function-name > a, .index code, .all-names a, .documents a';
  const range = new Range();
  const broken = [];
  for (const name of document.querySelectorAll(names)) {
    const walker = document.createTreeWalker(name, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());) {
      // An expl3 signature belongs to the word before it.
      for (const { 0: word, index } of node.nodeValue.matchAll(/[\p{L}\p{N}]+(?::\p{L}+)?/gu)) {
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
        if (boxes.some(({ top }) => top >= boxes[0].top + boxes[0].height / 2)) broken.push(word);
      }
    }
  }
  return broken;
}

/** The relative links and sources of a site's pages that lead to no file, or to no id in it. */
export function deadLinks(paths, read) {
  const pages = new Map(
    paths.filter((path) => path.endsWith('.html')).map((path) => [path, read(path)]),
  );
  const unescaped = (text) => text.replaceAll('&amp;', '&').replaceAll('&#x27;', "'");
  const values = (html, names) =>
    Array.from(
      html.matchAll(new RegExp(`<[a-z][^<>]*? (?:${names})="([^"]*)"`, 'g')),
      ([, value]) => unescaped(value),
    );
  const ids = new Map([...pages].map(([path, html]) => [path, new Set(values(html, 'id'))]));
  const files = new Set(paths);
  return [...pages].flatMap(([path, html]) =>
    [...new Set(values(html, 'href|src'))]
      .filter((address) => {
        if (/^[a-z][a-z\d+.-]*:/i.test(address)) return false;
        const [file, id] = address.split('#').map(decodeURIComponent);
        return id ? !ids.get(file || path)?.has(id) : !files.has(file || path);
      })
      .map((address) => `${path}: ${address}`),
  );
}
