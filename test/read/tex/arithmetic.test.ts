import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

const r = String.raw;

test.each([
  [r`\dimen0=20000pt \the\dimen0`, '16383.99998pt', 'dimension-too-large'],
  [r`\count1=99999999999 \the\count1`, '2147483647', 'number-too-big'],
  [r`\count1=5 \divide\count1 0 \the\count1`, '5', 'arithmetic-overflow'],
  [r`\the\numexpr1/0\relax`, '0', 'arithmetic-overflow'],
  [r`\count1=2000000000 \multiply\count1 2 \the\count1`, '2000000000', 'arithmetic-overflow'],
  [r`\the\dimexpr9000pt*2-9000pt\relax`, '0.0pt', 'arithmetic-overflow'],
  [r`\the\numexpr(1+2\relax`, '3', 'missing-parenthesis'],
])('%s is an error, with the value that TeX goes on with', (code, value, id) => {
  const { text, messages } = readBody(code);
  expect([text, messages.map(({ ruleId, fatal }) => [ruleId, fatal])]).toEqual([
    value,
    [[id, true]],
  ]);
});
