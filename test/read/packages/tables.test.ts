import { expect, it } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody } from '../../support/latex.ts';

it('gives a supertabular its head and tail', () => {
  const { nodes, ids } = readBody(
    '\\tablehead{Leaf\\\\}\\tabletail{End\\\\}\\begin{supertabular}{l}Assam\\\\\\end{supertabular}',
    '\\usepackage{supertabular}',
  );
  expect([nodes('tableRow').map(plainText), ids]).toEqual([['Leaf', 'Assam', 'End'], []]);
});

it('reads a table of tabularray', () => {
  const { nodes, ids } = readBody(
    '\\begin{tblr}{colspec={Q[r]X},hlines,row{1}={red}}\\SetCell[c=2]{c} Tea & \\\\ {a\\\\b} & c \\\\\\end{tblr}',
    '\\usepackage{tabularray}',
  );
  expect(nodes('tableRow').map((row) => row.children.map(plainText))).toEqual([
    ['Tea'],
    ['a b', 'c'],
  ]);
  expect(nodes('table')[0].columns.map(({ align }) => align)).toEqual(['right', 'left']);
  expect(ids).toEqual([]);
});

it('keeps the X of tabularx when the document defines one in terms of itself', () => {
  const { nodes } = readBody(
    '\\newcolumntype{Y}{X}\\newcolumntype{X}{>{\\itshape}Y}\\begin{tabularx}{5cm}{X}Tea\\end{tabularx}',
    '\\usepackage{tabularx}',
  );
  expect(nodes('table')[0].columns[0].flexible).toBe(true);
});
