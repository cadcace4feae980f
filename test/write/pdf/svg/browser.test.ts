// The PDF shows what Chromium shows.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { loadPicture } from '../../../../src/read/pictures.ts';
import { contextOf } from '../../../read/markdown/read.ts';
import { testInBrowser } from '../../../support/browser.ts';
import { readPdf, runOnPdf } from '../../../support/pdf.ts';
import { difference, inkBounds, pixelsInBrowser, pixelsOfPdf } from '../../../support/pixels.ts';
import { testWith } from '../../../support/programs.ts';
import { sheet } from '../paint/sheet.ts';
import { LABELS, SHAPES } from './samples.ts';

const [WIDTH, HEIGHT] = [200, 120];
const FOLDER = join(import.meta.dirname, '../../../fixtures/pictures');
const FIXTURE_TEXTS = {
  'foreign.svg': 'Label',
  'switch.svg': 'Label',
  'latin1.svg': 'café',
  'textent.svg': 'café α→∑ ☃',
};
const fixture = (name) => readFileSync(join(FOLDER, name));
const svg = (body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="60">${body}</svg>`;

function painted(bytes) {
  const image = loadPicture('picture', contextOf('page.md', { picture: bytes }));
  const { paint, file } = sheet();
  const size = { width: (WIDTH * 72.27) / 72, height: (HEIGHT * 72.27) / 72 };
  const pdf = paint([[{ kind: 'image', x: 0, y: 0, ...size, image }]]);
  return {
    pdf,
    url: `data:${image.mediaType};base64,${image.content}`,
    messages: file.messages.map(({ reason }) => reason),
  };
}

function testBoth(title, pictures, check) {
  const body = async ({ page }) => {
    for (const [name, bytes, text] of pictures) {
      const { pdf, url, messages } = painted(bytes);
      expect(messages, name).toEqual([]);
      const theirs = await pixelsInBrowser(page, url, WIDTH, HEIGHT);
      await check({ name, text, pdf, ours: pixelsOfPdf(pdf, 72, WIDTH, HEIGHT), theirs });
    }
  };
  testInBrowser(title, body, { viewport: { width: WIDTH, height: HEIGHT } }, ['pdftoppm']);
}

function expectSamePixels({ name, ours, theirs }) {
  expect(
    theirs.rgb.some((value) => value < 200),
    name,
  ).toBe(true);
  expect.soft(difference(ours, theirs), name).toBeLessThan(0.005);
}

testBoth(
  "shapes have the browser's pixels",
  Object.entries(SHAPES).map(([name, body]) => [name, svg(body)]),
  expectSamePixels,
);

testBoth(
  "files as programs save them have the browser's pixels",
  readdirSync(FOLDER)
    .filter((name) => !(name in FIXTURE_TEXTS))
    .map((name) => [name, fixture(name)]),
  expectSamePixels,
);

// The faces differ, so the text has only to be in the same place.
testBoth(
  'text is where the browser has it',
  [
    ...Object.entries(LABELS).map(([name, [text, body]]) => [name, svg(body), text]),
    ...Object.entries(FIXTURE_TEXTS).map(([name, text]) => [name, fixture(name), text]),
  ],
  async ({ name, text, pdf, ours, theirs }) => {
    expect((await readPdf(pdf)).text).toBe(text);
    const [own, wanted] = [ours, theirs].map((pixels) => inkBounds(pixels, 14));
    const slack = [(wanted[2] - wanted[0]) / 4, 5];
    own.forEach((side, index) =>
      expect(Math.abs(side - wanted[index]), name).toBeLessThan(slack[index % 2]),
    );
  },
);

testWith('qpdf')('every part of a picture is sound PDF', () => {
  expect(
    runOnPdf(painted(svg(Object.values(SHAPES).join(''))).pdf, 'qpdf', ['--check', 'FILE']),
  ).toMatch(/No syntax/);
});

testWith('pdftoppm')('what cannot be drawn is reported, and is not black', () => {
  const { pdf, messages } = painted(
    svg(`<filter id="f"><feGaussianBlur stdDeviation="9"/></filter><rect width="50" height="60" filter="url(#f)"/>
      <rect x="50" width="50" height="60" fill="color-mix(in srgb, red, blue)"/>`),
  );
  expect(pixelsOfPdf(pdf, 72, WIDTH, HEIGHT).rgb.every((value) => value === 255)).toBe(true);
  expect(messages).toEqual([expect.stringMatching(/filter blurs.*the colour "color-mix/)]);
});
