import { expect, test } from 'vitest';
import { setFormula } from '../../../src/layout/math/index.ts';
import { readPdf } from '../../support/pdf.ts';
import { sheet } from '../../write/pdf/paint/sheet.ts';

function set(value, type = 'math', width = 300) {
  const page = sheet();
  const pieces = setFormula(
    { type, value },
    { fonts: page.fonts, file: page.file, size: 10, width },
  );
  const items = pieces.flatMap((piece) => piece.items);
  const find = (text) => items.find((item) => item.shaped?.text === text);
  return { ...page, pieces, items, find };
}

const rightOf = (item) => item.x + (item.shaped ?? item).width;
const middleOf = (item) => (item.x + rightOf(item)) / 2;

test('a fraction has its parts centred about a bar on the axis', () => {
  const { find, items } = set('\\frac{1}{234}');
  const bar = items.find(({ kind }) => kind === 'rule');
  expect(bar.y + bar.height / 2).toBeCloseTo(-2.5, 1);
  expect(bar.width).toBeCloseTo(15, 1);
  expect([find('1'), find('234'), bar].map(middleOf)).toEqual(Array(3).fill(expect.closeTo(150)));
  expect([find('1').y, find('234').y]).toEqual([expect.closeTo(-6.77, 1), expect.closeTo(6.86, 1)]);
});

test('scripts are smaller, and stand above one another', () => {
  const { find } = set('x_1^2', 'inlineMath');
  expect(find('1').x).toBeCloseTo(find('2').x);
  expect(find('2').y).toBeCloseTo(-3.63, 1);
  expect(find('2').shaped.width).toBeCloseTo(3.99, 1);
});

test('a radical covers what is under it', () => {
  const { items, find } = set('\\sqrt{a+b}');
  const radical = items.find(({ kind }) => kind === 'path');
  expect(radical.x).toBeLessThan(find('a').x - 8);
  expect(rightOf(radical)).toBeCloseTo(rightOf(find('b')));
});

test('an inline formula may break after a relation or an operator, but not in a group', () => {
  const { pieces } = set('a = b + {c + d}', 'inlineMath');
  expect(pieces.map(({ penalty, spaceAfter }) => [penalty, spaceAfter])).toEqual([
    [500, expect.closeTo(2.78)],
    [700, expect.closeTo(2.22)],
    [undefined, undefined],
  ]);
});

test('aligned rows share their relation, and their numbers end at the margin', () => {
  const { items, find } = set(
    '\\begin{align} a+b &= c \\tag{9} \\\\ x &< y \\\\ z &\\le w \\tag{10} \\end{align}',
  );
  expect(find('<').x).toBeCloseTo(find('=').x);
  const ends = items.filter((item) => item.shaped.text.endsWith(')'));
  expect(ends.map((item) => [rightOf(item), item.y])).toEqual([
    [expect.closeTo(300), expect.closeTo(find('=').y)],
    [expect.closeTo(300), expect.closeTo(find('≤').y)],
  ]);
});

test.each([
  ['a sum', `${'a_1+'.repeat(60)}b \\tag{1}`, true],
  ['a fraction', `\\frac{${'a+'.repeat(25)}b}{2} \\tag{1}`, false],
  ['source', `\\unknown{${'x'.repeat(200)}}`, true],
])('%s that is too wide is made to fit', (_, value, broken) => {
  const { pieces, items } = set(value);
  expect(pieces.length > 1).toBe(broken);
  expect(Math.min(...items.map(({ x }) => x))).toBeGreaterThanOrEqual(0);
  expect(Math.max(...items.map(rightOf))).toBeLessThan(300.01);
});

test('colours and phantoms apply', () => {
  const { find } = set('\\textcolor{red}{a} \\textcolor{#0f8}{b} \\phantom{c} d');
  expect([find('a').color, find('b').color, find('c'), find('d').color]).toEqual([
    '#ff0000',
    '#00ff88',
    undefined,
    undefined,
  ]);
  expect(find('d').x - rightOf(find('b'))).toBeGreaterThan(4);
});

test('a formula copies as its symbols', async () => {
  const { items, paint } = set('\\alpha \\neq \\sqrt{2} \\text{ if office}');
  const { text } = await readPdf(paint([items.map((item) => ({ ...item, y: item.y + 50 }))]));
  expect(text.replaceAll(' ', '')).toBe('α≠√2ifoffice');
});

test.each([
  ['an unknown command', '\\nonsense{x}'],
  ['endless expansion', '\\def\\a{\\a\\a}\\a'],
  ['a fraction many lines wide', `\\frac{${'a+'.repeat(200)}b}{2}`],
  ['a picture', '\\includegraphics{a.png}'],
  ['deep nesting', `${'{'.repeat(20000)}x${'}'.repeat(20000)}`],
])('%s is shown as source, with a warning', (_, value) => {
  const { items, ids } = set(value, 'inlineMath');
  expect(items.map(({ shaped }) => shaped.text).join('')).toBe(value);
  expect(ids()).toEqual(['unset-formula']);
});

test('a definition in one formula does not reach another', () => {
  set('\\gdef\\leak{x}');
  expect(set('\\leak').ids()).toEqual(['unset-formula']);
});
