import { expect, it } from 'vitest';
import { readBody } from '../../support/latex.ts';

const tex = String.raw;
const WORKS = tex`\begin{filecontents}{own.bib}
@book{lee,author={Ada Lee},title={Kilns},year=1999,note={Rare},keywords={old}}
@online{poe,author={Di Poe},title={Glaze},year=2001,url={http://g.example}}
\end{filecontents}
\usepackage{biblatex}\addbibresource{own.bib}`;

function read(body: string, preamble = ''): [string, string[]] {
  const { text, ids } = readBody(body, WORKS + preamble);
  return [text.replace(/\s+/g, ' ').trim(), ids];
}

it('prints several lists, whose works keep their numbers', () => {
  const [text, ids] = read(
    tex`\cites{poe}[4]{lee}\printbibliography[type=online,title=Web]
    \printbibliography[keyword=old,heading=own]`,
    tex`\defbibheading{own}[Paper]{\subsection*{On #1}}`,
  );
  expect(text).toMatch(/^\[\], \[, 4\] ?Web ?\[2\] ?Di Poe\..*On Paper ?\[1\] ?Ada Lee\./);
  expect(ids).toEqual([]);
});

it("uses a document's formats for fields, and clears those that it asks to", () => {
  const [text, ids] = read(
    tex`\nocite{*}\printbibliography[heading=none]`,
    tex`\DeclareFieldFormat[book]{title}{*#1 of \thefield{year}*}\DeclareFieldFormat{url}{at \url{#1}}
    \AtEveryBibitem{\ifentrytype{book}{\clearfield{note}}{}}`,
  );
  expect(text).toMatch(/Lee\. \*Kilns of 1999\*\. 1999\..*2001\. at http:\/\/g\.example\.$/);
  expect(ids).toEqual([]);
});

it('words citations where no list is printed', () => {
  expect(read(tex`\citefield{lee}{note} \fullcite{lee}`)).toEqual([
    'Rare Ada Lee. Kilns. Rare. 1999.',
    [],
  ]);
});
