import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadPicture } from '../../src/read/pictures.ts';
import { contextOf, read } from './markdown/read.ts';

const word = (value) => value.toString(16).padStart(8, '0');
const chunk = (name, hex) =>
  word(hex.length / 2) + Buffer.from(name).toString('hex') + hex + word(0);

function png(width, height, more = '') {
  const header = chunk('IHDR', `${word(width)}${word(height)}0802000000`);
  return Buffer.from(`89504e470d0a1a0a${header}${more}${chunk('IEND', '')}`, 'hex');
}

/** 300 by 150 pixels, at 150 to the inch. */
const JPEG = Buffer.from('ffd8ffe000104a46494600010101009600960000ffc00011080096012c03', 'hex');

function load(name, beside) {
  const context = contextOf('page.md', beside);
  return [loadPicture(name, context), context.file.messages.map(({ ruleId }) => ruleId)];
}

test.each([
  ['image/png', png(144, 72)],
  ['image/png', png(600, 300, chunk('pHYs', `${word(11811)}${word(11811)}01`))],
  ['image/jpeg', JPEG],
  ['image/svg+xml', '<?xml version="1.0"?><svg stroke-width="9" width="2in" viewBox="0 0 8 4"/>'],
  ['image/svg+xml', '<svg width="100%" viewBox="0,0,192,96"></svg>'],
])('%s is known by its content, and measured', (mediaType, bytes) => {
  const [image, messages] = load('figure', { 'figure.png': bytes });
  expect(image).toMatchObject({ mediaType, content: expect.any(String) });
  expect([image.width, image.height]).toEqual([expect.closeTo(144.54), expect.closeTo(72.27)]);
  expect(messages).toEqual([]);
});

test.each([
  ['gone.png', undefined, 'picture-missing'],
  ['https://example.org/a.png', undefined, 'picture-remote'],
  ['a.eps', '%!PS-Adobe-3.0 EPSF-3.0', 'picture-format'],
  ['a.pdf', '%PDF-1.5', 'picture-unreadable'],
  ['cut.png', png(1, 1).subarray(0, 36), 'picture-format'],
  ['cut.jpg', JPEG.subarray(0, 12), 'picture-format'],
  ['vast.png', png(50_000, 50_000), 'picture-too-large'],
])('%s has no content, and a warning', (name, bytes, id) => {
  expect(load(name, bytes ? { [name]: bytes } : {})).toEqual([{ type: 'image', url: name }, [id]]);
});

test('a picture in Markdown is scaled down to the line', () => {
  const { tree, all } = read('![plan](my%20plan.png)', 'a.md', { 'my plan.png': png(4000, 1000) });
  const { textWidth } = tree.data.layout;
  const size = { width: expect.closeTo(textWidth), height: expect.closeTo(textWidth / 4) };
  expect(all('image')).toMatchObject([{ alt: 'plan', ...size }]);
});

const fixture = (name) => readFileSync(join(import.meta.dirname, '../fixtures/pictures', name));

test.each([
  ['exif6.jpg', 84 / 72, 148 / 72],
  ['exifdpi300.jpg', 148 / 300, 84 / 300],
  ['aniso.png', 37 / 204, 21 / 98],
  ...['comment', 'em', 'entities', 'prefixed', 'sci', 'utf16'].map((name) => [
    `${name}.svg`,
    100 / 96,
    60 / 96,
  ]),
])('%s has the size that it states', (name, across, down) => {
  const [image, messages] = load(name, { [name]: fixture(name) });
  expect([image.width / 72.27, image.height / 72.27, messages]).toEqual([
    expect.closeTo(across),
    expect.closeTo(down),
    [],
  ]);
});

test.each(['a.png?raw=true', 'a.png#only-light'])('the address %s names a file', (url) => {
  expect(read(`![](${url})`, 'a.md', { 'a.png': png(9, 9) }).all('image')).toMatchObject([
    { mediaType: 'image/png' },
  ]);
});

test('entities that multiply cost the picture alone', () => {
  const entities = Array.from(
    { length: 9 },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(20)}">`,
  );
  const svg = `<!DOCTYPE svg [<!ENTITY e0 "water">${entities.join('')}]><svg><text>&e9;</text></svg>`;
  expect(load('a.svg', { 'a.svg': svg })[1]).toEqual(['picture-format']);
});
