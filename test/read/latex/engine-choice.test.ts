import { expect, test } from 'vitest';
import { readBody, readDocument } from '../../support/latex.ts';

const r = String.raw;
/** It asks before the rest of the preamble is read, as a class would. */
const ASK = r`\usepackage{iftex}\edef\which{\ifxetex xetex\fi\ifluatex luatex\fi\ifpdftex pdftex\fi}`;

test.each([
  ['', 'pdftex'],
  [r`\usepackage{fontspec}`, 'xetex'],
  [r`\ifxetex\usepackage{fontspec}\fi`, 'pdftex'],
  [r`\RequireXeTeX`, 'xetex'],
  [r`\RequireLuaTeX`, 'luatex'],
  [r`\usepackage{fontspec}\RequireLuaTeX`, 'luatex'],
  [r`\directlua{pond = 1}`, 'luatex'],
  [r`\ifluatex\else\PackageError{pond}{This needs LuaLaTeX}{}\fi`, 'luatex'],
  ['\n% !TeX program = lualatex\n', 'luatex'],
  ['\n%!TEX TS-program = XeLaTeX\n', 'xetex'],
])('the preamble %s is read as %s', (preamble, engine) => {
  const { text, messages } = readBody(r`\which`, ASK + preamble);
  expect([text, messages.filter(({ fatal }) => fatal !== undefined)]).toEqual([engine, []]);
});

test('build.lua names the engine', () => {
  const files = { 'build.lua': 'module = "pond"\ntypesetexe = "xelatex"\n' };
  expect(readBody(r`\which`, ASK, { files }).text).toBe('xetex');
});

test("the user's choice holds, and a document that requires another engine says so", () => {
  const { text, ids } = readBody(r`\which`, ASK + r`\RequireLuaTeX`, { engine: 'xetex' });
  expect([text, ids]).toEqual(['xetex', ['other-engine-required']]);
});

test('a message from before the change of engine is given once', () => {
  const { messages } = readBody('Text.', r`\nosuchthing\usepackage{iftex}\RequireXeTeX`);
  expect(messages.map(({ ruleId, count }) => [ruleId, count])).toEqual([['unknown-command', 1]]);
});

test.each([
  [r`\directlua{function f() tex.print(1) end}`, 'Text.', []],
  ['', r`A \directlua{tex.print(1)} and \directlua{f()}.`, ['lua-not-run']],
  [r`\edef\a{\directlua{f()}}`, 'Text.', ['lua-not-run']],
])('Lua gets one warning, where its result is needed: %s %s', (preamble, body, ids) => {
  const source = `\\documentclass{article}${preamble}\\begin{document}${body}\\end{document}`;
  expect(readDocument(source, { engine: 'luatex' }).ids).toEqual(ids);
});

test('a package of the pgf family takes the way that needs no Lua', () => {
  const files = { 'pgfpond.sty': r`\ifdefined\directlua\def\way{Lua}\else\def\way{TeX}\fi` };
  const body = r`\way, \ifdefined\directlua Lua\fi`;
  expect(readBody(body, r`\usepackage{pgfpond}`, { files, engine: 'luatex' }).text).toBe(
    'TeX, Lua',
  );
});
