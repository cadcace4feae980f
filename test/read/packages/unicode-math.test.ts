import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

const tex = String.raw;
const formulaOf = (body, files = {}) =>
  readBody(body, tex`\usepackage{unicode-math}`, { files }).nodes('inlineMath')[0].value;

test("a letter's name gives its alphabet", () => {
  expect(formulaOf(tex`$\mbfitxi + \mscrL + \Bbbone$`)).toBe(
    formulaOf(tex`$\symbfit{\xi}+ \symscr{L}+ \symbb{1}$`),
  );
});

test("other symbols come from the package's table, with their classes", () => {
  const table = tex`\UnicodeMathSymbol{"02A7E}{\leafsign   }{\mathrel}{a sign}%`;
  expect(formulaOf(tex`$a\leafsign b$`, { 'unicode-math-table.tex': table })).toMatch(
    /^a\\mathrel \{\\char"02A7E \}b$/,
  );
});

test('a document may define such a name for itself', () => {
  const { text, ids } = readBody(
    tex`\newcommand\increment{more}\increment`,
    tex`\usepackage{unicode-math}`,
  );
  expect([text, ids]).toEqual(['more', []]);
});
