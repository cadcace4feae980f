import { expect, test } from 'vitest';
import { article, workspace } from '../support/cli.ts';

const r = String.raw;

test('--log has a line for each thing that the document tells the terminal', () => {
  const body = r`\def\a#1{A}\typeout{one \a1\protect\a}\immediate\write-1{two^^Jthree}\message{four}
\show\a \showthe\numexpr2+3\relax \showtokens{\a#}\PackageWarning{pond}{Low\MessageBreak water}Text.`;
  const folder = workspace({ 'a.tex': article(body) });
  expect(folder.run(['a.tex', '--log', 'a.log']).status).toBe(0);
  expect(folder.read('a.log').split('\n')).toEqual([
    r`one A\a`,
    'two',
    'three',
    'four',
    r`> \a=macro:`,
    '#1->A.',
    '> 5.',
    r`> \a ##.`,
    'Package pond Warning: Low',
    '(pond)                water on input line 4.',
    '',
  ]);
});

test('the log is written even when the document is refused, and never over an input', () => {
  const source = article(r`\typeout{so far}\def\a{\begingroup\a}\a`);
  const folder = workspace({ 'a.tex': source });
  expect(folder.run(['check', 'a.tex', '--log', 'a.log']).status).toBe(1);
  expect(folder.read('a.log')).toBe('so far\n');
  expect(folder.run(['check', 'a.tex', '--log', 'a.tex']).stderr).toContain('output-is-input');
  expect(folder.read('a.tex')).toBe(source);
});
