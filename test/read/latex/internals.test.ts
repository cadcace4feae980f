import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody, readDocument } from '../../support/latex.ts';

const using = (code, body, options = '') =>
  readBody(body, `\\usepackage${options}{own}`, { files: { 'own.sty': code } });

test.each([
  ['\\def\\a{\\hexnumber@{11}\\hexnumber@7}', 'B7'],
  ['\\toks@{x}\\addto@hook\\toks@{y}\\edef\\a{\\the\\toks@}', 'xy'],
  ['\\alloc@0\\count\\countdef\\insc@unt\\n \\n=4 \\def\\a{\\the\\n}', '4'],
  ['\\def\\a{\\expandafter\\rem@pt\\the\\p@}', '1'],
  ['\\def\\a{\\expandafter\\@slowromancap\\romannumeral14@}', 'XIV'],
  ['\\@yargdef\\b\\tw@2{#2#1}\\def\\a{\\b[x]y}', 'yx'],
  ['\\def\\newcommand{\\@star@or@long\\new@command}\\newcommand\\a[1][x]{#1}', 'x'],
  ['\\newcounter{p}\\newcounter{q}[p]\\def\\a{\\def\\@elt##1{(##1)}\\cl@p}', '(q)'],
  [
    '\\newcounter{p}\\newcounter{q}\\@cons\\cl@p{{q}}\\def\\a{\\setcounter q5\\stepcounter p\\theq}',
    '0',
  ],
  ['\\DeclareRobustCommand\\a{x}\\expandafter\\def\\csname a \\endcsname{y}', 'y'],
  ['\\DeclareRobustCommand\\b{x}\\NewCommandCopy\\a\\b\\DeclareRobustCommand\\b{y}', 'x'],
  [
    '\\IncludeInRelease{2020/01/01}{\\a}{}\\def\\a{new}\\EndIncludeInRelease\\IncludeInRelease{0000/00/00}{\\a}{}\\def\\a{old}\\EndIncludeInRelease',
    'new',
  ],
  [
    '\\ProvidesPackage{own}[2021/03/04 v1]\\def\\a{\\IfPackageAtLeastT{own}{2021-03-04}y\\IfPackageAtLeastF{own}{2022/01/01}z}',
    'yz',
  ],
  [
    '\\@namedef{ver@absent.sty}{}\\RequirePackage{absent}\\def\\a{\\IfPackageLoadedT{absent}y}',
    'y',
  ],
  ['\\g@addto@macro\\@begindocumenthook{\\gdef\\a{late}}', 'late'],
  ['\\def\\a{\\textwon\\textthreeoldstyle\\capitalacute E}', '₩3É'],
])('%s', (code, printed) => {
  const { text, ids } = using(code, '\\a');
  expect([text, ids]).toEqual([printed, []]);
});

test('a package reads its options as tokens, raw or without spaces', () => {
  const code = String.raw`\DeclareOption*{}\ProcessOptions\def\b{a=b}
    \edef\c{\@ptionlist{own.sty}}\def\a{\ifx\b\c same\fi/\@nameuse{@raw@opt@own.sty}}`;
  expect(using(code, '\\a', '[a = b]').text).toBe('same/a = b');
});

const TOTAL = String.raw`\newcount\n\def\one{\global\advance\n1 }\def\total{\@ifundefined{kept}{\PackageError{own}{run again}{}}\kept}
  \AtEndDocument{\immediate\write\@auxout{\gdef\string\kept{\the\n}}}`;

test('a value in the .aux file comes back, and the complaints of the first run are withdrawn', () => {
  const { text, ids } = using(TOTAL, '\\total{} in all\\one\\one\\one');
  expect([text, ids]).toEqual(['3 in all', []]);
});

test("a label's number can be read from \\r@NAME, before or after the label", () => {
  const code = String.raw`\def\twice#1{\@ifundefined{r@#1}{?}{\the\numexpr2*\expandafter\expandafter\expandafter\@firstoftwo\csname r@#1\endcsname\relax}}`;
  const step = '\\refstepcounter{equation}';
  const { text } = using(code, `\\twice{b}, ${step}\\label{a}${step}\\label{b}\\twice{a}`);
  expect(text).toBe('4, 2');
});

test('\\labelformat changes what a reference prints', () => {
  const { nodes } = readBody('\\section{A}\\label{a}', '\\labelformat{section}{part~#1}');
  expect(nodes('anchor')[0].number).toMatchObject([{ value: 'part\u00a01' }]);
});

test("a package's own caption command may call \\@caption", () => {
  const code = '\\def\\caption{\\refstepcounter\\@captype\\@dblarg{\\@caption\\@captype}}';
  const { nodes, ids } = using(code, '\\begin{figure}\\caption{Pond}\\end{figure}');
  expect([nodes('caption')[0].label, ids]).toEqual(['Figure 1', []]);
});

test('a change to the page builder gets one note', () => {
  const { messages } = using('\\let\\old\\@makecol\\def\\@makecol{\\old}\\def\\@opcol{}', 'text');
  expect(messages.map(({ reason, fatal }) => [reason, fatal])).toEqual([
    ['what own.sty changes in \\@makecol and other internals is not carried out', undefined],
  ]);
});

test('a patch that cannot be made in a built-in command gets a note, and one of your own fails', () => {
  const body = '\\def\\own{a}\\patchcmd\\section{x}{y}{told}{} \\patchcmd\\own{x}{y}{}{failed}';
  const { text, ids } = readBody(body, '\\usepackage{etoolbox}');
  expect([text, ids]).toEqual(['told failed', ['patch-ignored']]);
});

test('\\DocumentMetadata gives the language', () => {
  const { tree, text } =
    readDocument(String.raw`\DocumentMetadata{lang=de-CH}\documentclass{article}
    \begin{document}\IfDocumentMetadataT{ja}\end{document}`);
  expect([tree.data.language, text]).toEqual(['de-CH', 'ja']);
});

test('a macro that opens a \\verb may give a character a meaning in it', () => {
  const preamble = String.raw`{\catcode"3C=13 \catcode"3E=13 \catcode"7C=13
    \gdef|{\verb|\def<##1>{(\textit{##1})}}}\catcode"7C=13 `;
  const { text, nodes } = readBody('|\\a{<name>}--| and |\\b|', preamble);
  expect(text).toBe('\\a{(name)}-- and \\b');
  expect(nodes('inlineCode').map(({ value }) => value)).toEqual(['\\a{', '\\b']);
});

test('patching a built-in command until it fails comes to an end', () => {
  const body = '\\def\\all{\\patchcmd\\section{x}{y}{\\all}{done}}\\all';
  expect(readBody(body, '\\usepackage{etoolbox}').text).toBe('done');
});

test('a database that the document writes at its end is read in the next run', () => {
  const code = String.raw`\newwrite\out\AtEndDocument{\immediate\openout\out=own.bib
    \immediate\write\out{@misc{a,note={Reeds}}}\immediate\closeout\out}`;
  const { text, ids } = using(code, '\\cite{a}\\bibliography{own}');
  expect([text, ids]).toEqual([expect.stringContaining('Reeds'), []]);
});

test.each([
  [
    'a counter named before it is declared',
    String.raw`\edef\a{\value{late}}\newcounter{late}\setcounter{late}{4}\the\a`,
    '4',
  ],
  [
    'a step that goes through \\addtocounter',
    String.raw`\newcounter{c}\let\add\addtocounter\renewcommand\addtocounter[2]{\add{#1}{#2}\add{#1}{2}}\stepcounter{c}\thec`,
    '3',
  ],
  [
    "calc's assignments",
    String.raw`\calc@assign@count\count@{2*(3+1)}\calc@assign@skip\skip@{1pt*3}\the\count@,\the\skip@`,
    '8,3.0pt',
  ],
  [
    "amsmath's short names",
    String.raw`\def\a{x}\def\b#1{\ifx#1\a macro\else letter\fi}\@xp\b\@xp{\a}`,
    'letter',
  ],
])('packages can count on %s', (_, body, expected) => {
  const { text, ids } = readBody(`\\makeatletter${body}`, '\\usepackage{amsmath}');
  expect([text, ids]).toEqual([expected, []]);
});

test("a package's own mark and inserted text make a footnote", () => {
  const { nodes } = readBody(
    String.raw`\makeatletter Word\gdef\@thefnmark{a}\@footnotemark\insert\footins{Aside.} and\footnote{Plain.}`,
  );
  expect(nodes('footnoteDefinition').map((note) => [note.label, plainText(note)])).toEqual([
    ['a', 'Aside.'],
    ['1', 'Plain.'],
  ]);
});
