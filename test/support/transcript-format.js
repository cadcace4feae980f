// A file of transcripts starts with a head, which may have the lines `preamble: …` and `engine: …`.
// Each case is `## title`, TeX that calls `\say`, and a `=> line` for each thing that TeX said.
const r = String.raw;
const SAY = r`\usepackage{verbatim}\newwrite\said\immediate\openout\said=said.txt
\long\def\say#1{\immediate\write\said{=> #1}}\makeatletter`;
const FREE_NAMES = r`\let\a\nope\let\b\nope\let\c\nope`;

export function parseTranscripts(text) {
  const [head, ...blocks] = text.split(/^## /m);
  const setting = (name) => new RegExp(`^${name}: (.*)`, 'm').exec(head)?.[1];
  const cases = blocks.map((block) => {
    const [title, ...lines] = block.replace(/\n$/, '').split('\n');
    const code = lines.filter((line) => !line.startsWith('=> ')).join('\n');
    return { title, code, said: lines.filter((line) => line.startsWith('=> ')) };
  });
  return {
    head,
    engine: setting('engine') ?? 'pdftex',
    preamble: setting('preamble') ?? '',
    cases,
  };
}

export function printTranscripts({ head, cases }) {
  return (
    head +
    cases.map(({ title, code, said }) => [`## ${title}`, code, ...said, ''].join('\n')).join('')
  );
}

/** A document that writes what a case says to said.txt, and then runs `ending`. */
export function documentOf(code, preamble, ending = '') {
  return `\\documentclass{article}${preamble}${SAY}
\\begin{document}
${FREE_NAMES}\\begingroup
${code}
\\endgroup${ending}
\\end{document}
`;
}
