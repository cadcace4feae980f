import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody } from '../../support/latex.ts';

const r = String.raw;
const cells = (table) => table.children.map((row) => row.children.map(plainText));

function table(body, preamble = '') {
  const { nodes, ids } = readBody(body, preamble);
  expect(ids).toEqual([]);
  return nodes('table')[0];
}

test('rules, spans and paragraph columns', () => {
  const node = table(r`\begin{center}\begin{tabular}{|l||*{2}{p{1in}}@{}}\hline
\multicolumn{2}{c}{a} & b\\ \cline{2-3} \bf c & d & e \\[3pt] \hline\end{tabular}\end{center}`);
  expect(cells(node)).toEqual([
    ['a', 'b'],
    ['c', 'd', 'e'],
  ]);
  expect(node.placement).toBe('center');
  expect(node.columns).toMatchObject([
    { rulesLeft: 1, rulesRight: 2 },
    { width: 72.27 },
    { paddingRight: 0 },
  ]);
  expect(node.children[0].children[0]).toMatchObject({ colSpan: 2, column: { align: 'center' } });
  expect(node.children[1]).toMatchObject({
    skip: 3,
    rulesAbove: [{ from: 1, to: 2 }],
    rulesBelow: [{}],
  });
  expect(node.children[1].children.map((cell) => cell.children[0].type)).toEqual([
    'strong',
    'text',
    'text',
  ]);
});

test('tables nest, and a column can wrap its cells', () => {
  const node = table(
    r`\begin{tabular}{Ml}x^2 & \begin{tabular}{l}a\\b\end{tabular}\\\end{tabular}`,
    r`\usepackage{array}\newcolumntype{M}{>{$}c<{$}}`,
  );
  expect(cells(node)).toEqual([['x^2', 'a b']]);
  expect(node.children[0].children[0].children[0].type).toBe('inlineMath');
});

test('a long table has its caption, one head and its last foot', () => {
  const body = r`\begin{longtable}{ll}\caption{Birds}\\ A & B\\\hline\endfirsthead
\caption[]{More}\\ A & B\endhead x & y\endfoot z & z\endlastfoot 1 & 2\\ 3 & 4\end{longtable}`;
  const { nodes } = readBody(body, r`\usepackage{longtable}`);
  expect(cells(nodes('table')[0])).toEqual([
    ['A', 'B'],
    ['1', '2'],
    ['3', '4'],
    ['z', 'z'],
  ]);
  expect(nodes('tableRow')[0].head).toBe(true);
  expect(nodes('caption').map((c) => [c.label, plainText(c)])).toEqual([['Table 1', 'Birds']]);
});

test('booktabs, tabularx and multirow', () => {
  const node = table(
    r`\begin{tabularx}{200pt}{lX}\toprule a & b\\\midrule\multirow{2}{*}{c} & d\\ & e\\\bottomrule\end{tabularx}`,
    r`\usepackage{booktabs,tabularx,multirow}`,
  );
  expect(node).toMatchObject({ width: 200, columns: [{}, { flexible: true }] });
  expect(node.children.map((row) => row.head)).toEqual([true, undefined, undefined]);
  expect(node.children[1].children[0].rowSpan).toBe(2);
});

test('a cell too many is kept', () => {
  const { nodes, ids } = readBody(r`\begin{tabular}{l}a & b\end{tabular}`);
  expect([cells(nodes('table')[0]), ids]).toEqual([[['a', 'b']], ['extra-table-column']]);
});

test('tabbing sets and uses its stops', () => {
  const { nodes } = readBody(r`\begin{tabbing}xx\=\kill a\+\\ b\-\\ c\>d\end{tabbing}`);
  const lines = nodes('tabbingLine').map((line) =>
    line.children.map((n) => n.action ?? n.value).join(' '),
  );
  expect(lines).toEqual(['xx set', 'a', 'next b', 'c next d']);
});

test('\\halign is a table, with repeating templates', () => {
  const node = table(
    r`\halign{\hfil#:\tabskip1em&&\it#\hfil\cr a&b&c\cr\noalign{\hrule}\omit d&e\crcr}`,
  );
  expect(cells(node)).toEqual([
    ['a:', 'b', 'c'],
    ['d', 'e'],
  ]);
  expect(node.columns.map((column) => column.align)).toEqual(['right', 'left', 'left']);
  expect(node.children[1].rulesAbove).toHaveLength(1);
});

test('a table or a box of paragraphs inside a formula keeps its text', () => {
  const { text, nodes } = readBody(
    r`\[\left\{\begin{tabular}{l}a\end{tabular}\right. = {\parbox{1in}{b}}\]`,
  );
  expect(text).toMatch(/\{a .*= \{b/);
  expect(nodes('math')[0].embedded.map(({ type }) => type)).toEqual(['table', 'panel']);
});

test('a negative \\multirow spans the rows above it', () => {
  const node = table(
    r`\begin{tabular}{ll}a&\\b&\\c&\multirow{-3}*{all}\end{tabular}`,
    r`\usepackage{multirow}`,
  );
  expect(cells(node)).toEqual([
    ['a', 'all'],
    ['b', ''],
    ['c', ''],
  ]);
  expect(node.children[0].children[1].rowSpan).toBe(3);
});

test("a long table's foot may be only a rule", () => {
  const node = table(
    r`\begin{longtable}{l}head\\\endhead\hline\endlastfoot a\\b\\\end{longtable}`,
    r`\usepackage{longtable}`,
  );
  expect(cells(node)).toEqual([['head'], ['a'], ['b']]);
  expect(node.children.map((row) => [row.rulesAbove, row.rulesBelow?.length])).toEqual([
    [undefined, undefined],
    [undefined, undefined],
    [undefined, 1],
  ]);
});
