// What authors' own macros and packages count on in the packages that are built in.
import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

const tex = String.raw;

test.each([
  [
    "a key's default is the body of a macro",
    tex`\usepackage{keyval}\define@key{f}{k}[(##1)]{\def\shown##1{#1}}`,
    tex`\setkeys{f}{k}\shown{elm}`,
    '(elm)',
  ],
  [
    "a label's code comes back without \\protect",
    tex`\def\tree{ash}\def\first#1#2\stop{#1}`,
    tex`{\protected@edef\@currentlabel{\protect\def\protect\tree{elm}}\label{a}}\expandafter\first\r@a\stop\tree`,
    'elm',
  ],
  [
    'the text of a \\makebox with a width keeps its categories',
    tex`\def\private{\catcode95=11 }`,
    tex`\makebox[2cm]{\private a\_b}`,
    'a_b',
  ],
  [
    "fvextra reads an environment's option",
    tex`\usepackage{fvextra}\def\said#1{(#1)}`,
    tex`\FVExtraReadOArgBeforeVEnv\said[elm] \FVExtraReadOArgBeforeVEnv[ash]\said`,
    '(elm) (ash)',
  ],
  [
    "adjustbox's inner code",
    tex`\usepackage{adjustbox}`,
    tex`\adjustbox{innercode={(}{)}}{elm}`,
    '(elm)',
  ],
  ["LuaTeX's directions", tex`\usepackage{fontspec}`, tex`\textdir TLT elm`, 'elm'],
])('%s', (_title, preamble, body, expected) => {
  const { text, ids } = readBody(tex`\makeatletter ${body}`, tex`\makeatletter ${preamble}`);
  expect([text.trim(), ids]).toEqual([expected, []]);
});

test('a display has no label where \\label is turned off', () => {
  const body = tex`\def\label#1{}\begin{equation}\label{a}x+y\end{equation}`;
  expect(readBody(body).nodes('anchor')).toEqual([]);
});

test("an author's own environment of empheq", () => {
  const preamble = tex`\usepackage{empheq}\newenvironment{fenced}[1]{\setkeys{EmphEqEnv}{#1}%
    \setkeys{EmphEqOpt}{left=\empheqlbrace}\EmphEqMainEnv}{\endEmphEqMainEnv}`;
  const { nodes, ids } = readBody(tex`\begin{fenced}{align*}a&=b\end{fenced}`, preamble);
  expect([nodes('math')[0].value, ids]).toEqual([expect.stringMatching(/^\\left\\\{.*a&=b/), []]);
});

test("a built-in package's expl3 variable is taken from its real file", () => {
  const files = {
    'fontspec.sty': tex`\RequirePackage{fontspec-part}`,
    'fontspec-part.sty': tex`\ExplSyntaxOn\clist_const:Nn\c__fontspec_trees_clist{elm,ash}`,
  };
  const body = tex`\ExplSyntaxOn\clist_use:Nn\c__fontspec_trees_clist{+}\ExplSyntaxOff`;
  expect(readBody(body, tex`\usepackage{fontspec}`, { files })).toMatchObject({
    text: 'elm+ash',
    ids: [],
  });
});

test("an unknown key of the author's is not blamed on the package", () => {
  const files = {
    'own.sty': tex`\def\tree#1{\PackageError{own}{I do not know the key '/own/#1'}{}}`,
  };
  expect(readBody(tex`A\tree{hieght}`, tex`\usepackage{own}`, { files }).ids).toEqual([
    'package-complains',
  ]);
});

test("an author's active character marks a part of verbatim text", () => {
  const preamble = tex`\usepackage{color}\catcode95=13 \def_{\bgroup\let_\egroup\color{red}}
    \makeatletter\def\verbatim@font{\ttfamily\catcode95=13 }`;
  const body = "\\begin{verbatim}\na  '--' _\\b\n  c_ d\n\\end{verbatim}";
  const lines = readBody(body, preamble).nodes('codeLine');
  expect(lines.map(({ value }) => value)).toEqual(["a  '--' \\b", '  c d']);
  expect(lines[1].spans).toMatchObject([{ start: 0, end: 3, style: { color: '#ff0000' } }]);
});

test("a theorem begins as the document's own \\@begintheorem says", () => {
  const preamble = tex`\makeatletter\def\@begintheorem#1#2{\list{}{}\item[#1!]}\newtheorem{tip}{Tip}`;
  const { text, ids } = readBody(tex`\begin{tip}Prune.\end{tip} After`, preamble);
  expect([text.split(/\s+/), ids]).toEqual([['Tip!Prune.', 'After'], []]);
});

test('a boxed verbatim of one line is code in the text', () => {
  const body = 'Type\n\\begin{BVerbatim}\nls -l\n\\end{BVerbatim}\n';
  const { nodes } = readBody(body, tex`\usepackage{fancyvrb}`);
  expect([nodes('inlineCode')[0].value, nodes('panel')]).toEqual(['ls -l', []]);
});

test('a heading may centre itself', () => {
  const [heading] = readBody(tex`\section*{\centering Elm}`).nodes('heading');
  expect(heading.design.align).toBe('center');
});

test('a paired delimiter uses the wrapper that the author gives it', () => {
  const preamble = tex`\usepackage{mathtools}\DeclarePairedDelimiter\set[]
    \reDeclarePairedDelimiterInnerWrapper\set{star}{#1#2,#2#3}`;
  const [{ value }] = readBody(tex`$\set*{x}$`, preamble).nodes('inlineMath');
  expect(value.replaceAll(' ', '')).toBe(tex`\left[x,x\right]`);
});

test('a described name is not held to the width of its box', () => {
  const preamble = tex`\usepackage{doc}\def\PrintDescribeMacro#1{\parbox{1cm}{\string#1}}`;
  const [{ children }] = readBody(tex`\DescribeMacro\tree It grows.`, preamble).nodes(
    'description',
  );
  expect(children).toMatchObject([{ type: 'text', value: tex`\tree` }]);
});

test("ifthen may test a label's page, which is taken for the first", () => {
  const body = tex`\label{a}\ifthenelse{\pageref{a}=1}{first}{later}`;
  expect(readBody(body, tex`\usepackage{ifthen}`)).toMatchObject({
    text: 'first',
    ids: ['words-left-out'],
  });
});

test("babel has an author's own shorthands, and German's in another language", () => {
  const preamble = tex`\usepackage[ngerman,english]{babel}\useshorthands*{"}\useshorthands{!}
    \defineshorthand{"x}{elm}\defineshorthand{!-}{\babelhyphen{hard}}`;
  const body = tex`"x a!-b! "a {\languageshorthands{ngerman}"a} \shorthandoff{!}!-`;
  expect(readBody(body, preamble)).toMatchObject({
    text: expect.stringMatching(/^elm a-b! ["”]a ä !-$/),
    ids: [],
  });
});
