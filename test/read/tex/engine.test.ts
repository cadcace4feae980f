import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

// Each case is `## title`, TeX that calls `\say`, and a `=> line` for each thing that pdfTeX said.
const cases = readFileSync(new URL('fixtures/engine.txt', import.meta.url), 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((block) => block.replace(/\n$/, '').split('\n'));

const SAY = String.raw`\usepackage{verbatim}\newwrite\said\immediate\openout\said=said.txt
\long\def\say#1{\immediate\write\said{=> #1}}\makeatletter\let\a\nope\let\b\nope\let\c\nope`;

for (const [title, ...lines] of cases) {
  test(`as in TeX: ${title}`, () => {
    const code = lines.filter((line) => !line.startsWith('=> ')).join('\n');
    const body = `\\begingroup\n${code}\n\\endgroup\\verbatiminput{said.txt}`;
    const { nodes, ids } = readBody(body, SAY);
    expect(nodes('code')[0].value).toBe(lines.filter((line) => line.startsWith('=> ')).join('\n'));
    expect(ids).toEqual([]);
  });
}
