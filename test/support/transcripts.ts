import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBody } from './latex.ts';

const SAY = String.raw`\usepackage{verbatim}\newwrite\said\immediate\openout\said=said.txt
\long\def\say#1{\immediate\write\said{=> #1}}\makeatletter`;
const FREE_NAMES = String.raw`\let\a\nope\let\b\nope\let\c\nope`;

/** Each case is `## title`, TeX that calls `\say`, and a `=> line` for each thing that pdfTeX said. */
export function testTranscripts(url, preamble = '') {
  const cases = readFileSync(url, 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((block) => block.replace(/\n$/, '').split('\n'));
  for (const [title, ...lines] of cases) {
    test(`as in TeX: ${title}`, () => {
      const code = lines.filter((line) => !line.startsWith('=> ')).join('\n');
      const body = `${FREE_NAMES}\\begingroup\n${code}\n\\endgroup\\verbatiminput{said.txt}`;
      const { nodes, ids } = readBody(body, preamble + SAY);
      const said = lines.filter((line) => line.startsWith('=> '));
      expect(nodes('code')[0].value).toBe(said.join('\n'));
      expect(ids).toEqual([]);
    });
  }
}
