import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

const LINES = '\\renewcommand\\obeyedline{/}';

test.each([
  ['[k]', 'k:%a\\b/{c'],
  ['', 'none:%a\\b/{c'],
])('a body of type c is taken as typed after “%s”', (option, expected) => {
  const preamble = `${LINES}\\NewDocumentEnvironment{raw}{O{none} c}{\\ttfamily#1:#2}{}`;
  const { text, ids } = readBody(`\\begin{raw}${option}\n%a\\b\n{c\n\\end{raw}`, preamble);
  expect([text, ids]).toEqual([expected, []]);
});

test('a long verbatim argument keeps its line ends', () => {
  const preamble = `${LINES}\\NewDocumentCommand\\raw{+v}{#1}`;
  expect(readBody('\\raw|a\n\nb|', preamble).text).toBe('a//b');
});

test.each([
  ['plain', 'title={plain}'],
  ['a=b', 'a=b'],
  ['$a=b$', 'title={$a=b$}'],
  ['=,a', 'a'],
])('= makes keys of “%s”', (given, keys) => {
  const preamble = '\\NewDocumentCommand\\keys{={title}m}{\\ttfamily\\detokenize{#1}}';
  expect(readBody(`\\keys{${given}}`, preamble).text).toBe(keys);
});

test('a command tells its specification', () => {
  const preamble = '\\NewDocumentCommand\\tide{s m}{}\\GetDocumentCommandArgSpec\\tide';
  expect(readBody('\\ArgumentSpecification', preamble).text).toBe('s m');
});
