import { expect, test } from 'vitest';
import { pageOf, paragraph } from './trees.ts';

test('a drawing has its lines in SVG, and its labels as text at their places', async () => {
  const children = [{ type: 'text', value: 'valve' }];
  const drawing = {
    type: 'drawing',
    width: 98,
    bounds: [0, 0, 98, 48],
    paths: [{ points: [0, 0, 98, 48], thickness: 0.4 }],
    children: [{ type: 'drawingLabel', x: 49, y: 9, align: 'center', children }],
  };
  const html = await pageOf([paragraph(drawing)]);
  expect(html).toContain('<polyline points="0 0 98 -48"');
  expect(html).toMatch(/<span style="left:50%;top:80%;[^"]*">valve/);
});
