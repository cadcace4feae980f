import { expect, test } from 'vitest';
import { readDocument } from '../../support/latex.ts';
import { tex, typeset } from './typeset.ts';

const lines = (listing) => listing.children.map((line) => line.value);

test('a listing has its language, numbers, frame and caption', async () => {
  const { nodes, texts, ids } = await typeset(
    'listings',
    tex`\lstdefinestyle{c}{language=[ANSI]C,numbers=left}
\begin{lstlisting}[style=c,firstnumber=7,frame=single,gobble=2,caption={Sum, short},label=l]
  int a; % b
  {
\end{lstlisting}
\ref{l} \lstinline|a_{| \lstinline[language=C]{f{}%}`,
  );
  const [listing] = nodes('listing');
  expect(listing).toMatchObject({
    lang: 'c',
    frame: { rule: 0.4 },
    children: [{ number: 7 }, { number: 8 }],
  });
  expect(lines(listing)).toEqual(['int a; % b', '{']);
  expect(nodes('caption')[0].label).toBe('Listing 1');
  expect([texts('reference'), texts('inlineCode'), ids]).toEqual([['1'], ['a_{', 'f{}%'], []]);
});

test('a new environment leaves its first line alone, and can write it out', async () => {
  const { nodes, texts } = await typeset(
    'listings',
    tex`\makeatletter
\lstnewenvironment{demo}[1][]{\lstset{#1}\lst@BeginAlsoWriteFile{d.tmp}}{\lst@EndWriteFile\input{d.tmp}}
\begin{demo}
\emph{shown} twice
\end{demo}`,
  );
  expect([nodes('code')[0].value, texts('paragraph')]).toEqual([
    '\\emph{shown} twice',
    ['shown twice'],
  ]);
});

test('an example is written out, listed and read back', async () => {
  const { nodes, texts, ids } = await typeset(
    'fancyvrb',
    tex`
\newenvironment{demo}{\VerbatimEnvironment\begin{VerbatimOut}{e.vrb}}{\end{VerbatimOut}\VerbatimInput{e.vrb}\input{e.vrb}}
\begin{demo}
\textbf{bold}
\end{demo}`,
  );
  expect([nodes('code')[0].value, texts('strong'), ids]).toEqual(['\\textbf{bold}', ['bold'], []]);
});

test('fancyvrb defines environments, short marks and saved text', async () => {
  const { nodes, texts, ids } = await typeset(
    'fancyvrb',
    tex`\DefineVerbatimEnvironment{shell}{Verbatim}{commandchars=\\\{\},fontsize=\small}
\begin{shell}
$ ls  \textit{folder}
\end{shell}
\DefineShortVerb{\|}|a%b| \SaveVerb{k}+#+\UseVerb{k} \Verb*!c d!`,
  );
  expect(nodes('listing')[0]).toMatchObject({
    size: 9,
    children: [{ value: '$ ls  folder', spans: [{ start: 6, style: { shape: 'italic' } }] }],
  });
  expect([texts('inlineCode'), ids]).toEqual([['a%b', '#', 'c d'], []]);
});

test('gobble counts the margin of a .dtx', () => {
  const source = tex`% \iffalse
\documentclass{ltxdoc}\usepackage{fancyvrb}\begin{document}\DocInput{a.dtx}\end{document}
% \fi
% \begin{Verbatim}[gobble=2]
% one
%   two
% \end{Verbatim}
`;
  expect(readDocument(source, { path: 'a.dtx' }).nodes('code')[0].value).toBe('one\n  two');
});

test('minted lists environments and parts of files', async () => {
  const { nodes, texts, ids } = await typeset(
    'minted',
    tex`\begin{minted}[autogobble]{python}
    if a:
        b
\end{minted}
\inputminted[firstline=2,lastline=2,linenos]{c}{a.c}\mintinline{c}{x{}}`,
    { files: { 'a.c': 'one\ntwo\nthree\n' } },
  );
  expect(nodes('listing').map((node) => [node.lang, lines(node)])).toEqual([
    ['python', ['if a:', '    b']],
    ['c', ['two']],
  ]);
  expect([texts('inlineCode'), ids]).toEqual([['x{}'], []]);
});

test.each([
  ['escapeinside={(*}{*)}', 'a (*\\emph{b}*) c'],
  ['escapechar=!', 'a !\\emph{b}! c'],
])('%s escapes to LaTeX', async (key, line) => {
  const { nodes } = await typeset(
    'listings',
    `\\begin{lstlisting}[${key}]\n${line}\n\\end{lstlisting}`,
  );
  expect(nodes('codeLine')).toMatchObject([
    { value: 'a b c', spans: [{ start: 2, end: 3, style: { shape: 'italic' } }] },
  ]);
});

test.each([
  ['showexpl', 'LTXexample', '\\lstset{pos=b}'],
  ['fancyvrb-ex', 'Example', ''],
  ['tcolorbox', 'own', '\\newtcblisting{own}[1][]{#1}'],
])('%s shows code and result', async (name, environment, preamble) => {
  const { text, ids } = await typeset(
    name,
    `\\begin{${environment}}\n\\emph{a}\n\\end{${environment}}\nb`,
    { preamble },
  );
  expect([text.replaceAll(' ', ''), ids]).toEqual(['\\emph{a}ab', []]);
});

test('a buffer is listed and typeset', async () => {
  const body =
    '\\begin{VerbatimBuffer}\n\\emph{a}\n\\end{VerbatimBuffer}\n\\VerbatimInsertBuffer\\InsertBuffer';
  const { nodes, texts } = await typeset('fvextra', body);
  expect([nodes('code')[0].value, texts('emphasis')]).toEqual(['\\emph{a}', ['a']]);
});
