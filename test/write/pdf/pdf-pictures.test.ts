import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { installedTrees } from '../../../src/read/files/installations.ts';
import { decoded } from '../../../src/write/pdf/import/filters.ts';
import { testInBrowser } from '../../support/browser.ts';
import { workspace } from '../../support/cli.ts';
import { readPdf, runOnPdf } from '../../support/pdf.ts';
import { difference, pixelsInBrowser, pixelsOfPdf } from '../../support/pixels.ts';
import { testWith } from '../../support/programs.ts';

const stream = (text, entries = '') =>
  `<<${entries}/Length ${text.length}>>stream\n${text}\nendstream`;
const QUARTERS =
  '1 0 0 rg 0 50 100 50 re f 0 0 1 rg 100 50 100 50 re f 0 1 0 rg 0 0 100 50 re f 0 g';

/** Pages of 200 by 100 points, each with its word. Readers rebuild the table of objects that it lacks. */
function pdfFile(words, { page = '', resources = '' } = {}) {
  const pages = words.flatMap((word, index) => [
    `<</Type/Page/Parent 2 0 R/Contents[${5 + 2 * index} 0 R]${page}>>`,
    stream(`${QUARTERS} BT /F 12 Tf 120 20 Td (${word}) Tj ET`),
  ]);
  const kids = words.map((_, index) => `${4 + 2 * index} 0 R`).join(' ');
  const objects = [
    '<</Type/Catalog/Pages 2 0 R/OpenAction<</S/JavaScript/JS(secret)>>>>',
    `<</Type/Pages/Kids[${kids}]/Count ${words.length}/MediaBox[0 0 200 100]/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>${resources}>>>>`,
    stream('secret', '/Type/EmbeddedFile'),
    ...pages,
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  return Buffer.from(`%PDF-1.5\n${body}trailer\n<</Root 1 0 R>>\n%%EOF\n`, 'latin1');
}

async function set(body, files, to = 'pdf', texmf) {
  const value = String.raw`\documentclass{article}\usepackage{graphicx,pdfpages}\usepackage[margin=1in]{geometry}
    \pagestyle{empty}\begin{document}\noindent ${body}\end{document}`;
  const { outputs, messages } = await convert(
    { path: workspace(files).path('main.tex'), value },
    { to, texmf, date: new Date(0) },
  );
  return { output: outputs[0].value, messages: messages.map(({ reason }) => reason) };
}

/** The initials of the colours at the corners of the page's top left, clockwise. */
function corners(pdf, width, height) {
  const { rgb } = pixelsOfPdf(pdf, 72, width, height, 1, 72);
  const names = { '100': 'r', '010': 'g', '001': 'b', '111': 'w' };
  const at = ([x, y]) =>
    names[[0, 1, 2].map((part) => rgb[3 * (y * width + x) + part] >> 7).join('')];
  return [
    [4, 4],
    [width - 4, 4],
    [width - 4, height - 4],
    [4, height - 4],
  ]
    .map(at)
    .join('');
}

const PLAN = { 'plan.pdf': pdfFile(['Weir', 'Lock', 'Quay']) };

test('the page of a PDF picture keeps its text, and gives the same bytes each time', async () => {
  const { output, messages } = await set(String.raw`\includegraphics[page=2]{plan}`, PLAN);
  expect([(await readPdf(output)).text, messages]).toEqual(['Lock', []]);
  const trees = [];
  for (let run = 0; run < 2; run++)
    trees.push(
      /"content": ?"[^"]+/.exec((await set('\\includegraphics{plan}', PLAN, 'json')).output)[0],
    );
  expect(trees[0]).toBe(trees[1]);
});

testWith('pdftoppm')('keys crop, turn and scale it in their order', async () => {
  for (const [keys, width, height, wanted] of [
    ['', 200, 100, 'rbwg'],
    ['trim=0 50 0 0,clip', 200, 100, 'rbww'],
    ['trim=0 50 0 0', 200, 100, 'rbwg'],
    ['viewport=100bp 50 200 100,clip,width=200bp', 200, 100, 'bbbb'],
    ['angle=90,width=50bp', 50, 100, 'bwgr'],
    ['width=100bp,origin=br,angle=-90', 50, 100, 'grbw'],
  ]) {
    const { output } = await set(`\\includegraphics[${keys}]{plan}`, PLAN);
    expect(corners(output, width, height), keys).toBe(wanted);
  }
});

testWith('pdftoppm')("a page's own rotation and crop box count", async () => {
  const turned = pdfFile(['Weir'], { page: '/Rotate 90/CropBox[50 0 200 100]' });
  expect(corners((await set('\\includegraphics{a}', { 'a.pdf': turned })).output, 100, 150)).toBe(
    'grbw',
  );
});

testWith('qpdf')('no script, action or attachment is carried over', async () => {
  const action = '<</S/JavaScript/JS(secret)>>';
  const file = pdfFile(['Weir'], {
    page: `/AA<</O${action}>>/Annots[<</Subtype/FileAttachment/Rect[0 0 9 9]/FS<</EF<</F 3 0 R>>>>>>]`,
    resources: `/Properties<</P<</AF[<</EF<</F 3 0 R>>>>]/Next${action}/Other 3 0 R>>>>`,
  });
  const { output } = await set('\\includegraphics{a}', { 'a.pdf': file });
  const plain = runOnPdf(
    output,
    'qpdf',
    ['--qdf', '--preserve-unreferenced', 'FILE', '-'],
    'latin1',
  );
  expect(plain).toContain('Helvetica');
  expect(plain).not.toMatch(/secret|JavaScript|Embedded/);
});

test('a picture of the same name stands for PostScript', async () => {
  const { output, messages } = await set('\\includegraphics{plan.eps}', {
    ...PLAN,
    'plan.eps': '%!PS',
  });
  expect([(await readPdf(output)).text, messages]).toEqual(['Weir', []]);
});

test.each([
  ['', '%PDF-1.5 and no more', 'damaged'],
  ['page=4', PLAN['plan.pdf'], 'no page 4'],
  ['', pdfFile(['Weir'], { page: '/MediaBox[0 0 90000 90000]' }), 'larger than'],
])('a file that cannot be used costs that picture alone (%#)', async (keys, bytes, cause) => {
  const { output, messages } = await set(
    `\\includegraphics[${keys}]{bad} \\includegraphics{plan}`,
    { ...PLAN, 'bad.pdf': bytes },
  );
  expect((await readPdf(output)).text).toMatch(/bad\.pdf\s+Weir/);
  expect(messages).toEqual([expect.stringContaining(cause)]);
});

test('\\includepdf gives each page a sheet, and fills its width', async () => {
  const body = String.raw`Before \includepdf[pages={3-2,{},1},addtotoc={2,section,1,Locks,l}]{plan} On \pageref{l}`;
  const { output, messages } = await set(body, PLAN);
  const { pages } = await readPdf(output);
  expect([pages.map(({ text }) => text), messages]).toEqual([
    ['Before', 'Quay', 'Lock', '', 'Weir', 'On 3'],
    [],
  ]);
  expect(pages[1].runs[0].x).toBeCloseTo(0.6 * pages[1].width, 0);
  const grid = await set('\\includepdf[pages=-,nup=1x2]{plan}', PLAN);
  expect((await readPdf(grid.output)).pages.map(({ text }) => text)).toEqual([
    'Weir\nLock',
    'Quay',
  ]);
});

testInBrowser(
  'a web page shows the same picture, with pixels to spare',
  async ({ page, open }) => {
    const body = '\\includegraphics[trim=50 40 0 0,clip]{plan}';
    await open((await set(body, PLAN, 'html')).output);
    const [url, density] = await page.$eval('main img', (img) => [
      img.src,
      img.naturalWidth / img.width,
    ]);
    expect(density).toBeGreaterThan(2);
    const onPaper = pixelsOfPdf((await set(body, PLAN)).output, 72, 150, 60, 1, 72);
    expect(difference(await pixelsInBrowser(page, url, 150, 60), onPaper)).toBeLessThan(0.01);
  },
  {},
  ['pdftoppm'],
);

test('the example pictures come from the TeX tree', async ({ skip }) => {
  const { output, messages } = await set(
    '\\includegraphics{example-image-a}',
    {},
    'pdf',
    installedTrees(),
  );
  skip(
    messages.some((message) => message.includes('cannot read')),
    'needs a TeX tree with mwe',
  );
  expect([(await readPdf(output)).text, messages]).toEqual(['A', []]);
});

test.each([
  ['/ASCII85Decode', Buffer.from('@3BN-DI`~>'), 'a pond'],
  ['/LZWDecode', Buffer.from('800b6050220c0c8501', 'hex'), '-----A---B'],
  ['/ASCIIHexDecode', Buffer.from('70 6f6e64>'), 'pond'],
])('content may be in %s', (filter, bytes, text) => {
  expect(decoded(bytes, [filter], 100).toString()).toBe(text);
});

test('a document can count the pages of a file', async () => {
  const { output } = await set('\\pdfximage{plan.pdf}\\the\\pdflastximagepages', PLAN);
  expect((await readPdf(output)).text).toBe('3');
});
