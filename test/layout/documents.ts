// Hand-made trees, and their PDFs as a reader sees them.
import { VFile } from 'vfile';
import { loadTheme } from '../../src/theme/load.ts';
import { standardLayout } from '../../src/tree/layout.ts';
import { loadFonts } from '../../src/layout/fonts/index.ts';
import { writePdf } from '../../src/write/pdf/index.ts';
import { layOut } from '../../src/layout/index.ts';
import { readPdf } from '../support/pdf.ts';

export const PAGE = standardLayout();
export const RIGHT = PAGE.left + PAGE.textWidth;
export const FOOT = PAGE.top + PAGE.textHeight;

const WORDS =
  `the harbour pilot considered every approaching vessel with characteristic patience and
  recorded its tonnage in a weatherproof notebook before recommending an anchorage`.split(/\s+/);

export const prose = (count, from = 0) =>
  Array.from({ length: count }, (_, i) => WORDS[(from + i * 7) % WORDS.length]).join(' ');

const inlines = (children) =>
  children.map((child) => (typeof child === 'string' ? { type: 'text', value: child } : child));

export const node = (type, fields, ...children) => ({
  type,
  ...fields,
  children: inlines(children),
});
export const paragraph = (...children) => node('paragraph', {}, ...children);
export const section = (title, fields = {}) =>
  node('heading', { depth: 1, division: 'section', ...fields }, title);
export const newPage = { type: 'pageBreak', kind: 'page' };

/** Paragraphs of one line each. */
export const filler = (count) => Array.from({ length: count }, (_, i) => paragraph(`filler ${i}`));

export const listing = (lines, fields = {}) => ({
  type: 'listing',
  role: 'literate',
  ...fields,
  children: lines.map((line, i) => ({
    type: 'codeLine',
    number: i + 1,
    ...(typeof line === 'string' ? { value: line } : line),
  })),
});

export const table = (rows, fields = {}) => ({
  type: 'table',
  ...fields,
  children: rows.map((cells) =>
    node(
      'tableRow',
      {},
      ...cells.map((cell) => (cell.type === 'tableCell' ? cell : node('tableCell', {}, cell))),
    ),
  ),
});

function prepare(children, { language = 'en', frenchSpacing, ...layout }) {
  const file = new VFile({ path: 'test.tex' });
  const data = { version: 1, language, frenchSpacing, layout: { ...PAGE, ...layout } };
  return { tree: { type: 'root', data, children }, file, theme: loadTheme('classic', file) };
}

export function pdfOf(children, settings = {}) {
  const { tree, file, theme } = prepare(children, settings);
  return readPdf(writePdf(tree, { theme, file, date: new Date(0) }));
}

/** The pages before they are painted, for documents that are large or many. */
export function pagesOf(children, settings = {}) {
  const { tree, file, theme } = prepare(children, settings);
  return { ...layOut(tree, { fonts: loadFonts(theme, file), theme, file }), file };
}

/** The first line that holds the text, with the index of its page. */
export function lineWith(pdf, text) {
  for (const [page, { lines }] of pdf.pages.entries()) {
    const line = lines.find((candidate) => candidate.text.includes(text));
    if (line) return { ...line, page };
  }
  throw new Error(`no line has "${text}"`);
}

export function runWith(pdf, text) {
  for (const [page, { runs }] of pdf.pages.entries()) {
    const run = runs.find((candidate) => candidate.text.includes(text));
    if (run) return { ...run, page };
  }
  throw new Error(`no run has "${text}"`);
}

export const bodyLines = (page) => page.lines.filter(({ y }) => y > PAGE.top && y < FOOT + 6);
