import { expect, test } from 'vitest';
import { Refusal } from '../../../src/messages/report.ts';
import { installerIn } from '../../../src/read/installer/detect.ts';
import { runInstaller } from '../../../src/read/installer/run.ts';
import { lines } from '../../docstrip/sources.ts';
import { folderOf } from './folder.ts';

const tex = String.raw;
const SOURCE = lines('% text', '%% meta', '%<a>A', '%<b>B');
const BARE = tex`\nopreamble\nopostamble`;
const MAKE = tex`\generate{\file{x.sty}{\from{s.dtx}{a}}}`;

function runFirst(texts) {
  const { text, context } = folderOf(texts);
  const generated = runInstaller(installerIn(text, context.file.path), context);
  return {
    files: Object.fromEntries(generated.map(({ name, text }) => [name, text])),
    messages: context.file.messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
  };
}

const install = (script, others) =>
  runFirst({ 'job.ins': lines(tex`\input docstrip`, ...script), 's.dtx': SOURCE, ...others });

test('a file has the heading, its sources, the preamble, the code and the postamble', () => {
  const { files, messages } = install([
    tex`\preamble`,
    '',
    tex`  For \outFileName.`,
    tex`\endpreamble`,
    tex`\postamble`,
    'Bye',
    tex`\endpostamble`,
    tex`\generate{\file{\jobname.sty}{\from{s.dtx}{a,c}\from{s.dtx}{}}}`,
  ]);
  expect(messages).toEqual([]);
  expect(files['job.sty'].split('\n')).toEqual([
    '%%',
    "%% This is file `job.sty',",
    '%% generated with the docstrip utility.',
    '%%',
    '%% The original source files were:',
    '%%',
    "%% s.dtx  (with options: `a,c')",
    '%% s.dtx ',
    '%% ',
    '%%   For job.sty.',
    '%% meta',
    'A',
    '%% meta',
    '%% Bye',
    '%%',
    "%% End of file `job.sty'.",
    '',
  ]);
});

test('the default ambles name the file and its source, and end it with \\endinput', () => {
  const text = install([MAKE]).files['x.sty'];
  expect(text).toMatch(/distinct from x\.sty\.\n[^]*in the file s\.dtx\.\n/);
  expect(text).toMatch(/\nA\n\\endinput\n%%\n%% End of file `x\.sty'\.\n$/);
});

test('\\MetaPrefix marks ambles declared after it, and \\defaultpreamble can be extended', () => {
  const { files } = install([
    tex`\edef\MetaPrefix{\string#}\preamble`,
    tex`\endpreamble\nopostamble`,
    tex`\edef\defaultpreamble{\string#!/bin/sh^^J\defaultpreamble}`,
    MAKE,
  ]);
  expect(files['x.sty']).toMatch(/^#!\/bin\/sh\n(#.*\n)+# meta\nA\n$/);
});

test('a choice of ambles lasts to the end of its \\generate', () => {
  const { files } = install([
    tex`${BARE}\def\top{TOP}`,
    tex`\generate{\file{1.x}{\from{s.dtx}{a}}\usepreamble\top\file{2.x}{\from{s.dtx}{b}}}`,
    tex`\generateFile{README}{t}{\from{s.dtx}{b}}\include{a}\processFile{s}{dtx}{old}{f}`,
  ]);
  expect(files).toEqual({
    '1.x': '%% meta\nA\n',
    '2.x': 'TOP\n%% meta\nB\n',
    'README.tex': '%% meta\nB\n',
    's.old': '%% meta\nA\n',
  });
});

test('\\AddGenerationDate writes today', () => {
  const { files } = install([tex`\AddGenerationDate\preamble`, tex`\endpreamble`, MAKE]);
  expect(files['x.sty']).toContain("`x.sty', generated on <2001/2/3> \n");
});

test('tabs and empty lines are read as TeX reads them', () => {
  const source = { 's.dtx': '\ta\t\tb\n\n\n\nc\fd\n' };
  expect(install([BARE, MAKE], source).files['x.sty']).toBe('a b\n\nc d\n');
  expect(install([BARE, tex`\catcode9=12`, MAKE], source).files['x.sty']).toMatch(/^\ta\t\tb\n/);
});

test('the module carries over to the next source', () => {
  const script = [BARE, tex`\generate{\file{x.sty}{\from{s.dtx}{}\from{t.dtx}{}}}`];
  expect(install(script, { 's.dtx': '%<@@=m>\n', 't.dtx': '@@\n' }).files['x.sty']).toBe('__m\n');
});

test('\\usedir chooses a folder only under a base directory', () => {
  const paths = (configuration) =>
    Object.keys(install([tex`\usedir{tex/x}`, MAKE], { 'docstrip.cfg': configuration }).files);
  expect(paths('')).toEqual(['x.sty']);
  expect(paths(tex`\BaseDirectory{tree}\UseTDS`)).toEqual(['tree/tex/x/x.sty']);
  expect(paths(tex`\BaseDirectory{tree}\DeclareDir*{tex/x}{here}`)).toEqual(['here/x.sty']);
});

test('a batch file may be generated first, and its end is not the end of the run', () => {
  const batch = [tex`\input docstrip`, tex`\ifToplevel{\end}`, MAKE, tex`\endbatchfile`, tex`\end`];
  const { files } = install(
    [
      tex`${BARE}\generate{\file{more.ins}{\from{b.dtx}{}}}\batchinput{more.ins}`,
      tex`\generate{\file{y.sty}{\from{s.dtx}{b}}}\endbatchfile`,
      tex`\generate{\file{never.sty}{\from{s.dtx}{b}}}`,
    ],
    { 'b.dtx': lines(...batch) },
  );
  expect(Object.keys(files)).toEqual(['more.ins', 'x.sty', 'y.sty']);
  expect(files['x.sty']).toContain('IMPORTANT NOTICE');
});

test('the older form names its batch file first', () => {
  const script = lines(tex`\def\batchfile{job.ins}`, tex`\input docstrip.tex`, BARE, MAKE);
  expect(runFirst({ 'job.ins': script, 's.dtx': SOURCE }).files).toEqual({
    'x.sty': '%% meta\nA\n',
  });
});

const OWN = tex`\input l3docstrip ${BARE}\generate{\file{job.sty}{\from{job.dtx}{package}}}`;
const DRIVER = [tex`\documentclass{ltxdoc}`, tex`\begin{document}`, tex`\end{document}`];

test.each([
  ['before its driver', [tex`\begingroup`, OWN, tex`\endgroup`, ...DRIVER]],
  ['in filecontents', [tex`\begin{filecontents*}{job.ins}`, OWN, tex`\end{filecontents*}`]],
  ['after its driver', [...DRIVER, '%<*install>', OWN, '%</install>']],
])('a source extracts itself with an installer %s', (_, head) => {
  const source = lines('%<*head>', ...head, '%</head>', '%<package>code');
  expect(runFirst({ 'job.dtx': source })).toEqual({ files: { 'job.sty': 'code\n' }, messages: [] });
});

test('a missing or broken source costs only the files made from it', () => {
  const { files, messages } = install(
    [tex`\generate{\file{1.x}{\from{none.dtx}{}}\file{2.x}{\from{bad.dtx}{}}}`, MAKE],
    { 'bad.dtx': '\n\n%</a>\n' },
  );
  expect(Object.keys(files)).toEqual(['x.sty']);
  expect(messages).toEqual(['2 installer-source-missing', '3 guard-spurious-end']);
});

test('questions, unknown and misplaced commands are reported', () => {
  expect(install([tex`\Ask\answer{Sure?}`, tex`\generat`, tex`\from{s}{a}`]).messages).toEqual([
    '2 installer-question',
    '3 installer-unknown-command',
    '4 installer-misplaced',
  ]);
});

test.each([tex`\def\a{\a}\a`, tex`\batchinput{job.ins}`])('%s is refused', (script) => {
  expect(() => install([script])).toThrow(Refusal);
});
