// Documents of any size. Names and sentences vary, so that no cache meets the same text twice.
const STEMS = `buffer queue token record packet cursor window stream header entry table index frame
  channel handle segment marker socket filter schema column bucket anchor ledger margin`.split(
  /\s+/,
);
const VERBS = `read write merge split check count reset flush parse match store fetch clear`.split(
  ' ',
);
const WORDS = `the a of to in is that for it with as on by each which when before after only must
  never returns describes contains remains follows argument procedure implementation value caller
  namespace representation intermediate configuration empty previous necessary consequently error
  immediately otherwise characters specification difference efficient first last number list`
  .split(/\s+/)
  .concat(STEMS, VERBS);

/** A linear congruential generator: the same documents on every run. */
function chooser() {
  let state = 1;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const words = (count) => Array.from({ length: count }, () => pick(WORDS)).join(' ');
  return { below, pick, words };
}

function cFunction({ below, pick, words }, number) {
  const [stem, field] = [pick(STEMS), pick(STEMS)];
  const statements = Array.from({ length: 2 + below(4) }, () => [
    `    for (i = ${below(4)}; i < ${stem}->${field}_count; i++) {`,
    `        if (${stem}->${pick(STEMS)}[i] > limit + ${below(5000)}) /* ${words(3)} */`,
    `            total += ${pick(VERBS)}_${pick(STEMS)}_${below(number + 1)}(${stem}, i);`,
    '        else',
    `            fprintf(stderr, "${words(3)}: %d\\n", i);`,
    '    }',
  ]);
  return [
    `/* ${words(9)}`,
    ` * ${words(7)}. */`,
    `static int ${pick(VERBS)}_${stem}_${number}(struct ${stem} *${stem}, int limit)`,
    '{',
    '    int i, total = 0;',
    '',
    ...statements.flat(),
    '    return total;',
    '}',
    '',
  ];
}

export function cProgram(lineCount) {
  const choose = chooser();
  const lines = ['#include <stdio.h>', ''];
  for (let number = 0; lines.length < lineCount; number++) lines.push(...cFunction(choose, number));
  return `${lines.join('\n')}\n`;
}

function paragraph({ below, pick, words }, section) {
  const sentences = Array.from({ length: 3 + below(4) }, () => {
    const marked = pick([`|${pick(STEMS)}|`, `\\emph{${words(2)}}`, `\\word{${pick(STEMS)}}`]);
    return `% The ${words(3 + below(6))} ${marked} ${words(3 + below(8))}.`;
  });
  return [...sentences, `% See Section~\\ref{part${below(section + 1)}}.`, '%'];
}

function tclProcedure(choose, section, number) {
  const { below, pick, words } = choose;
  const name = `${pick(VERBS)}_${pick(STEMS)}_${section}_${number}`;
  const statements = Array.from({ length: 1 + below(4) }, () => [
    `    foreach ${pick(STEMS)} [lrange $items ${below(9)} end] {`,
    `        if {$total > ${below(5000)}} then {error "${words(3)}"}`,
    `        incr total [${pick(VERBS)} $${pick(STEMS)}]`,
    '    }',
  ]);
  return [
    `% \\begin{proc}{${name}}`,
    ...paragraph(choose, section),
    '% \\begin{tcl}',
    `proc ${name} {items {total 0}} {`,
    ...statements.flat(),
    '}',
    '% \\end{tcl}',
    '% \\end{proc}',
  ];
}

/** A literate Tcl source with contents, references and an index. A section is about two pages. */
export function literateSource(name, sectionCount) {
  const choose = chooser();
  const sections = Array.from({ length: sectionCount }, (_, section) => [
    `% \\section{On ${choose.words(3)}}\\label{part${section}}`,
    ...paragraph(choose, section),
    ...paragraph(choose, section),
    ...[0, 1, 2, 3].flatMap((number) => tclProcedure(choose, section, number)),
  ]);
  const driver = String.raw`% \iffalse
%<*driver>
\documentclass{tclldoc}
\CodelineIndex
\begin{document}
\tableofcontents
\DocInput{${name}}
\PrintIndex
\end{document}
%</driver>
% \fi`;
  return `${[driver, ...sections.flat()].join('\n')}\n`;
}

function drawing({ pick, below }) {
  const nodes = [0, 1, 2].map(
    (i) => `\\node[draw,rounded corners] (n${i}) at (${3 * i},${below(2)}) {${pick(STEMS)}};`,
  );
  const arrows = '\\draw[-Stealth] (n0) -- (n1); \\draw[-Stealth] (n1) to[bend left] (n2);';
  return [
    '\\begin{center}\\begin{tikzpicture}',
    ...nodes,
    arrows,
    '\\end{tikzpicture}\\end{center}',
  ];
}

/** An article with a heavy preamble. A section is about a page, and the first few have a drawing. */
export function drawnManual(sectionCount, drawingCount) {
  const choose = chooser();
  const sections = Array.from({ length: sectionCount }, (_, section) => [
    `\\section{On ${choose.words(3)}}\\label{part${section}}`,
    ...Array.from({ length: 7 }, () => paragraph(choose, section))
      .flat()
      .map((line) => line.slice(2).replace(/\|\w+\|/, '\\verb$&')),
    ...(section < drawingCount ? drawing(choose) : []),
  ]);
  const preamble = String.raw`\documentclass{article}
\usepackage{amsmath,booktabs,siunitx,tikz,pgfplots,tcolorbox,hyperref}
\usetikzlibrary{arrows.meta,calc,positioning}
\newcommand\word[1]{\textsf{#1}}
\begin{document}
\tableofcontents`;
  return `${[preamble, ...sections.flat(), '\\end{document}'].join('\n')}\n`;
}

/** The words and paragraphs of a manpage.sty document, which today's LaTeX cannot load. */
export function plainDocument(source) {
  const body = source
    .replace(/\\(documentstyle|pagestyle|begin|end)(\[.*?\])?\{.*?\}/g, '')
    .replace(/\\[a-z]+|[^\w\s.,;:()-]|_/gi, ' ');
  return `\\documentclass[11pt,twoside]{report}\n\\begin{document}\n${body}\n\\end{document}\n`;
}
