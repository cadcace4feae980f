import { expect, test } from 'vitest';
import { markProcedures } from '../../src/code/analysis.ts';
import { languageOf } from '../../src/code/languages.ts';
import { loadLexer } from '../../src/code/lexers.ts';
import { convert } from '../../src/index.ts';

test.each([
  ['a.rb', 'def a(x)\n  f(x).g\nend\n# def b\ndef self.c?; end', '1 a, 5 self.c?'],
  [
    'a.lua',
    'function M:a()\n  local b = function()\n  end\n  f(function() end)\nend',
    '1 M:a, 2 b, 4 …M:a',
  ],
  [
    'a.cs',
    'class A {\n  public A(int x)\n  {\n    return F(x);\n  }\n  T B<T>() => G();\n  abstract void C();\n}',
    '2 A, 6 B, 7 C',
  ],
  ['a.kt', 'fun <T> List<T>.a() = f { }\nfun `b c`() {}', '1 List<T>.a, 2 b c'],
  ['a.hs', 'a :: Int -> Int\na 0 = f 1\na x = 2\n\nb x\n  | x = 1\ndata T = T', '1 a, 5 b'],
  [
    'a.php',
    '<?php\nclass A {\n  function __construct() { f(); }\n  function b() { $x->g(); }\n}',
    '3 __construct, 4 b',
  ],
  ['a.swift', 'struct A {\n  init(x: Int) { f(x: x) }\n  func b<T>() {}\n}', '2 init, 3 b'],
  ['a.zig', 'pub fn a() void { f(); }\nfn B() type {}', '1 a, 2 B'],
  [
    'a.sql',
    'DROP FUNCTION a();\nCREATE OR REPLACE FUNCTION s.a() AS $$ SELECT f() $$;\ncreate view b as select 1;',
    '2 s.a, 3 b',
  ],
  ['Makefile', '.PHONY: a\nV := x:y\na: b\n\techo c:d\n$(D)/%.o: %.c', '3 a, 5 $(D)/%.o'],
  ['b.lua', 't = {\n  ["a:b"] = function() end\n}', '2 a:b'],
  ['b.sql', 'CREATE\n ALGORITHM = MERGE SQL SECURITY INVOKER\nVIEW v AS SELECT 1;', '3 v'],
  ['b.kt', 'fun a() = f("x${n?.let { " $it" } ?: ""}.")\nfun b() {}', '1 a, 2 b'],
  ['c.lua', 't[k] = function() end\nb = b or function() end', '1 t[k], 2 b'],
  ['a.ml', 'let rec a x = f x\nlet v = 2', '1 a'],
  ['a.erl', 'a(1) -> f(1);\na(X) -> X.', '1 a'],
])('%s has its definitions named, and no calls', async (path, text, names) => {
  const lines = text.split('\n').map((value) => ({ type: 'codeLine', value }));
  markProcedures(lines, (await loadLexer(languageOf(path, text)))(text).procedures);
  const margin = lines.flatMap(({ procedure, resumes }, i) =>
    procedure || resumes ? `${i + 1} ${procedure ?? `…${resumes}`}` : [],
  );
  expect(margin.join(', ')).toBe(names);
});

test('a listing by a grammar has its names, or a note that it has none', async () => {
  const ruby = await convert({ path: 'a.rb', value: 'def stir\nend\n' }, { to: 'html' });
  expect([ruby.outputs[0].value, ruby.messages]).toEqual([
    expect.stringContaining('data-procedure="stir"'),
    [],
  ]);
  const batch = await convert({ path: 'a.bat', value: 'echo a\n' }, { to: 'html' });
  expect(batch.messages.map(({ ruleId }) => ruleId)).toEqual(['no-procedure-names']);
});
