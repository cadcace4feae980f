import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { readPdf, runOnPdf } from '../../../support/pdf.ts';
import { testWith } from '../../../support/programs.ts';
import { sheet } from './sheet.ts';

function png({ width = 2, height = 1, depth = 8, type = 2, interlace = 0, rows, chunks = {} }) {
  const long = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const header = Buffer.concat([
    long(width),
    long(height),
    Buffer.from([depth, type, 0, 0, interlace]),
  ]);
  const all = { IHDR: header, ...chunks, IDAT: deflateSync(Buffer.from(rows)), IEND: [] };
  const parts = Object.entries(all).flatMap(([name, data]) => {
    const body = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
    return [long(data.length), body, long(crc32(body))];
  });
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...parts]);
}

const RED_BLUE = png({ rows: [0, 255, 0, 0, 0, 0, 255] });
const svg = (body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10">${body}</svg>`;

function show(content, image = {}, size = { width: 200, height: 100 }) {
  const { paint, ids } = sheet();
  const mediaType = typeof content === 'string' ? 'image/svg+xml' : 'image/png';
  const node = {
    type: 'image',
    url: 'picture',
    mediaType,
    content: content && Buffer.from(content).toString('base64'),
    ...image,
  };
  const bytes = paint([[{ kind: 'image', x: 0, y: 0, ...size, image: node }]]);
  return { bytes, ids: ids() };
}

function colorAt(bytes, x, y) {
  const crop = ['-r', '72', '-x', `${x}`, '-y', `${y}`, '-W', '1', '-H', '1', 'FILE'];
  const pixel = runOnPdf(bytes, 'pdftoppm', crop, 'buffer').subarray(-3);
  return [...pixel].map((part) => (part > 127 ? 'f' : '0')).join('');
}

testWith('pdftoppm', 'qpdf')('pictures fill their place, with their transparency', () => {
  const pictures = [
    [RED_BLUE, '00f'],
    [
      png({
        type: 3,
        depth: 2,
        interlace: 1,
        rows: [0, 0, 0, 0b01000000],
        chunks: { PLTE: [255, 0, 0, 0, 0, 255] },
      }),
      '00f',
    ],
    [
      png({
        interlace: 1,
        rows: [0, 255, 0, 0, 0, 0, 0, 255],
        chunks: { tRNS: [0, 0, 0, 0, 0, 255] },
      }),
      'fff',
    ],
    [png({ type: 6, rows: [0, 255, 0, 0, 255, 0, 0, 255, 0] }), 'fff'],
    [png({ rows: [0, 255, 0, 0, 0, 0, 255], chunks: { tRNS: [0, 0, 0, 0, 0, 255] } }), 'fff'],
    [
      png({
        type: 3,
        depth: 1,
        rows: [0, 0b01000000],
        chunks: { PLTE: [255, 0, 0, 0, 0, 255], tRNS: [255, 0] },
      }),
      'fff',
    ],
    [
      svg(
        '<rect width="10" height="10" fill="red"/><rect x="10" width="10" height="10" fill="blue"/>',
      ),
      '00f',
    ],
    [
      svg(
        `<image width="20" height="10" href="data:image/png;base64,${RED_BLUE.toString('base64')}"/>`,
      ),
      '00f',
    ],
  ];
  for (const [content, right] of pictures) {
    const { bytes, ids } = show(content);
    expect([colorAt(bytes, 10, 90), colorAt(bytes, 190, 10), colorAt(bytes, 210, 10), ids]).toEqual(
      ['f00', right, 'fff', []],
    );
    runOnPdf(bytes, 'qpdf', ['--check', 'FILE']);
  }
});

testWith('pdftoppm')('a picture turns anticlockwise', () => {
  const { bytes } = show(
    RED_BLUE,
    { angle: 90, width: 200, height: 100 },
    { width: 100, height: 200 },
  );
  expect([colorAt(bytes, 50, 10), colorAt(bytes, 50, 190)]).toEqual(['00f', 'f00']);
});

test('the text of an SVG picture can be copied, and its links are dropped', async () => {
  const { bytes } = show(
    svg(
      '<a href="javascript:x"><text y="5" font-size="3">Größe ≤ 3</text></a><script>x()</script>',
    ),
  );
  expect((await readPdf(bytes)).pages).toMatchObject([{ text: 'Größe ≤ 3', links: [] }]);
});

test('an SVG picture reads no file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'own.png'), RED_BLUE);
  const { bytes, ids } = show(
    svg(`<image width="20" height="10" href="${join(folder, 'own.png')}"/>`),
  );
  expect(Buffer.from(bytes).includes('/Subtype /Image')).toBe(false);
  expect(ids).toEqual(['picture-not-whole']);
});

const doubling = Array.from(
  { length: 40 },
  (_, level) => `<g id="g${level + 1}"><use href="#g${level}"/><use href="#g${level}"/></g>`,
);

test.each([
  ['a cut PNG', RED_BLUE.subarray(0, 45)],
  ['a PNG with too few rows', png({ height: 9, type: 6, rows: [0, 1, 2, 3] })],
  ['a huge PNG', png({ width: 60000, height: 60000, rows: [0] })],
  ['a cut JPEG', Buffer.from('ffd8ffe000104a464946', 'hex')],
  ['a file of another kind', Buffer.from('GIF89a')],
  ['a cut SVG', '<svg width="1" height="1"><g><rect'],
  ['an SVG without end', svg(`<rect id="g0" width="1" height="1"/>${doubling.join('')}`)],
])('%s leaves a labelled frame and a warning', async (_, content) => {
  const { bytes, ids } = show(content);
  expect([(await readPdf(bytes)).text, ids]).toEqual(['picture', ['unusable-picture']]);
});

test('a picture without content is a frame with its description', async () => {
  const { bytes, ids } = show(undefined, { alt: 'A plan' });
  expect([(await readPdf(bytes)).text, ids]).toEqual(['A plan', []]);
});
