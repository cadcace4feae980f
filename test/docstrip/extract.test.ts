import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extract } from '../../src/docstrip/extract.ts';
import { guardChoice, lines, randomSource, runTcl, tclText, testWithTcllib } from './sources.ts';

const code = (source, options) => String(extract(source, options));

test('blocks and one-line guards select code, and comments go', () => {
  const source = lines('% text', 'all', '%<*a>', '%<b>ab', '%<+!b>a', '%</a>', '%<-a>not a');
  expect(code(source)).toBe(lines('all', 'not a'));
  expect(code(source, { guards: ['a'] })).toBe(lines('all', 'a'));
  expect(code(source, { guards: ['a', 'b'] })).toBe(lines('all', 'ab'));
});

test('metacomments take the metaprefix', () => {
  expect(code('%% note\n')).toBe('%% note\n');
  expect(code('%% note\n', { metaprefix: '#' })).toBe('# note\n');
});

test('a verbatim block is copied, and \\endinput outside one ends the source', () => {
  const source = lines('%<<EOT', '% kept', '\\endinput', '%EOT', '\\endinput  ', 'lost', '%</a>');
  expect(code(source)).toBe(lines('% kept', '\\endinput'));
});

test('@@ becomes the module, until the module is emptied', () => {
  const source = lines('%<@@=m>', '\\@@_a \\l_@@_b \\g__@@_c @@@@', '%% @@', '%<@@=>', '@@');
  expect(code(source)).toBe(lines('\\__m_a \\l__m_b \\g__m_c @@', '%% @@', '@@'));
});

test('tabs and empty lines stay; trailing spaces, a byte-order mark and CRs go', () => {
  expect(code('\uFEFF% c\r\n\tx  \r\n\r\n\ry')).toBe('\tx\n\n\ny\n');
});

test('annotation names each line of the source', () => {
  expect(code('% c\nx\n', { annotate: true, path: 'f.dtx' })).toBe('f.dtx:2:\tx\n');
});

test.each([
  ['x\n%<*a>\n%</b>', 'guard-mismatched', 3],
  ['x\n%</b>', 'guard-spurious-end', 2],
  ['x\n%<a|>y', 'guard-malformed', 2],
  ['x\n%<a', 'guard-unterminated', 2],
  ['x\n%<<TAG\ny', 'guard-verbatim-unclosed', 2],
])('%j gives no code and the error %s', (source, ruleId, line) => {
  expect(extract(source)).toMatchObject({ value: '', messages: [{ ruleId, line, fatal: true }] });
});

test('a block left open is an error that keeps the code, unless \\endinput cuts it short', () => {
  expect(extract('%<*!a>\nx')).toMatchObject({
    value: 'x\n',
    messages: [{ ruleId: 'guard-unclosed', line: 1, fatal: true }],
  });
  expect(extract('%<*a>\n\\endinput\n%</a>').messages).toEqual([]);
});

testWithTcllib("random sources give what tcllib's docstrip gives", () => {
  const cases = fc
    .sample(fc.tuple(randomSource('\\endinput'), guardChoice, fc.constantFrom('%%', '#', '')), {
      seed: 8,
      numRuns: 2000,
    })
    .filter(([source]) => source.length > 1); // Tcl splits the empty text into no lines.
  const calls = cases.map(
    ([source, guards, prefix]) =>
      `puts -nonewline [docstrip::extract ${tclText(source.slice(0, -1))} {${guards.join(' ')}} -metaprefix {${prefix}}]=`,
  );
  const theirs = runTcl(`package require docstrip\n${calls.join('\n')}`).stdout.split('=');
  const ours = cases.map(([source, guards, metaprefix]) => code(source, { guards, metaprefix }));
  expect([...ours, '']).toEqual(theirs);
});
