// The documents of bench/limits.js. Each is a set of files, of which the first is the input.
import { readFileSync } from 'node:fs';

const r = String.raw;
const article = (body, preamble = '') => ({
  'main.tex': `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`,
});
const literate = (body) => ({
  'main.dtx': [
    '% \\iffalse\n%<*driver>',
    r`\documentclass{ltxdoc}\begin{document}\DocInput{main.dtx}\end{document}`,
    `%</driver>\n% \\fi\n${body}\n`,
  ].join('\n'),
});

const RUNAWAYS = {
  'tail call': r`\def\a{\a}\a`,
  'double call': r`\def\a{\a\a}\a`,
  'endless text': r`\def\a{x\a}\a`,
  'doubling edef': r`\def\a{x}\def\b{\edef\a{\a\a}\b}\b`,
  'endless loop': r`\loop\iftrue\repeat`,
  'self input': r`\input{self}`,
  'open braces': '{'.repeat(100_000),
};

/** Each keeps another part of the engine busy. These are put in text alone. */
const SPECIAL_RUNAWAYS = {
  'counting loop': r`\loop\advance\count1 1 \iftrue\repeat`,
  'endless paragraphs': r`\def\a{Some words.\par\a}\a`,
  'endless markup': r`\def\a{\emph{a} \textbf{b}\a}\a`,
  'endless sections': r`\def\a{\section{a}\label{a}\a}\a`,
  'endless boxes': r`\def\a{\setbox0\hbox{abc}\dimen0\wd0 \a}\a`,
  'endless formulas': r`\def\a{$x^2$\a}\a`,
  'endless spaces': r`\def\a{ \a}x\a`,
  'new names': r`\def\a{\advance\count1 1 \expandafter\def\csname n\the\count1\endcsname{x}\a}\a`,
  'endless name': r`\def\a{x\a}\csname\a`,
  'endless edef': r`\def\a{x\a}\edef\b{\a}`,
  'endless number': r`\def\a{0\a}\count1=\a`,
  'endless sum': r`\def\a{1.5pt-1.5pt+\a}\dimen0=\dimexpr\a`,
  'deep expansion': r`\def\a{\number\a}\a`,
  'growing argument': r`\def\a#1{\a{#1x}}\a{}`,
  'saved values': r`\def\a{\def\b{}\gdef\b{}\aftergroup\relax\a}{\a}`,
  'groups and lets': r`\def\a{\begingroup\let\b\a\futurelet\c\relax\endgroup\a}\a`,
  'endless meanings': r`\def\a{\edef\b{\meaning\a\detokenize{some words}\the\skip0}\a}\a`,
  'endless scanning': r`\def\a{\scantokens{\relax}\a}\a`,
  'endless writing': r`\immediate\openout5=a.txt \def\a{\immediate\write5{some words}\a}\a`,
  'endless looking': r`\def\a{\advance\count1 1 \IfFileExists{f\the\count1}{}{}\a}\a`,
  'endless messages': r`\def\a{\nosuchcommand\a}\a`,
  'endless counters': r`\newcounter{c}\def\a{\stepcounter{c}\setlength\parskip{1pt}\a}\a`,
  'endless commands': r`\def\a{\renewcommand\b[1]{x}\begin{relax}\end{relax}\a}\a`,
  'endless expl3': r`\ExplSyntaxOn\bool_while_do:nn{\c_true_bool}{\tl_set:Nn\l_tmpa_tl{a}\int_incr:N\l_tmpa_int}`,
  'endless floating point': r`\def\a{\edef\b{\fpeval{sin(1)+2/3}}\a}\a`,
  'endless patterns': r`\ExplSyntaxOn\def\a{\regex_match:nnT{a+b}{aaab}{}\a}\a`,
};

const PLACES = {
  text: (code) => article(code),
  preamble: (code) => article('Text.', code),
  dtx: (code) => literate(`% Text. ${code}`),
  formula: (code) => article(`$x ${code}$`),
  cell: (code) => article(r`\begin{tabular}{ll}a & ${code} \end{tabular}`),
  argument: (code) => article(r`\section{a ${code}}`),
  'long document': (code) => article(`${'Some words.\n\n'.repeat(40_000)}${code}`),
};

export function* runaways() {
  for (const [name, code] of Object.entries(SPECIAL_RUNAWAYS))
    yield [`${name} in text`, article(code)];
  for (const [place, wrap] of Object.entries(PLACES)) {
    for (const [name, code] of Object.entries(RUNAWAYS)) {
      yield [`${name} in ${place}`, { ...wrap(code), 'self.tex': r`Again \input{self}` }];
    }
  }
}

const WORDS = 'the stream keeps a counter of every record that a reader has taken from it'.split(
  ' ',
);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const words = (count, perLine = Infinity) =>
  times(count, (i) => WORDS[((i * i + i) % 97) % WORDS.length] + ((i + 1) % perLine ? ' ' : '\n'));
const prose = (bytes) => words(bytes / 2).slice(0, bytes);
const code = (bytes) => times(bytes / 20, (i) => `n${i % 10} = f(n, "a") + 1; `);
const rows = (count) => times(count, (i) => `${i} & \\textbf{name} & some words \\\\\n`);
const section = (i) =>
  r`\section{Part ${i}}\label{p${i}} See \ref{p${i >> 1}}.\footnote{A note.} \emph{${words(60, 12)}}` +
  r`\begin{itemize}\item \texttt{one} \item $x_${i % 10}^2$\end{itemize}` +
  '\n\n';
const macro = (i) => {
  const name = `\\step${[...String(i)].map((digit) => 'abcdefghij'[digit]).join('')}`;
  return `% \\begin{macro}{${name}}\n% Takes |one| step.\n%    \\begin{macrocode}\n\\def${name}#1{\\stepa{#1}}\n%    \\end{macrocode}\n% \\end{macro}\n`;
};

/** A title, the full size, and what makes the document at any size. */
export const large = [
  ['1 MB line of prose', 1e6, (size) => article(prose(size))],
  ['1 MB line of Markdown', 1e6, (size) => ({ 'main.md': `# Title\n\n${prose(size)}\n` })],
  ['1 MB line of C', 1e6, (size) => ({ 'main.c': `${code(size)}\n` })],
  [
    '1 MB line of verbatim',
    1e6,
    (size) => article(`\\begin{verbatim}\n${code(size)}\n\\end{verbatim}`),
  ],
  [
    '1 MB line of macrocode',
    1e6,
    (size) =>
      literate(
        `%    \\begin{macrocode}\n${times(size / 10, () => r`\def\a{b} `)}\n%    \\end{macrocode}`,
      ),
  ],
  [
    '1 MB line of commands',
    1e6,
    (size) => article(times(size / 40, () => r`one \verb|a| and \emph{two} or \LaTeX{}, `)),
  ],
  ['1 MB word', 1e6, (size) => article('abcdefghij'.repeat(size / 10))],
  ['50,000-word paragraph', 50_000, (size) => article(words(size, 12))],
  [
    '50,000-word Markdown paragraph',
    50_000,
    (size) => ({
      'main.md': `# Title\n\n${'see [one](#title), *two* and `three`\n'.repeat(size / 5)}`,
    }),
  ],
  [
    '10,000-row table',
    10_000,
    (size) => article(`\\begin{tabular}{rll}\n${rows(size)}\\end{tabular}`),
  ],
  [
    '10,000-row Markdown table',
    10_000,
    (size) => ({
      'main.md': `# Title\n\n| a | b |\n|-|-|\n${times(size, (i) => `| ${i} | some *words* |\n`)}`,
    }),
  ],
  ['2,000 sections', 2000, (size) => article(`\\tableofcontents\n${times(size, section)}`)],
  ['4,000 documented macros', 4000, (size) => literate(times(size, macro))],
];

const MEGABYTE = 1_000_000;
const filling = (megabytes, text) => text.repeat(Math.floor((megabytes * MEGABYTE) / text.length));
const STORED = new URL('../../test/fixtures/version-1/pond.json', import.meta.url);
const STORED_DATA = JSON.parse(readFileSync(STORED, 'utf8')).data;
const storedTree = (children) =>
  `{"type":"root","data":${JSON.stringify(STORED_DATA)},"children":[${children}{"type":"thematicBreak"}]}`;

/** Inputs of nearly the greatest size, or of one that only just fits in memory. */
export const huge = {
  C: (size) => ({ 'main.c': filling(size, 'int f(int a) { return g(a, "s") + 1; }\n') }),
  'one line of C': (size) => ({ 'main.c': filling(size, 'f(1,"a");') }),
  Tcl: (size) => ({ 'main.tcl': filling(size, 'proc f {a} {puts "$a [g 1]"}\n') }),
  Kotlin: (size) => ({ 'main.kt': filling(size, 'fun f(a: Int) = g(a, "s") + 1\n') }),
  'empty lines': (size) => ({ 'main.c': `int a;${filling(size, '\n')}int b;\n` }),
  paragraphs: (size) => article(filling(size, 'Some \\emph{words} here.\n\n')),
  'one paragraph': (size) => article(filling(size, 'a few words\n')),
  'one argument': (size) => article(`\\textbf{${filling(size, 'a few words\n')}}`),
  verbatim: (size) => article(`\\begin{verbatim}\n${filling(size, 'a = b;\n')}\\end{verbatim}`),
  table: (size) => article(`\\begin{tabular}{ll}${filling(size, 'a & b \\\\\n')}\\end{tabular}`),
  macrocode: (size) =>
    literate(`%    \\begin{macrocode}\n${filling(size, '\\def\\a{\\b}\n')}%    \\end{macrocode}`),
  Markdown: (size) => ({ 'main.md': `# Title\n\n${filling(size, 'Some *words* here.\n\n')}` }),
  'Markdown code': (size) => ({
    'main.md': `# Title\n\n~~~c\n${filling(size, `${'f(1);'.repeat(40)}\n`)}~~~\n`,
  }),
  'stored tree': (size) => ({
    'main.json': storedTree(
      filling(size, '{"type":"paragraph","children":[{"type":"text","value":"a"}]},'),
    ),
  }),
};
