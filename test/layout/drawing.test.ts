import { expect, test } from 'vitest';
import { node, PAGE, paragraph, pdfOf, RIGHT, runWith } from './documents.ts';

const label = (text, x, y, align) => node('drawingLabel', { x, y, align }, text);
const drawing = (width) =>
  node(
    'drawing',
    { width, bounds: [0, 0, width, 60], paths: [{ points: [0, 0, width, 60], thickness: 1 }] },
    label('inlet', 0, 0, 'left'),
    label('outlet', width, 40, 'right'),
  );

test('labels stand at their points', async () => {
  const pdf = await pdfOf([paragraph(drawing(200))]);
  const [inlet, outlet] = [runWith(pdf, 'inlet'), runWith(pdf, 'outlet')];
  expect(inlet.y - outlet.y).toBeCloseTo(40, 0);
  expect(outlet.right).toBeCloseTo(PAGE.left + 200, 0);
});

test('a drawing wider than the line is scaled down', async () => {
  const outlet = runWith(await pdfOf([paragraph(drawing(2 * PAGE.textWidth))]), 'outlet');
  expect(outlet.right).toBeCloseTo(RIGHT, 0);
  expect(outlet.size).toBeCloseTo(5, 0);
});
