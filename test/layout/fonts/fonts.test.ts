import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPdf } from '../../support/pdf.ts';
import { sheet } from '../../write/pdf/paint/sheet.ts';

const dejaVu = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const SAMPLE = 'thequickbrownfoxjumpsoveralazydogandthensettlesinto';

// TeX's width of the sample and its word space, in ems.
test.each([
  ['cmr7', { size: 7 }, 27.307, 0.3849],
  ['cmr8', { size: 8 }, 25.431, 0.3542],
  ['cmr10', {}, 23.939, 0.3333],
  ['cmr10 at 10.95', { size: 10.95 }, 23.939, 0.3333],
  ['cmr12', { size: 12 }, 23.434, 0.3264],
  ['cmr17', { size: 17.28 }, 21.916, 0.3019],
  ['cmbx12 at 14.4', { weight: 'bold', size: 14.4 }, 26.989, 0.375],
  ['cmti10', { shape: 'italic' }, 23.132, 0.3578],
  ['cmsl9', { shape: 'slanted', size: 9 }, 24.605, 0.3426],
  ['cmcsc10', { shape: 'smallcaps' }, 29.541, 0.3778],
  ['cmbxti10', { weight: 'bold', shape: 'italic' }, 26.918, 0.4144],
  ['cmss10', { family: 'sans' }, 22.693, 0.3333],
  ['cmssbx10', { family: 'sans', weight: 'bold' }, 24.915, 0.3667],
  ['cmtt8', { family: 'mono', size: 8 }, 27.094, 0.5313],
])('text is as wide as in %s, within a hundredth', (_, choice, width, space) => {
  const font = sheet().font(choice);
  const { size } = font.choice;
  expect(Math.abs(font.shape(SAMPLE).width / size / width - 1)).toBeLessThan(0.01);
  expect(font.space / size).toBeCloseTo(space, 2);
});

test('proportional type has kerns and ligatures, and monospaced type has neither', () => {
  const { font } = sheet();
  const apart = (type, text) =>
    [...text].reduce((sum, letter) => sum + type.shape(letter).width, 0);
  expect(apart(font(), 'AV') - font().shape('AV').width).toBeCloseTo(1.11, 1);
  expect(font().shape('ffi').width).toBeCloseTo(8.33, 1);
  expect(font().shape('f\u200ci').width).toBeGreaterThan(font().shape('fi').width);
  expect(font({ family: 'mono' }).shape('AVffi--').width).toBeCloseTo(7 * 5.25);
});

test('a word has the height, depth and overhang of its ink', () => {
  const { font } = sheet();
  expect(font().shape('xp')).toMatchObject({
    height: expect.closeTo(4.4, 1),
    depth: expect.closeTo(1.94, 1),
    italicCorrection: 0,
  });
  expect(font({ shape: 'italic' }).shape('of').italicCorrection).toBeGreaterThan(1.5);
});

test('an underscore is as short as LaTeX makes it', () => {
  expect(sheet().font().shape('_').width).toBeCloseTo(3.6);
});

test('borrowed glyphs keep the columns of code, and wide ones take two', () => {
  const mono = sheet().font({ family: 'mono' });
  expect(mono.shape('⟨≤✓⇒').width).toBeCloseTo(4 * 5.25);
  expect(mono.shape('漢e\u0301').width).toBeCloseTo(3 * 5.25);
});

test('a character in no face gets one warning that names it and the option', () => {
  const { font, file } = sheet();
  font().shape('a漢', { start: { line: 3, column: 2 }, end: { line: 3, column: 4 } });
  font({ weight: 'bold' }).shape('漢漢 ⟨≤⋮ж\u00ad');
  expect(file.messages).toMatchObject([
    {
      line: 3,
      reason: expect.stringContaining('"漢" (U+6F22)'),
      note: expect.stringContaining('--fallback-font FILE'),
    },
  ]);
});

test('a text in another script does not flood the messages', () => {
  const { font, ids } = sheet();
  font().shape(String.fromCodePoint(...Array.from({ length: 300 }, (_, index) => 0x4e00 + index)));
  expect(ids()).toEqual(['missing-character']);
  font().shape(String.fromCodePoint(...Array.from({ length: 300 }, (_, index) => 0xf0000 + index)));
  expect(ids()).toEqual([...Array(20).fill('missing-character'), 'many-missing-characters']);
});

test('a sign that no font has is drawn in a plainer form, and copied as it is', () => {
  const { font, ids } = sheet();
  const [[big], [plain]] = ['⧸', '/'].map((sign) => font().shape(sign).glyphs);
  expect([big.id, big.text, ids()]).toEqual([plain.id, '⧸', []]);
});

test("a theme's faces and fallback faces are embedded", async () => {
  const { text, paint, ids } = sheet({
    faces: { serif: { regular: dejaVu('DejaVuSerif'), bold: dejaVu('DejaVuSerif-Bold') } },
    fallbackFaces: [dejaVu('DejaVuMathTeXGyre')],
  });
  const items = [
    text('AV office é', 20, 20),
    text('bold', 20, 40, { choice: { weight: 'bold' } }),
    text('𝔄', 20, 60),
  ];
  const [{ runs }] = (await readPdf(paint([items]))).pages;
  expect(runs).toMatchObject([
    {
      text: 'AV office é',
      font: 'DejaVuSerif',
      right: expect.closeTo(20 + items[0].shaped.width, 1),
    },
    { text: 'bold', font: 'DejaVuSerif-Bold' },
    { text: '𝔄', font: 'DejaVuMathTeXGyre-Regular' },
  ]);
  expect(ids()).toEqual([]);
});

test('a file that is no font gets a warning, and Computer Modern serves', () => {
  const { font, ids } = sheet({ faces: { serif: { regular: import.meta.filename } } });
  expect(font().shape('a').width).toBe(5);
  expect(ids()).toEqual(['unreadable-font']);
});

test('any text has finite measures and can be painted', () => {
  const { font, paint } = sheet();
  const choice = fc.record({
    family: fc.constantFrom('serif', 'sans', 'mono'),
    shape: fc.constantFrom('upright', 'slanted', 'smallcaps'),
  });
  const unit = fc.integer({ min: 0, max: 0x2200 }).map((code) => String.fromCharCode(code));
  const property = fc.property(
    fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' })),
    choice,
    (value, style) => {
      const shaped = font(style).shape(value);
      expect(shaped.width + shaped.height + shaped.depth).toBeLessThan(Infinity);
      expect(paint([[{ kind: 'text', x: 0, y: 0, shaped }]]).length).toBeGreaterThan(0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
