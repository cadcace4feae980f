// Reads a PDF back with pdf.js, so a test needs no program. Lengths are TeX points from the top left.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';

const POINTS_PER_UNIT = 72.27 / 72;

async function placeOf(pdf, destination) {
  if (!destination) return undefined;
  const index = await pdf.getPageIndex(destination[0]);
  const { view } = await pdf.getPage(index + 1);
  const [x, y] = [destination[2], view[3] - destination[3]];
  return { page: index, x: x * POINTS_PER_UNIT, y: y * POINTS_PER_UNIT };
}

/** Joins runs that follow one another on a baseline. */
function linesOf(runs) {
  const lines = [];
  for (const run of runs) {
    const line = lines.at(-1);
    if (line && Math.abs(line.y - run.y) < 0.5 * run.size) {
      line.text += (run.x - line.right > 0.15 * run.size ? ' ' : '') + run.text;
      line.right = run.right;
    } else lines.push({ text: run.text, x: run.x, y: run.y, right: run.right });
  }
  return lines;
}

async function readPage(pdf, number, label) {
  const page = await pdf.getPage(number);
  const [width, height] = page.view.slice(2).map((side) => side * POINTS_PER_UNIT);
  const { items } = await page.getTextContent({
    includeMarkedContent: true,
    disableNormalization: true,
  });
  await page.getOperatorList();
  const runs = [];
  let role;
  for (const item of items) {
    if (item.type) role = item.tag ?? role;
    if (!item.str?.trim()) continue;
    const [, , , size, x, y] = item.transform.map((entry) => entry * POINTS_PER_UNIT);
    // A font that the file does not embed is never loaded.
    const loaded = page.commonObjs.has(item.fontName) && page.commonObjs.get(item.fontName);
    const font = loaded.name?.replace(/^\w{6}\+/, '');
    const right = x + item.width * POINTS_PER_UNIT;
    runs.push({ text: item.str, x, y: height - y, right, size, font, role });
  }
  const links = [];
  for (const { rect, unsafeUrl, dest, contentsObj } of await page.getAnnotations()) {
    const [x, bottom, right, top] = rect.map((side) => side * POINTS_PER_UNIT);
    const box = { x, right, y: height - top, bottom: height - bottom };
    links.push({
      ...box,
      url: unsafeUrl,
      description: contentsObj.str,
      target: await placeOf(pdf, dest),
    });
  }
  const lines = linesOf(runs);
  const text = lines.map((line) => line.text).join('\n');
  return { width, height, label, text, lines, runs, links, structure: await page.getStructTree() };
}

async function readBookmarks(pdf, items) {
  return Promise.all(
    (items ?? []).map(async ({ title, dest, items: children }) => ({
      title,
      ...(await placeOf(pdf, dest)),
      children: await readBookmarks(pdf, children),
    })),
  );
}

/**
 * `{text, pages, bookmarks, info}`. A page has `width`, `height`, `label`, `text`, `structure`,
 * `lines` (`text, x, y, right`), `runs` (those and `size, font, role`) and `links` (`x, y, right,
 * bottom`, and `url` or `target`). `y` is a baseline, and a target's `page` counts from 0.
 */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const labels = await pdf.getPageLabels();
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    pages.push(await readPage(pdf, number, labels?.[number - 1]));
  }
  const bookmarks = await readBookmarks(pdf, await pdf.getOutline());
  const { info } = await pdf.getMetadata();
  await pdf.loadingTask.destroy();
  return { text: pages.map((page) => page.text).join('\n'), pages, bookmarks, info };
}

/** What a program prints for the PDF, whose path takes the place of `FILE` among the arguments. */
export function runOnPdf(bytes, program, args, encoding = 'utf8') {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-'));
  try {
    const path = join(folder, 'document.pdf');
    writeFileSync(path, bytes);
    const given = args.map((arg) => (arg === 'FILE' ? path : arg));
    return execFileSync(program, given, { encoding, maxBuffer: 1 << 28 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
