import { expect, test } from 'vitest';
import { pageOf, paragraph, section } from './trees.ts';

test('a page reference shows that its number is that of a section', async () => {
  const html = await pageOf([
    section('2.1', 'Tides'),
    { type: 'anchor', name: 'tides' },
    paragraph({ type: 'reference', name: 'tides', form: 'page', children: [] }),
  ]);
  expect(html).toContain('>§2.1</a>');
});

test('an assignment is one operator', async () => {
  const html = await pageOf([paragraph({ type: 'inlineMath', value: 'a:=b' })]);
  expect(html).toContain('<mi>a</mi><mo>:=</mo><mi>b</mi>');
});

test('punctuation stays on the line of its formula', async () => {
  const html = await pageOf([paragraph({ type: 'inlineMath', value: 'a' }, '), so')]);
  expect(html).toMatch(/<span class="unbroken"><math.*<\/math>\),<\/span> so/);
});

test('an operator that is a word keeps its spaces', async () => {
  const html = await pageOf([paragraph({ type: 'inlineMath', value: 'a\\bmod n' })]);
  expect(html).toContain('margin-left:0.22em;margin-right:0.22em');
});

test('a lone chapter at the end does not name the page', async () => {
  const html = await pageOf([
    { ...section('1.1', 'Tides'), depth: 2 },
    { ...section('', 'Index'), depth: 1 },
  ]);
  expect(html).not.toContain('<title>Index');
});
