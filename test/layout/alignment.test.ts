import { expect, test } from 'vitest';
import { readBody } from '../support/latex.ts';
import { listing, PAGE, paragraph, pdfOf, runWith } from './documents.ts';

test('numbered code moves in by its own indent, and no further', async () => {
  const fields = { role: 'literate', indent: 10.7, numbering: { every: 1, side: 'left' } };
  const pdf = await pdfOf([listing([{ value: 'moor', number: 120 }], fields)]);
  expect(runWith(pdf, 'moor').x).toBeCloseTo(PAGE.left + 10.7, 0);
});

test('signs between columns stand under each other', async () => {
  const { tree } = readBody(
    String.raw`\begin{tabular}{l@{ =}@{\quad\quad}l}a&one\\longer&two\end{tabular}`,
  );
  const pdf = await pdfOf(tree.children);
  const signs = pdf.pages[0].runs.filter(({ text }) => text.includes('='));
  expect(signs).toHaveLength(2);
  expect(signs[0].right).toBeCloseTo(signs[1].right, 0);
});

test('the dots of an ellipsis stand apart, as in TeX', async () => {
  const width = async (text) => {
    const [line] = (await pdfOf([paragraph(text)])).pages[0].lines;
    return line.right - line.x;
  };
  expect((await width('a…b')) - (await width('a...b'))).toBeCloseTo(3.3, 0);
});
