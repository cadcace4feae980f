// The expected lines and numbers are pdfLaTeX's, with listings 1.8d and fvextra 1.5.
import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { tex, typeset } from './typeset.ts';

const files = { 'f.txt': 'A\nB\n\n\n\nF\nG\nH\n\n', 'm.txt': 'a\n//x\nb\n//y\nc\n//z\ne\n' };

/** The numbers and the text of each listing, as they are read off the page. */
const printed = (nodes) =>
  nodes('listing').map(({ children }) =>
    children
      .flatMap(({ number, label, hidesNumber, value }) => [
        hidesNumber ? '' : (label ?? number),
        value,
      ])
      .filter((part) => part !== '' && part !== undefined)
      .join(' '),
  );
const listing = (keys, ...lines) =>
  `\\begin{lstlisting}[${keys}]\n${lines.join('\n')}\n\\end{lstlisting}\n`;
const verbatim = (keys, ...lines) =>
  `\\begin{Verbatim}[${keys}]\n${lines.join('\n')}\n\\end{Verbatim}\n`;
const minted = (keys, ...lines) =>
  `\\begin{minted}[${keys}]{python}\n${lines.join('\n')}\n\\end{minted}\n`;
const painted = ({ value, spans }) =>
  spans.map(({ start, end, kind, style }) => `${value.slice(start, end)}:${style?.color ?? kind}`);

test.each([
  ['firstline=2,lastline=6', '1 B 2 3 4 5 F'],
  ['stepnumber=2', '1 A B 3 5 F 7 G H'],
  ['stepnumber=3,firstnumber=5,numberfirstline', '5 A 6 B 9 F G 12 H'],
  ['stepnumber=-1,firstnumber=20,lastline=2', '20 A 19 B'],
  ['linerange={1-2,6-7}', '1 A 2 B 3 F 4 G'],
  ['linerange={2-2,6-7},consecutivenumbers=false', '2 B 6 F 7 G'],
  ['showlines,firstline=8', '1 H 2'],
  ['emptylines=1', '1 A 2 B 3 4 F 5 G 6 H'],
  ['emptylines=*1', '1 A 2 B 5 6 F 7 G 8 H'],
  ['numberblanklines=false', '1 A 2 B 6 F 7 G 8 H'],
  ['rangeprefix=//,linerange=x-y', '2 //x 3 b 4 //y', 'm.txt'],
  ['rangeprefix=//,linerange={x-y,z-end},includerangemarker=false', '3 b 7 e', 'm.txt'],
])('listings with %s', async (keys, expected, file = 'f.txt') => {
  const { nodes, ids } = await typeset(
    'listings',
    `\\lstinputlisting[numbers=left,${keys}]{${file}}`,
    { files },
  );
  expect([printed(nodes), ids]).toEqual([[expected], []]);
});

test.each([
  ['firstline=2,lastline=6', '2 B 3 4 5 6 F'],
  ['firstline=7,firstnumber=10', '10 G 11 H 12'],
  ['stepnumber=3,firstnumber=5,stepnumberfromfirst', '5 A B 8 F 11 G H'],
  ['stepnumber=3,firstnumber=5,stepnumberoffsetvalues', 'A B 7 10 F G H 13'],
  ['numberblanklines=false', '1 A 2 B 3 F 4 G 5 H'],
])('fancyvrb with %s', async (keys, expected) => {
  const { nodes, ids } = await typeset('fvextra', `\\VerbatimInput[numbers=left,${keys}]{f.txt}`, {
    files,
  });
  expect([printed(nodes), ids]).toEqual([[expected], []]);
});

test('numbers go on from the last listing, or from the last of that name', async () => {
  const body = ['name=r', 'name=r', '', 'name=r', 'firstnumber=last'].map((keys) =>
    listing(`numbers=left,${keys}`, 'A'),
  );
  expect(printed((await typeset('listings', body.join(''))).nodes)).toEqual([
    '1 A',
    '2 A',
    '1 A',
    '3 A',
    '4 A',
  ]);
  const fancy = verbatim('', 'A', 'B') + verbatim('numbers=left,firstnumber=last', 'C');
  expect(printed((await typeset('fancyvrb', fancy)).nodes)).toEqual(['3 C']);
});

test('an escape keeps the numbers, the frame and the colours, and a label gives its line', async () => {
  const keys = 'language=C,numbers=left,firstnumber=20,frame=single,escapeinside={<@}{@>}';
  const body = `${listing(keys, 'a;', tex`return; <@\label{r}see \ref{r}@>`)}\\ref{r}`;
  const { nodes, texts, ids } = await typeset('listings', body);
  const [{ frame, children }] = nodes('listing');
  expect([frame.rule, children[1].number, painted(children[1])[0]]).toEqual([
    0.4,
    21,
    'return:keyword',
  ]);
  expect([texts('reference'), plainText(children[1].spans.at(-1).content), ids]).toEqual([
    ['21'],
    '21',
    [],
  ]);
  expect(nodes('reference')[0].target).toBe(children[1].id);
});

test("a document's own language has its words, comments and marks", async () => {
  const preamble = tex`\usepackage{color}\lstdefinelanguage{Tea}{morekeywords={brew},morekeywords=[2]{cup},
    morecomment=[n]{(*}{*)},morestring=[b]",sensitive=false}`;
  const keys = tex`language=Tea,keywordstyle={[2]\color{blue}},moredelim={[is][\color{red}]{|}{|}},literate={<-}{{GETS}}4`;
  const { nodes, ids } = await typeset(
    'listings',
    listing(keys, 'BREW cup <- "cup" |hot| (* (* a *) cup *)'),
    { preamble },
  );
  const [line] = nodes('codeLine');
  expect([line.value, ids]).toEqual(['BREW cup GETS "cup" hot (* (* a *) cup *)', []]);
  expect(painted(line)).toEqual([
    'BREW:keyword',
    'cup:#0000ff',
    '"cup":string',
    'hot:#ff0000',
    '(* (* a *) cup *):comment',
  ]);
});

test('the list of listings has captions and files, but not those with nolol', async () => {
  const body = tex`\lstlistoflistings${listing('caption={[Short]Long}', 'a')}${listing('caption=Not,nolol', 'a')}\lstinputlisting{f.txt}`;
  expect((await typeset('listings', body, { files })).texts('contentsEntry')).toEqual([
    'Short',
    'f.txt',
  ]);
});

test('inline code has its formulas and replacements', async () => {
  const { nodes, texts } = await typeset(
    'listings',
    tex`\lstinline[mathescape,literate={<-}{{GETS}}4]|f($t_{1}$) <- 1|`,
  );
  expect([texts('inlineCode'), nodes('inlineMath')[0].value]).toEqual([['f(', ')', '1'], 't_{1}']);
  expect(texts('paragraph')[0]).toContain('GETS');
});

test('a key that is left out gets its note, and an unknown one its message', async () => {
  const { messages } = await typeset(
    'listings',
    listing('frameround=tttt,showstringspaces=false,colour=red', 'a'),
  );
  expect(messages.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('colour'),
    expect.stringContaining('"frameround" of listings'),
  ]);
});

test('a package adds keys and hooks to listings', async () => {
  const preamble = tex`\makeatletter\lst@Key{sign}{none}{\def\sign{#1}}\lst@Key{loud}{false}[t]{\lstKV@SetIf{#1}\ifloud}
    \lst@AddToHook{DeInit}{\sign\ifloud!\fi}\makeatother`;
  const { texts, ids } = await typeset(
    'listings',
    listing('sign=Ann,loud', 'a') + listing('', 'b'),
    { preamble },
  );
  expect([texts('paragraph'), ids]).toEqual([['Ann!', 'none'], []]);
});

test('a package builds an environment on the scanner of fancyvrb', async () => {
  const preamble = tex`\makeatletter\def\FVB@Items{\FV@UseKeyValues\def\FV@ProcessLine##1{(##1)}\FV@Scan}\def\FVE@Items{.}
    \DefineVerbatimEnvironment{Items}{Items}{gobble=1}\makeatother`;
  const { text, ids } = await typeset('fancyvrb', '\\begin{Items}\n a%\n b\n\\end{Items}', {
    preamble,
  });
  expect([text, ids]).toEqual(['(a%)(b).', []]);
});

test("fancyvrb's comments, start strings and formats change the lines", async () => {
  const preamble = tex`\newcommand*\FancyVerbStartString{FROM}\renewcommand\FancyVerbFormatLine[1]{> #1}
    \renewcommand\theFancyVerbLine{\alph{FancyVerbLine}}`;
  const body = verbatim(
    'numbers=left,firstnumber=1,commentchar=!,curlyquotes',
    'no',
    'FROM',
    '! gone',
    "`a'",
  );
  expect(printed((await typeset('fvextra', body, { preamble })).nodes)).toEqual(['a > ‘a’']);
});

test.each([
  [
    'rangestartafterstringline=one,rangestopbeforestringline=three',
    ['# one', 'two', '# three'],
    ['two'],
  ],
  [tex`rangeregex={b\\w+}`, ['a bee c'], ['bee']],
  ['stripnl', ['', 'a', ''], ['a']],
  ['keywordcase=upper', ['if a: pass'], ['IF a: PASS']],
  ['escapeinside=||', [tex`a |\textbf{b}| "|c|"`], ['a b "|c|"']],
  ['texcomments', [tex`a # \textbf{b}`], ['a # b']],
])('minted with %s', async (keys, lines, expected) => {
  const { nodes, ids } = await typeset('minted', minted(keys, ...lines));
  expect([nodes('codeLine').map(({ value }) => value), ids]).toEqual([expected, []]);
});

test.each([
  ['text and listing', 'a \\emph{a}'],
  ['text only', 'a'],
  ['listing side comment,comment=Why', '\\emph{a} Why'],
])('a tcblisting with %s', async (keys, expected) => {
  const { text, ids } = await typeset(
    'tcolorbox',
    `\\begin{tcblisting}{${keys}}\n\\emph{a}\n\\end{tcblisting}`,
  );
  expect([text.replaceAll(' ', ''), ids]).toEqual([expected.replaceAll(' ', ''), []]);
});

test('with lexerlinenos each language goes on from its own last number', async () => {
  const code = (language) => `\\mint[linenos,firstnumber=last]{${language}}|a|`;
  const { nodes } = await typeset(
    '[lexerlinenos]{minted}',
    ['c', 'c', 'python', 'c'].map(code).join(''),
  );
  expect(printed(nodes)).toEqual(['1 a', '2 a', '1 a', '3 a']);
});

test("a buffer's keys do not reach the code that runs after it", async () => {
  const inner =
    '\\begin{VerbatimBuffer}[buffername=in]\nb\n\\end{VerbatimBuffer}\\VerbatimInsertBuffer[buffername=in]';
  const preamble = tex`\DefineVerbatimEnvironment{Outer}{VerbatimBuffer}{afterbuffer=\InsertBuffer}`;
  const { text, ids } = await typeset('fvextra', `\\begin{Outer}\na\n${inner}\n\\end{Outer}`, {
    preamble,
  });
  expect([text, ids]).toEqual(['a b', []]);
});

test('saved text keeps the special characters that it was saved with', async () => {
  const keys = tex`commandchars=\\\{\}`;
  const body = tex`\SaveVerb{a}|\emph{a}|\SaveVerb[${keys}]{b}|\emph{b}|
    \UseVerb[${keys}]{a} \UseVerb[retokenize,${keys}]{a} \UseVerb{b}`;
  expect((await typeset('fvextra', body)).text).toBe(tex`\emph{a} a b`);
});
