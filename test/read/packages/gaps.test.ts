import { describe, expect, it } from 'vitest';
import { readBody } from '../../support/latex.ts';

const errors = ({ messages }) => messages.filter((each) => each.fatal).map((each) => each.ruleId);

describe('a package that is missing', () => {
  it('makes an error beside one of its commands a warning', () => {
    const read = readBody('Write \\typed\\end{pot} there.', '\\usepackage{absent}');
    expect(errors(read)).toEqual([]);
    expect(read.ids).toContain('misread-text');
  });

  it('excuses no error elsewhere', () => {
    const read = readBody('\\typed\n\n\n\n\n\\end{pot}', '\\usepackage{absent}');
    expect(errors(read)).toEqual(['unopened-environment']);
    expect(errors(readBody('\\typed\\end{pot}'))).toEqual(['unopened-environment']);
  });

  it('has its environments for code shown as typed', () => {
    const read = readBody('\\begin{teacode}\n\\brew{ $\n\\end{teacode}', '\\usepackage{absent}');
    expect(read.nodes('code')[0].value).toBe('\\brew{ $');
  });
});

it('keeps an environment that the text redefines with internals', () => {
  const read = readBody(
    '\\makeatletter\\def\\eqnarray{$$\\halign\\bgroup##\\@eqnsel\\cr}\\begin{eqnarray}a&=&b\\end{eqnarray}',
  );
  expect([read.ids, read.nodes('math').length]).toEqual([['redefinition-ignored'], 1]);
});

it("shows sverb's demonstrations as code and as result", () => {
  const read = readBody('\\begin{demo}{Tea}\n  \\emph{hot}\n\\end{demo}', '\\usepackage{sverb}');
  expect(read.text).toMatch(/Tea\s+\\emph\{hot\}\s*hot/);
});

it('takes all the options of \\titlecontents', () => {
  const preamble = '\\usepackage{titletoc}\\titlecontents*{section}[0pt]{}{}{}{}[; ][.][!]';
  expect(readBody('Tea', preamble).ids).toEqual(['look-left-out']);
});

it.each([
  ['\\FPdiv\\x{1}{8}\\x', '0.125000000000000000'],
  ['\\FPround\\x{-2.345}{2}\\x', '-2.35'],
  ['\\FPset\\y{4}\\FPeval{x}{round(y/3:2)}\\x', '1.33'],
  ['\\FPeval\\x{clip(2*1.5)}\\x', '3'],
  ['\\FPiflt{1}{2}less\\else more\\fi', 'less'],
])('works out %s', (source, value) => {
  expect(readBody(source, '\\usepackage{fp}').text.trim()).toBe(value);
});

it('leaves out what an environment draws as it ends', () => {
  const preamble = String.raw`\usepackage{tikz}
    \newenvironment{chart}{\begin{tikzpicture}}{\draw (0,0) node {leak};\end{tikzpicture}!}`;
  const read = readBody('\\begin{chart}x\\end{chart} \\begin{chart}y\\end{chart} Tea', preamble);
  expect(read.text).not.toMatch(/leak/);
  expect([read.nodes('image').length, read.ids]).toEqual([2, ['drawing-left-out']]);
});

it('reads an unknown environment as text if it holds the code of a .dtx', () => {
  const body =
    '\\begin{Code}\\emph{Tea}\n\\begin{macrocode}\nx\n%    \\end{macrocode}\n\\end{Code}';
  expect(readBody(body, '\\usepackage{doc,absent}').text).toMatch(/^Tea/);
});

it('loads a common package that a missing one may have loaded', () => {
  const body = '{\\href{https://example.org}{a}} \\href{https://example.org}{b}';
  const read = readBody(body, '\\usepackage{absent}');
  expect([read.nodes('link').length, read.ids]).toEqual([2, ['unknown-package']]);
  expect(readBody(body).nodes('link')).toEqual([]);
});

it('shows a whole document inside an environment as an example', () => {
  const example = '\\documentclass{book}\n\\begin{document}\n\\end{document}';
  const read = readBody(`\\begin{shot}\n${example}\n\\end{shot}\nTea`, '\\usepackage{absent}');
  expect(read.nodes('code')[0].value).toBe(example);
  expect(read.text).toMatch(/Tea/);
  expect(read.ids).toEqual(['unknown-package']);
  expect(read.messages[0].note).toMatch(/may come from it; their text is kept: shot \(line 3\)/);
});

it('reports a missing package on its own line', () => {
  expect(readBody('Tea', '\n\\usepackage{absent}\n\n').messages[0].line).toBe(2);
});
