import { expect, test } from 'vitest';
import { tex, typeset } from './typeset.ts';

const list = (name, options, items = '\\item x\\item y') =>
  `\\begin{${name}}${options}${items}\\end{${name}}`;

test.each([
  ['enumerate', list('enumerate', '[{Case} i)]'), ['Case i)', 'Case ii)']],
  ['paralist', list('compactenum', '[A.]'), ['A.', 'B.']],
  ['enumitem', list('enumerate', '[label=(\\alph*),start=3,nosep]'), ['(c)', '(d)']],
  ['enumitem', list('enumerate', '[I:]'), ['I:', 'II:']],
  ['enumitem', list('enumerate', '') + list('enumerate', '[resume]'), ['1.', '2.', '3.', '4.']],
  ['enumitem', `\\setlist[itemize]{label=+}${list('itemize', '[leftmargin=*]')}`, ['+', '+']],
  [
    'enumitem',
    tex`\newlist{steps}{enumerate}{2}\setlist[steps,1]{label=S\arabic*}` + list('steps', ''),
    ['S1', 'S2'],
  ],
])('%s labels %s', async (name, body, labels) => {
  const { texts, ids } = await typeset(name, body);
  expect([texts('itemLabel'), ids]).toEqual([labels, []]);
});

test('a reference follows the label, and nosep closes the list up', async () => {
  const { nodes, texts } = await typeset(
    'enumitem',
    list('enumerate', '[label=(\\roman*),nosep]', '\\item\\label{a}\\ref{a}'),
  );
  expect(texts('reference')).toEqual(['(i)']);
  expect(nodes('list')[0].metrics.itemSep).toEqual({ size: 0 });
});

test('a run-in list stays in its paragraph', async () => {
  const { texts } = await typeset(
    'enumitem',
    `Do ${list('enumerate*', '[label=\\alph*),itemjoin={,}]')} now.`,
  );
  expect(texts('paragraph')).toEqual(['Do a) x, b) y now.']);
});
