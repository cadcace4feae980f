import { applyPatch, createPatch } from 'diff';
import fc from 'fast-check';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { backport } from '../../src/docstrip/backport/index.ts';
import { extract } from '../../src/docstrip/extract.ts';
import { Refusal } from '../../src/messages/report.ts';
import { guardChoice, lines, randomSource, text } from './sources.ts';

function carry(source, before, after, options = { guards: ['a'] }, context = 3) {
  const patch = createPatch('f', before, after, '', '', { context });
  const edited = backport(source, { path: 'p.diff', text: patch }, options, new VFile());
  const printed = edited.unifiedDiff('f.dtx');
  expect(applyPatch(source, printed, { autoConvertLineEndings: false })).toBe(String(edited));
  return String(edited);
}

function refusalOf(source, patch) {
  const file = new VFile();
  expect(() => backport(source, { path: 'p.diff', text: patch }, {}, file)).toThrow(Refusal);
  return file.messages.map(({ ruleId, line, reason }) => `${line} ${ruleId} ${reason}`);
}

test('a changed or added line keeps the guard of its neighbour', () => {
  const source = lines('% text', '%<a>one', '%<b>other', '% more', 'two');
  expect(carry(source, lines('one', 'two'), lines('1', '1.5', 'two', 'three'))).toBe(
    lines('% text', '%<a>1', '%<a>1.5', '%<b>other', '% more', 'two', 'three'),
  );
});

test('documentation between removed lines stays', () => {
  expect(carry(lines('x', '% why', 'y', 'z'), lines('x', 'y', 'z'), 'z\n')).toBe('% why\nz\n');
});

test('private names are written with @@ again', () => {
  expect(carry('%<@@=m>\nx\n', 'x\n', '\\__m_f:n \\l__m_tl\n')).toBe(
    '%<@@=m>\n\\@@_f:n \\l_@@_tl\n',
  );
});

test('code added after a metacomment goes with the code', () => {
  expect(carry('%% c\n% text\nx\n', '%% c\nx\n', '%% c\nw\nx\n')).toBe('%% c\n% text\nw\nx\n');
});

test('line ends and trailing spaces of other lines are kept', () => {
  expect(carry('% c  \r\nx \r\ny', 'x\ny\n', 'x\ny\nz\n')).toBe('% c  \r\nx \r\ny\r\nz\r\n');
});

test("a patch against an installer's file fits, despite its preamble, tabs and empty lines", () => {
  const installed = (...body) => lines('%%', '%% Preamble', '%%', ...body, '\\endinput', '%%');
  expect(carry('\tx\n\n\ny\n', installed('x', '', 'y'), installed('x', '', 'z'))).toBe(
    '\tx\n\n\nz\n',
  );
});

test("removing an empty line of an installer's file removes the run that it stood for", () => {
  expect(carry('x\n\n\ny\n', 'x\n\ny\n', 'x\ny\n')).toBe('x\ny\n');
});

test('every hunk that does not fit is reported at its line of the patch', () => {
  const patch = lines('--- f', '+++ f', '@@ -1 +1 @@', '-x', '+X', '@@ -2 +2 @@', '-no', '+NO');
  expect(refusalOf('x\ny\n', patch)).toEqual([expect.stringMatching(/^6 hunk-misfit hunk 2 /)]);
});

test('a hunk that moved and fits twice is not guessed at', () => {
  expect(refusalOf('x\ny\nx\n', lines('@@ -9 +9 @@', '-x', '+X'))[0]).toMatch(/fits in 2 places/);
});

test.each(['no diff\n', '@@ -1,3 +1,3 @@\n-x\n', '@@ nonsense @@\n-x\n+y\n'])(
  '%j is refused as a patch',
  (patch) => expect(refusalOf('x\n', patch)[0]).toMatch(/patch-unreadable/),
);

test('extract, edit, backport and extract again gives the edited file', () => {
  const newLine = fc
    .oneof(text, fc.constantFrom('\\endinput', '%END', '%VERBATIM', '%</a>', '%<<X'))
    .map((line) => line.replace(/ +$/, ''));
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(newLine, { maxLength: 3 }));
  const options = fc.record({ guards: guardChoice, metaprefix: fc.constantFrom('%%', '#') });
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(randomSource('%<@@=m>'), options, edits, fc.nat(3), (source, how, all, context) => {
      const before = String(extract(source, how));
      fc.pre(before !== '');
      const edited = before.split('\n').slice(0, -1);
      for (const [at, count, added] of all)
        edited.splice(at % (edited.length + 1), count, ...added);
      const patched = carry(source, before, lines(...edited), how, context);
      expect(String(extract(patched, how))).toBe(lines(...edited));
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test.each([
  ['anyspace', 'set  a\t1', 'seta 1'],
  ['nonspace', 'seta 1', 'set b 1'],
])('matching by %s takes %j for the line, and not %j', (matching, like, unlike) => {
  const run = (old) => carry(lines('set a 1', 'b'), lines(old, 'b'), lines(old, 'c'), { matching });
  expect(run(like)).toBe(lines('set a 1', 'c'));
  expect(() => run(unlike)).toThrow(Refusal);
});

test('matching by none goes by line numbers', () => {
  expect(
    carry(lines('% x', 'a', 'b'), lines('1', '2'), lines('1', 'c'), { matching: 'none' }),
  ).toBe(lines('% x', 'a', 'c'));
});

test('without trimming, the spaces at the end of a line are extracted and compared', () => {
  const options = { trimLines: false };
  expect(extract(lines('a  '), options).value).toBe(lines('a  '));
  expect(carry(lines('a ', 'a'), lines('a ', 'a'), lines('a '), options, 0)).toBe(lines('a '));
  expect(() => carry(lines('a '), lines('a'), lines('b'), options)).toThrow(Refusal);
});
