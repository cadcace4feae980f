import { expect, test } from 'vitest';
import { words } from '../../../src/read/latex/binding.ts';
import * as registry from '../../../src/read/packages/registry.ts';
import { readBody } from '../../support/latex.ts';
import { tex, typeset } from './typeset.ts';

test('every package loads without a fault, and prints nothing', () => {
  const packages = Object.values(registry)
    .flat()
    .filter((entry) => !entry.filter)
    .flatMap((entry) => words(`${entry.files} ${entry.parts ?? ''}`))
    .filter((name) => name.endsWith('.sty'));
  const { text, ids } = readBody('a', `\\usepackage{${packages.join().replaceAll('.sty', '')}}`);
  expect([text, ids.filter((id) => !id.endsWith('-left-out'))]).toEqual(['a', []]);
});

test.each([
  ['hologo,mflogo', tex`\hologo{LaTeX2e} \Hologo{pdfTeX} \MF`, 'LaTeX2ε PdfTeX METAFONT'],
  ['pifont', tex`\ding{51}\ding{55}\ding{172}\ding{212}\ding{72}`, '✓✗①➔★'],
  ['fontspec', tex`\setmainfont{A}[Scale=1]\newfontfamily\own[Ligatures=TeX]{E}{\own a}`, 'a'],
  ['underscore', 'a_b', 'a_b'],
  ['newunicodechar', tex`\newunicodechar{☃}{snow}☃`, 'snow'],
  [
    'siunitx',
    tex`\num{12345.6e-3} \qty{9.8}{\kilo\metre\per\second\squared} \SIrange{1}{2}{\percent}`,
    '12 345.6 × 10−3 9.8 km s−2 1 % to 2 %',
  ],
  ['acronym', tex`\ac{CD}, \acp{CD}\acrodef{CD}{compact disc}`, 'compact disc (CD), CDs'],
  [
    'titlesec',
    tex`\titleformat{\section}[hang]{\bf}{x}{1em}{}[y]\titleformat*{\section}{\it}\titlespacing*{\section}{0pt}{1pt}{2pt}a`,
    'a',
  ],
  ['changepage', tex`\begin{adjustwidth}{-1cm}{}a\end{adjustwidth}`, 'a'],
  ['todonotes', tex`\todo[inline,author=Ann]{check}`, 'Ann: check'],
  ['adjustbox', tex`\adjustbox{max width=1cm}{a} \begin{adjustbox}{center}b\end{adjustbox}`, 'a b'],
])('%s sets %s', async (name, body, expected) => {
  const { text, ids } = await typeset(name, body);
  expect([text, ids]).toEqual([expected, []]);
});

test('ulem and relsize change the type', async () => {
  const { texts, nodes } = await typeset(
    '[normalem]{ulem}\\usepackage{relsize}',
    tex`\uline{a} \sout{b} \emph{c} \textlarger{d}`,
  );
  expect(['underline', 'delete', 'emphasis'].flatMap(texts)).toEqual(['a', 'b', 'c']);
  expect(nodes('styled')[0].size).toBe(12);
});
