import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { Budget } from '../../../src/read/tex/budget.ts';
import { readBody } from '../../support/latex.ts';

const r = String.raw;
/** About four million steps. */
const WORK = r`{\count1=0 \loop\advance\count1 1 \ifnum\count1<20000 \repeat}`;
const LOW = 0.002;

const messagesFor = async (body, workLimit) => {
  const value = `\\documentclass{article}\\begin{document}\n${body}\nDone.\\end{document}`;
  return (await convert({ path: 'a.tex', value }, { to: [], workLimit })).messages;
};

test('the refusal of long work names the flag, which lets it through', async () => {
  const [refusal] = await messagesFor(WORK, LOW);
  expect([refusal.ruleId, refusal.line]).toEqual(['limit-reached', 2]);
  expect(refusal.note).toContain('--work-limit');
  expect(await messagesFor(WORK, 10 * LOW)).toEqual([]);
});

test('work counts afresh whenever new text is read', async () => {
  expect(await messagesFor(`${WORK}\n`.repeat(6), 3 * LOW)).toEqual([]);
  const inOneGo = r`\def\a{${WORK}}\def\b{\a\a\a\a\a\a}\b`;
  expect((await messagesFor(inOneGo, 3 * LOW)).map(({ ruleId }) => ruleId)).toEqual([
    'limit-reached',
  ]);
});

test.each([
  ['reading a file again and again', r`\def\a{\input{part}\a}\a`],
  ['scanning text', r`\def\a{\scantokens{\relax}\a}\a`],
  ['an endless name', r`\def\a{x\a}\csname\a`],
  ['endless nesting', r`\def\a{\number\a}\a`],
])('%s is a runaway', (_title, body) => {
  const files = { 'part.tex': r`\relax` };
  expect(readBody(body, '', { files, workLimit: LOW }).ids).toEqual(['limit-reached']);
});

test('a paragraph in the argument of a short macro is reported, and kept', () => {
  const { text, ids } = readBody('\\def\\a#1{#1}\\a{one\n\ntwo}');
  expect([text.split(/\s+/), ids]).toEqual([['one', 'two'], ['paragraph-in-argument']]);
  expect(readBody('\\long\\def\\a#1{#1}\\a{one\n\ntwo}').ids).toEqual([]);
});

test('work that shows progress may take ten times as long, and no longer', () => {
  const budget = new Budget();
  let rounds = 0;
  for (; rounds < 100 && !budget.charge(0.5 * budget.workWithoutReading); rounds++)
    budget.noteProgress();
  expect(rounds).toBe(20);
});
