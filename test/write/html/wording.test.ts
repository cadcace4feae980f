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
