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
