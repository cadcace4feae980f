import { expect, test } from 'vitest';
import { convert } from '../src/index.ts';
import { formatNumber } from '../src/tree/numerals.ts';

const r = String.raw;
const article = (body) => ({
  path: 'test.tex',
  value: r`\documentclass{article}\usepackage{hyperref}\begin{document}${body}\end{document}`,
});
const repeated = (count, code) => r`\loop\advance\count1 1 ${code}\ifnum\count1<${count} \repeat`;

test.each([
  ['contents', repeated(1000, r`\section{a}\tableofcontents`)],
  ['references', r`\section{${'word '.repeat(4000)}}\label{a}${repeated(1000, r`\nameref{a}`)}`],
])('%s that multiply a document are refused', async (_title, body) => {
  const { messages, outputs } = await convert(article(body));
  expect([outputs, messages.map((message) => message.ruleId)]).toEqual([[], ['too-many-copies']]);
});

test('a page number too large for roman numerals is printed in digits', () => {
  expect([1987, 2e9].map((value) => formatNumber(value, 'roman'))).toEqual([
    'mcmlxxxvii',
    '2000000000',
  ]);
});

test.each([r`\textheight=0pt`, r`\paperwidth=-1in`, r`\linespread{-2}`, r`\linespread{1e99}`])(
  'the stored tree of a page with %s opens again',
  async (setting) => {
    const value = r`\documentclass{article}${setting}\begin{document}a\end{document}`;
    const { outputs } = await convert({ path: 'a.tex', value }, { to: 'json' });
    expect((await convert({ path: 'a.json', value: outputs[0].value })).messages).toEqual([]);
  },
);
