// The documents of bench/limits.js. Each is a set of files, of which the first is the input.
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
