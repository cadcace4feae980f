import fc from 'fast-check';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { readCatalogue } from '../../src/docstrip/tcl/catalogue.ts';
import { toDoctools } from '../../src/docstrip/tcl/doctools.ts';
import { tclModules } from '../../src/docstrip/tcl/packages.ts';
import { parseList, quoteList } from '../../src/docstrip/tcl/words.ts';
import { lines, randomSource, runTcl, tclText, testWithTcllib } from './sources.ts';

function catalogue(commands, ...code) {
  const file = new VFile();
  const guard = 'docstrip.tcl::catalogue';
  const source = lines(`%<*${guard}>`, ...commands, `%</${guard}>`, ...code);
  const entries = readCatalogue((encoding) => (encoding ? undefined : source), [], file);
  return { entries, messages: file.messages.map(({ line, ruleId }) => `${line} ${ruleId}`) };
}

test('pkgProvide names a package, and pkgIndex finds them in the code', () => {
  const { entries, messages } = catalogue(
    ['# two entries', 'pkgProvide "geo::area" 1.0 \\', '  {a b}; pkgIndex c'],
    '%<a&b>%<a>',
    '%<c># package provide old 0.1',
    '%<c>package provide one 2.1',
    '%<c>namespace eval two {package provide two 3b1}',
    'set shared $yes',
  );
  expect(messages).toEqual([]);
  const modules = tclModules({ path: ['f.dtx'], entries });
  expect(modules.map(({ name }) => name)).toEqual(['geo/area-1.0.tm', 'one-2.1.tm', 'two-3b1.tm']);
  expect(modules[0].text).toMatch(/\n%<a>\nset shared \$yes\n$/);
});

test.each([
  ['exec touch file', 'catalogue-needs-tcl'],
  ['pkgProvide p [version now] a', 'catalogue-needs-tcl'],
  ['pkgProvide p one a', 'catalogue-malformed'],
  ['pkgProvide p 1', 'catalogue-malformed'],
  ['pkgIndex {a', 'catalogue-malformed'],
  ['fileoptions -encoding klingon', 'catalogue-malformed'],
  ['pkgIndex a', 'catalogue-no-package'],
])('%s gives %s', (command, id) => {
  expect(catalogue([command])).toEqual({ entries: [], messages: [`2 ${id}`] });
});

test('a quoted list reads back as its words', () => {
  const words = ['a', '', 'two words', '{', 'x\\', '$y[z]', 'new\nline', '";'];
  expect(parseList(quoteList(words))).toEqual(words);
});

test('doctools text comes from comments, and examples from code', () => {
  expect(toDoctools(lines('%[para]', '%<a>puts [f]', '', '%% note'))).toBe(
    lines('[para]', '[example_begin]', '[emph %<a>]puts [lb]f[rb]', '', '[example_end]', ' note'),
  );
});

testWithTcllib('random sources give what ddt2man gives', () => {
  // ddt2man fails on a metacomment.
  const sources = fc
    .sample(randomSource('\\endinput'), { seed: 8, numRuns: 300 })
    .map((source) => source.replace(/^%%/gm, '% '))
    .filter((source) => source.length > 1); // Tcl splits the empty text into no lines.
  const calls = sources.map(
    (source) => `puts -nonewline [docstrip::util::ddt2man ${tclText(source.slice(0, -1))}]=`,
  );
  const theirs = runTcl(`package require docstrip::util\n${calls.join('\n')}`).stdout.split('=');
  expect([...sources.map(toDoctools), '']).toEqual(theirs);
});

test('a computed version costs only its own package', () => {
  const code = ['%<a>package provide a [version]', '%<b>package provide b 1'];
  const { entries, messages } = catalogue(['pkgIndex a', 'pkgIndex b'], ...code);
  expect([entries.map(({ guards }) => guards), messages]).toEqual([
    [['b']],
    ['2 catalogue-computed'],
  ]);
});

test('a module gets its preamble and postamble as comments', () => {
  const { entries } = catalogue(['pkgProvide a 1 a'], '%<a>code');
  const [{ text }] = tclModules(
    { path: ['f.dtx'], entries },
    { preamble: 'One\nTwo', postamble: 'Bye' },
  );
  expect(text).toMatch(/\n## One\n## Two\ncode\n## Bye\n##\n## End of file `a-1.tm'.\n$/);
});
