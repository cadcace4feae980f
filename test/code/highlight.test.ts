import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { highlight } from '../../src/code/highlight.ts';
import { languageNamed, languageOf } from '../../src/code/languages.ts';

async function tokens(lang, text, file = new VFile()) {
  const children = text.split('\n').map((value) => ({ type: 'codeLine', value }));
  if (text.startsWith('%<x>')) children[0].guard = { modifier: '', expression: 'x', length: 4 };
  await highlight({ type: 'listing', role: 'example', lang, children }, file);
  return children.flatMap(({ value, spans = [] }) =>
    spans.map(({ start, end, kind }) => `${kind} ${value.slice(start, end)}`),
  );
}

describe('highlighting', () => {
  test('TeX: \\iffalse is no comment, and a guard is no code', async () => {
    expect(await tokens('tex', '%<x>\\iffalse\\a@b#1\\%\\tl_set:Nn\\x:=% c')).toEqual([
      'macro \\iffalse',
      'macro \\a@b',
      'variable #1',
      'macro \\%',
      'macro \\tl_set:Nn',
      'macro \\x',
      'comment % c',
    ]);
  });

  test('Tcl: a quote in braces ends with them', async () => {
    expect(await tokens('tcl', 'set a {"}; mine "$b [list 1]" ;# c')).toEqual([
      'keyword set',
      'variable a',
      'string "',
      'plain mine',
      'string "',
      'variable $b',
      'string  ',
      'keyword list',
      'number 1',
      'string "',
      'comment # c',
    ]);
  });

  test('a comment over two lines gives each its span', async () => {
    expect(await tokens('C', '/* a\nb */ if')).toEqual([
      'comment /* a',
      'comment b */',
      'keyword if',
    ]);
  });

  test("shiki's languages", async () => {
    expect(await tokens('rb', 'if "a" # b')).toEqual(['keyword if', 'string "a"', 'comment # b']);
  });

  test('an unknown language stays plain, with a note', async () => {
    const file = new VFile();
    expect(await tokens('__proto__', 'if', file)).toEqual([]);
    expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['unhighlighted-language']);
  });
});

describe('languages', () => {
  test.each([
    ['Tcl/Tk', 'tcl'],
    ['CC', 'cpp'],
    ['bp', 'pascal'],
    ['Emacs Mock Lisp', 'emacs-lisp'],
    ['ps', 'postscript'],
  ])('the name %s', (name, id) => expect(languageNamed(name)).toBe(id));

  test.each([
    ['a/RING.C', '', 'c'],
    ['ring.C', '', 'cpp'],
    ['Makefile', '', 'make'],
    ['a.kt', '', 'kt'],
    ['a.f', 'program a', 'fortran-free-form'],
    ['a.f', 'Comment\n      END', 'fortran-fixed-form'],
    ['run', '#!/usr/bin/env -S python3.11 -u\n', 'python'],
    ['run.sh', '#!/bin/sh\n# \\\nexec tclsh "$0"\n', 'tcl'],
    ['notes', 'hello', undefined],
  ])('the file %s', (path, text, id) => expect(languageOf(path, text)).toBe(id));
});
