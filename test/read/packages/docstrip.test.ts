import { expect, test } from 'vitest';
import { lines } from '../../docstrip/sources.ts';
import { readDocument } from '../../support/latex.ts';

const tex = String.raw;

function typeset(...installer) {
  const source = lines(
    '%<*driver>',
    ...installer,
    tex`\documentclass{article}\usepackage{made}`,
    tex`\begin{document}\greeting\end{document}`,
    '%</driver>',
    tex`%<odd>\newcommand\greeting{Made in memory}`,
  );
  const { text, ids } = readDocument(source, { path: 'kite.dtx' });
  return { text: text.trim(), ids };
}

const INSTALLER = [
  tex`\keepsilent\preamble`,
  'Not for the page.',
  tex`\endpreamble`,
  tex`\generate{ \file{made.sty}{\from{\jobname.dtx}{odd}}`,
  '',
  tex`  \file{lost.sty}{\from{lost.dtx}{}} }`,
  tex`\Msg{Nor is this.}`,
];
const TYPESET = { text: 'Made in memory', ids: [] };

test('a source loads the package that it has just generated', () => {
  expect(typeset(tex`\begingroup\input docstrip.tex`, ...INSTALLER, tex`\endgroup`)).toEqual(
    TYPESET,
  );
});

test('the end of the batch file is not the end of the document', () => {
  expect(typeset(tex`\input l3docstrip`, ...INSTALLER, tex`\endbatchfile`)).toEqual(TYPESET);
});
