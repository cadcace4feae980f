import { expect, test } from 'vitest';
import { bare, readBody } from '../../support/latex.ts';

const r = String.raw;
const text = (value) => ({ type: 'text', value });
const line = (body) => bare(readBody(body).nodes('paragraph')[0].children);

test.each([
  ["``a'' `b' c--d---e f-{}-g", '“a” ‘b’ c–d—e f--g'],
  ["\\texttt{--a ``b''}", "--a ``b''"],
  [r`\'e \"{o} \c c \v{S} \^\i\ \~{} \ss\ \AA`, 'é ö ç Š î ~ ß Å'],
  [r`\# \$ \% \& \_ \{ \} \textbackslash\ \dots`, '# $ % & _ { } \\ …'],
  [r`\TeX\ and \LaTeXe`, 'TeX and LaTeX2ε'],
  [r`\MakeUppercase{\'e \ae\ \textbf{b}} \MakeLowercase{AB}`, 'É Æ B ab'],
  [r`{\tt\char92 a\char32 b}\symbol{65}`, '\\a␣bA'],
  [r`$-1$ $...$ $\ast$ \(\langle\)`, '-1 ... * ⟨'],
  [r`\verb|a  \b%| \verb*+c d+ \textbf{\verb|\e|}`, 'a \\b% c d \\e'],
  [
    r`\hbox to 2cm{a}\kern3pt\vbox{b}\raise1pt\hbox{c}\setbox0\hbox{d}\copy0\box0\box0`,
    'a b c d d',
  ],
  [r`\newsavebox\b\sbox\b{kept}\usebox\b\ \usebox{\b}`, 'kept kept'],
  [r`\today`, 'March 9, 2001'],
  [
    r`\def\constructor{a}\expandafter\def\csname __proto__\endcsname{b}\constructor\csname __proto__\endcsname`,
    'ab',
  ],
])('%s', (body, expected) => {
  const result = readBody(body);
  expect([result.text, result.ids]).toEqual([expected, []]);
});

test('changes of type nest, and emphasis inside emphasis is upright', () => {
  expect(line(r`\emph{a \textbf{b} \emph{c}}`)).toEqual([
    {
      type: 'emphasis',
      children: [text('a '), { type: 'strong', children: [text('b')] }, text(' ')],
    },
    text('c'),
  ]);
});

test('old font switches undo each other, new ones add up', () => {
  expect(line(r`{\bf\it a}{\bfseries\itshape b}`)).toEqual([
    { type: 'emphasis', children: [text('a'), { type: 'strong', children: [text('b')] }] },
  ]);
});

test('a size that covers a paragraph belongs to the paragraph', () => {
  const [small, mixed] = readBody('{\\small a b}\n\nc {\\large d}').nodes('paragraph');
  expect(bare(small)).toMatchObject({ size: 9, children: [text('a b')] });
  expect(bare(mixed.children[1])).toEqual({ type: 'styled', size: 12, children: [text('d')] });
});

test('paragraphs are indented, except after a heading and where they go on from a display', () => {
  const body = '\\section{s} a\n\nb \\begin{center}c\\end{center} d\n\n\\noindent e';
  const shapes = readBody(body)
    .nodes('paragraph')
    .map((p) => [p.indent, p.continues, p.align]);
  const none = undefined;
  expect(shapes).toEqual([
    [none, none, none],
    [15, none, none],
    [none, none, 'center'],
    [none, true, none],
    [none, none, none],
  ]);
});

test('breaks and spaces keep their sizes', () => {
  expect(line(r`a \\[2pt] b\hspace{1in}c\hfill\rule{1pt}{2pt}`)).toEqual([
    text('a'),
    { type: 'break', skip: 2 },
    text('b'),
    { type: 'space', width: 72.27 },
    text('c'),
    { type: 'space', width: 0, fill: 2 },
    { type: 'rule', width: 1, height: 2 },
  ]);
});

test('verbatim keeps its lines, also under another name', () => {
  const preamble = r`\newenvironment{shell}{\small\verbatim}{\endverbatim}`;
  const { nodes, ids } = readBody('\\begin{shell}\n  a\t{\n\n% b\n\\end{shell}', preamble);
  expect(bare(nodes('code'))).toEqual([{ type: 'code', value: '  a\t{\n\n% b', size: 9 }]);
  expect(ids).toEqual([]);
});

test('lengths take arithmetic', () => {
  const { nodes } = readBody(r`\parbox{(\linewidth-45pt)/2*\real{.5}}{a}`);
  expect(nodes('panel')[0].width).toBe(75);
});

test('verbatim that a class has wrapped in a quotation ends where it was typed to', () => {
  const preamble = r`\let\plain\verbatim\let\endplain\endverbatim
\def\verbatim{\begin{quote}\plain}\def\endverbatim{\endplain\end{quote}}`;
  const { nodes, text, ids } = readBody('\\begin{verbatim}\nx\n\\end{verbatim} after', preamble);
  expect([nodes('blockquote')[0].children[0].value, text, ids]).toEqual(['x', 'xafter', []]);
});

test('the names of JavaScript’s own properties are not positions or accents', () => {
  const { text, nodes } = readBody(r`\makebox[9pt][constructor]{a} \a{constructor}e`);
  expect([text, nodes('box')[0].align]).toEqual(['a e', 'center']);
});

test('\\@currsize is the size command in force', () => {
  const size = String.raw`\makeatletter\def\size{\ifx\@currsize\normalsize N\fi\ifx\@currsize\small S\fi}`;
  expect(readBody(String.raw`\size{\small\size}\size`, size).text).toBe('NSN');
});
