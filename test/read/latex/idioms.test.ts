import { expect, it } from 'vitest';
import { readBody } from '../../support/latex.ts';

it('finds a file that the document writes further down, as a second run would', () => {
  const { text } = readBody(
    '\\InputIfFileExists{cups.tmp}{}{none}\\newwrite\\out\\immediate\\openout\\out cups.tmp \\immediate\\write\\out{three}',
  );
  expect(text.trim()).toBe('three');
});

it('only warns of a \\begingroup that is open at the end', () => {
  expect(readBody('\\begingroup Tea').ids).toEqual(['group-left-open']);
});

it('lets a label that sticks out of its box have a line of its own', () => {
  const { nodes } = readBody(
    '\\begin{list}{}{\\def\\makelabel#1{\\parbox[b]{1em}{\\makebox[0pt][l]{#1}\\\\\\mbox{}}}}\\item[Assam]Strong.\\end{list}',
  );
  expect(nodes('itemLabel')[0].children.map(({ type }) => type)).toEqual(['text', 'break']);
});

it('makes a switch whose name does not start with "if"', () => {
  const { text, ids } = readBody('\\newif\\myhot\\myhot a\\fi\\hottrue\\myhot b\\fi');
  expect([text.trim(), ids]).toEqual(['b', []]);
});

it('takes \\# for its character code', () => {
  expect(readBody('\\catcode\\#=14 Tea# not this').text.trim()).toBe('Tea');
});

const withOwn = (code, body) =>
  readBody(body, '\\usepackage{own}', {
    files: { 'own.sty': code, 'own-extra.def': '\\def\\a{extra}' },
  });

it.each([
  [
    'reads a version as a macro with letters for delimiters expects it',
    '\\ProvidesPackage{own}[2020/01/02 v.7 Tea]\\def\\b#1 v.#2 #3\\relax{#2}\\def\\a{\\expandafter\\expandafter\\expandafter\\b\\csname ver@own.sty\\endcsname\\relax}',
    '7',
  ],
  ['loads a file with another extension', '\\@onefilewithoptions{own-extra}[][]{def}', 'extra'],
  [
    'takes a length in braces, as calc does',
    '\\newlength\\b\\def\\c{{2pt}}\\setlength\\b{\\c+1pt}\\def\\a{\\the\\b}',
    '3.0pt',
  ],
  [
    'takes a braced letter in an argument specification',
    '\\NewDocumentCommand\\b{O{x}{m}}{#2#1}\\def\\a{\\b y}',
    'yx',
  ],
  [
    'gives the default for an absent value that was passed on',
    '\\NewDocumentCommand\\b{O{x}}{#1}\\NewDocumentCommand\\a{o}{\\b[#1]}',
    'x',
  ],
  [
    'does not expand an active end of line',
    '{\\catcode13=13 \\xdef\\a{\\noexpand\\ifx^^M\\noexpand\\par y\\noexpand\\else n\\noexpand\\fi}%\n\\global\\let\\c^^M}\\ifx\\c\\par\\else\\def\\a{n}\\fi',
    'y',
  ],
  [
    'declares symbols and accents by their Unicode numbers',
    '\\DeclareUnicodeSymbol\\hook{"0288}\\DeclareUnicodeAccent\\under{TU}{"032A}\\def\\a{\\hook\\under{d}}',
    'ʈd̪',
  ],
  [
    'keeps what follows a variable in a V argument',
    '\\ExplSyntaxOn\\tl_set:Nn\\l_tmpa_tl{3}\\def\\a{\\exp_args:NV\\use:n{\\l_tmpa_tl.}}\\ExplSyntaxOff',
    '3.',
  ],
  [
    "has expl3's names for marks",
    '\\ExplSyntaxOn\\mark_new_class:n{pot}\\def\\a{\\mark_insert:nn{pot}{x}y}\\ExplSyntaxOff',
    'y',
  ],
])('%s', (_, code, expected) => {
  const { text, ids } = withOwn(code, '\\a');
  expect([text.trim(), ids]).toEqual([expected, []]);
});

it('keeps the token that a test for an option took from a verbatim text', () => {
  const { nodes, ids } = readBody(
    '\\begin{shown}\n  \\hsize=3pt\nTea\n\\end{shown}',
    '\\usepackage{verbatim}\\newenvironment{shown}[1][]{\\verbatim}{\\endverbatim}',
  );
  expect([nodes('code')[0].value, ids]).toEqual(['  \\hsize=3pt\nTea', []]);
});

it('emphasises by a declared sequence', () => {
  const { nodes } = readBody('\\emph{a\\emph{b}}', '\\DeclareEmphSequence{\\bfseries, \\ttfamily}');
  expect(nodes('emphasis')).toEqual([]);
  expect(nodes('strong')).toHaveLength(1);
});

it('names a label by a title that is set by hand, until the next heading', () => {
  const { nodes } = readBody(
    '\\makeatletter\\section{A}\\def\\@currentlabelname{Own}\\label{a}\\section{B}\\label{b}',
  );
  expect(nodes('anchor').map(({ title }) => title[0].value)).toEqual(['Own', 'B']);
});

it("gives the title to the last command of a heading's format", () => {
  const { text } = readBody(
    '\\makeatletter\\@startsection{section}1{0pt}{1ex}{1ex}{\\large\\MakeUppercase}*{Tea}',
  );
  expect(text.trim()).toBe('TEA');
});

it('ends verbatim text at an \\end that a macro spells', () => {
  const { nodes, ids } = readBody(
    '\\makeatletter\\edef\\a{\\noexpand\\begin{verbatim}\\string\\tea\\@backslashchar end\\string{verbatim\\string}}\\a more',
  );
  expect([nodes('code')[0].value, ids]).toEqual(['\\tea', []]);
});

it("lets a hook after an environment look past LaTeX's test for spaces", () => {
  const preamble = '\\def\\a#1\\fi#2{#1\\fi(#2)}\\AddToHook{env/quote/after}{\\a}';
  expect(readBody('\\begin{quote}x\\end{quote}y', preamble).text).toMatch(/x\s*\(y\)/);
});

it("lists the contents for a document's own \\@starttoc", () => {
  const { nodes } = readBody(
    '\\makeatletter\\def\\@starttoc#1{\\@input{\\jobname.#1}}\\tableofcontents',
  );
  expect(nodes('contents')).toMatchObject([{ list: 'toc' }]);
});

it('loads a package whose first line the driver has run already', () => {
  const options = { files: { 'own.sty': '\\def\\a{loaded}' } };
  expect(readBody('\\a', '\\ProvidesPackage{own}\\usepackage{own}', options).text).toBe('loaded');
});

it('ends a \\macro that has no end at the next one', () => {
  const { nodes, ids } = readBody(
    '\\macro{\\a}\\macro{\\b} Text.\n\n'.repeat(150),
    '\\usepackage{doc}',
  );
  const outer = nodes('definition').filter(({ name }) => name === '\\a');
  expect([outer.length, JSON.stringify(outer[0]).split('Text').length - 1, ids]).toEqual([
    150,
    1,
    [],
  ]);
});

it('opens a picture to test that it is there', () => {
  const test = (name) => `\\openin1=${name} \\ifeof1 no\\else yes\\fi\\closein1 `;
  const files = { 'cup.pdf': '%PDF-1.4\n\0\0' };
  const { text, ids } = readBody(test('cup.pdf') + test('jug.pdf'), '', { files });
  expect([text.trim(), ids]).toEqual(['yesno', []]);
});
