import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { loadTheme } from '../../../src/theme/load.ts';
import { writeSite } from '../../../src/write/html/site/index.ts';

/** The links in code, as `name address`. */
function links(html) {
  const code = /<pre>.*<\/pre>/s.exec(String(html))[0];
  const found = code.matchAll(/<a class="\w+" href="([^"]+)">([^<]+)<\/a>/g);
  return Array.from(found, ([, address, name]) => `${name} ${address}`);
}

test.each([
  [
    'a.c',
    'int stir(void) {}\nint main() {\n int stir; /* stir() */ puts("stir()"); s.stir();\n return stir();\n}',
    ['stir #L1'],
  ],
  [
    'a.py',
    'class A:\n  def a(s): pass\n  def b(s): pass\nclass B:\n  def b(s): s.a(); s.b()',
    ['a #L2'],
  ],
  ['a.sh', 'say_it() { :; }\nsay_it $say_it', ['say_it #L1']],
  ['a.tcl', 'proc ns::stir {} {}\nputs [ns::stir]', ['stir #L1']],
  ['a.lisp', '(defun stir-up () 1)\n(stir-up)', ['stir-up #L1']],
  ['a.pas', 'procedure Stir;\nbegin end;\nbegin STIR end.', ['STIR #L1']],
  ['a.rb', 'def hot?\nend\nputs hot?', ['hot? #L1']],
  ['Makefile', 'all: b.o\nb.o: b.c', ['b.o #L2']],
])('in %s a call links to the one procedure that it can mean', async (path, value, expected) => {
  expect(links((await convert({ path, value })).outputs[0].value)).toEqual(expected);
});

test("in a site a call reaches another file's procedure, unless its own file has one", async () => {
  const sources = {
    'a.c': 'void pour() {}\nvoid stir() {}',
    'b.c': 'static void pour() {}\nint main() {\n stir(); pour();\n}',
  };
  const documents = [];
  for (const [path, value] of Object.entries(sources)) {
    const { tree } = await convert({ path, value }, { to: 'json' });
    documents.push({ tree, name: path, file: new VFile({ path }) });
  }
  const files = writeSite(documents, { theme: loadTheme(undefined, new VFile()) });
  const [a, b] = [...files.keys()];
  expect(links(files.get(b))).toEqual([`stir ${a}#L2`, 'pour #L1']);
});
