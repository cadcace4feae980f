import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

/** The width, height and depth that keys give a rule of 40 by 20 points. */
function sizeWith(keys) {
  const box = String.raw`\sbox0{\adjustbox{${keys}}{\rule{40pt}{20pt}}}`;
  const { text, ids } = readBody(
    String.raw`${box}\the\wd0,\the\ht0,\the\dp0`,
    '\\usepackage{adjustbox}',
  );
  expect(ids).toEqual([]);
  return text.split(',').map((length) => Math.round(parseFloat(length)) + 0);
}

test.each([
  ['max width=20pt', [20, 10, 0]],
  ['max width=80pt', [40, 20, 0]],
  ['angle=90,height=80pt', [40, 80, 0]],
  ['scale=2,margin=1pt 2pt', [82, 42, 2]],
  ['trim={.25\\width} 0 0 5pt,clip', [30, 15, 0]],
  ['frame=1pt,center=100pt', [100, 21, 1]],
  ['valign=M', [40, 10, 10]],
  ['minipage=60pt,valign=B', [60, 20, 0]],
])('%s', (keys, size) => expect(sizeWith(keys)).toEqual(size));

test('the environment keeps a table that fits as a table, and an unknown key is reported', () => {
  const body = String.raw`\begin{adjustbox}{max width=\linewidth,rndcorners=2pt}\begin{tabular}{l}a \adjustbox{raise=1pt}{b}\end{tabular}\end{adjustbox} c`;
  const { nodes, text, ids } = readBody(body, '\\usepackage{adjustbox}');
  expect([nodes('table').length, text, ids]).toEqual([1, 'a b c', ['look-left-out']]);
});
