import { expect, it } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody } from '../../support/latex.ts';

it('finds no fault in the title that is meant for the PDF viewer', () => {
  expect(readBody('Tea', '\\usepackage[pdftitle={On \\string\\@for}]{hyperref}').ids).toEqual([]);
});

it('reads an index entry in the manner of hypdoc', () => {
  const preamble = String.raw`\usepackage{doc}\makeindex\makeatletter
    \def\mark#1{{\HD@target\let\old\encapchar
      \edef\encapchar usage{\old hdclindex{\the\c@HD@hypercount}{usage}}\index{#1\encapchar usage}}}`;
  const { nodes, ids } = readBody('\\mark{tea}', preamble);
  expect([nodes('indexMark')[0].role, ids]).toEqual(['description', []]);
});

it.each([
  ['algorithmic', '\\IF{hot}\\STATE pour\\ENDIF'],
  ['algpseudocode', '\\If{hot}\\State pour\\EndIf'],
])('numbers and indents the lines of %s', (name, lines) => {
  const { nodes, ids } = readBody(
    `\\begin{algorithmic}[1]${lines}\\end{algorithmic}`,
    `\\usepackage{${name}}`,
  );
  expect(nodes('listItem').map((item) => plainText(item).replace(/\s/g, ''))).toEqual([
    '1:ifhotthen',
    '2:pour',
    '3:endif',
  ]);
  expect(ids).toEqual([]);
});

it('runs code that was added to \\includesvg after its picture', () => {
  const body = '\\apptocmd\\includesvg{after}{}{}\\includesvg{cup}';
  expect(readBody(body, '\\usepackage{svg,etoolbox}').text).toMatch(/after/);
});
