import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { readPdf, runOnPdf } from '../../support/pdf.ts';
import { testWith } from '../../support/programs.ts';

async function pdfOf(value, from) {
  const { outputs, messages } = await convert(value, { from, to: 'pdf' });
  return { bytes: outputs[0].value, messages };
}

const structureOf = (bytes) =>
  runOnPdf(bytes, 'pdfinfo', ['-struct-text', 'FILE']).replace(/\s+/g, ' ');

testWith('pdfinfo')('empty cells and rows keep their place', async () => {
  const { bytes } = await pdfOf('| a | b |\n|-|-|\n| | c |\n| | |\n| d | |\n', 'markdown');
  const cells = structureOf(bytes)
    .match(/\bT[RHD]\b|"\w/g)
    .join(' ');
  expect(cells).toBe('TR TH "a TH "b TR TD TD "c TR TD TD TR TD "d TD');
});

testWith('pdfinfo')('cells have their spans', async () => {
  const { bytes } = await pdfOf(
    String.raw`\documentclass{article}\usepackage{multirow}\begin{document}\begin{tabular}{lll}
    \multirow{2}{*}{a}&\multicolumn{2}{c}{b}\\&c&d\end{tabular}\end{document}`,
    'latex',
  );
  const cells = structureOf(bytes)
    .match(/\bT[RD]\b|\w+Span \d|"\w/g)
    .join(' ');
  expect(cells).toBe('TR TD RowSpan 2 "a TD ColSpan 2 "b TR TD "c TD "d');
});

test('a link is described by its words, and one that is dropped is reported', async () => {
  const { bytes, messages } = await pdfOf(
    'See [the *lock* gates](locks.html) and\n[a path](/abs/path).',
    'markdown',
  );
  expect((await readPdf(bytes)).pages[0].links).toMatchObject([{ description: 'the lock gates' }]);
  expect(messages).toMatchObject([{ ruleId: 'link-not-in-pdf', line: 2 }]);
});
