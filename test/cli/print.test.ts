import { expect, test } from 'vitest';
import { formatMessage } from '../../src/messages/format.ts';

const MESSAGE = { file: 'a.tex', line: 12, column: 5, reason: 'it is odd', fatal: false };

test('a message has its place, count, id, source line, caret, hint and blame', () => {
  const more = {
    ruleId: 'odd',
    count: 3,
    excerpt: 'one\t\\two',
    note: 'Even it.',
    blame: 'sidehead',
  };
  expect(formatMessage({ ...MESSAGE, ...more }).split('\n')).toEqual([
    'a.tex:12:5: warning: it is odd (3 times) [odd]',
    '  12 | one \\two',
    '     |     ^^^^',
    '  hint: Even it.',
    '  This is a gap in Sidehead, not a fault in the document.',
    '',
  ]);
});

test('a long line is clipped around the caret', () => {
  const excerpt = `${'a'.repeat(500_000)}X${'b'.repeat(500_000)}`;
  const [, line, caret] = formatMessage({ ...MESSAGE, column: 500_001, excerpt }).split('\n');
  expect(line).toMatch(/^ {2}12 \| …a{50}Xb{49}…$/);
  expect(caret.indexOf('^')).toBe(line.indexOf('X'));
});

test('the caret allows for wide characters', () => {
  const [, , caret] = formatMessage({ ...MESSAGE, column: 3, excerpt: '池水X' }).split('\n');
  expect(caret).toBe('     |     ^');
});

test("a document's control characters cannot drive the terminal", () => {
  const text = 'a\x1b[2Jb\x07\x9b\u202e\r';
  const printed = formatMessage({
    ...MESSAGE,
    file: text,
    reason: text,
    excerpt: text,
    note: text,
  });
  expect(printed).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]/);
  expect(printed).toContain('a␛[2Jb');
});
