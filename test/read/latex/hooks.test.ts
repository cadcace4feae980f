import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

test('a hook takes arguments', () => {
  const preamble = String.raw`\NewHookWithArguments{h}{2}\AddToHookWithArguments{h}{#2#1}
    \AddToHook{h}{\def\a#1{(#1)}\a x}\AddToHookNextWithArguments{h}{[#1]}`;
  const body = '\\UseHookWithArguments{h}{2}ab \\UseHookWithArguments{h}{2}cd';
  expect(readBody(body, preamble).text).toBe('ba(x)[a] dc(x)');
});

test("a command's hook sees its arguments", () => {
  const preamble = String.raw`\newcommand\tide[2]{#1}\AddToHookWithArguments{cmd/tide/after}{ at #2}`;
  expect(readBody('\\tide{High}{noon}', preamble).text).toBe('High at noon');
});

test('a dot stands for the default label, which a package may change', () => {
  const code = String.raw`\NewHook{./h}\AddToHook{./h}{a}\PushDefaultHookLabel{other}
    \AddToHook{own/h}{b}\PopDefaultHookLabel\DeclareHookRule{./h}{.}{after}{other}`;
  const files = { 'own.sty': code };
  expect(readBody('\\UseHook{own/h}', '\\usepackage{own}', { files }).text).toBe('ba');
});

test('code for a package that has been loaded runs at once', () => {
  const preamble = String.raw`\usepackage{ifthen}\AddToHook{package/ifthen/after}{\def\a{late}}`;
  expect(readBody('\\a', preamble).text).toBe('late');
});

test('rules that contradict each other are reported once, and no code is lost', () => {
  const pieces = ['ab', 'bc', 'ca'].map(
    ([a, b]) => `\\AddToHook{h}[${a}]{${a}}\\DeclareHookRule{h}{${a}}{<}{${b}}`,
  );
  const { text, ids } = readBody('\\UseHook{h}\\UseHook{h}', `\\NewHook{h}${pieces.join('')}`);
  expect([text, ids]).toEqual(['abcabc', ['hook-conflict']]);
});
