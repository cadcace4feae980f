import { expect, test } from 'vitest';
import { applyConditionals, evaluate } from '../../../src/read/packages/latex2man/conditionals.ts';

const isDefined = (name) => name === 'MAN';

function apply(...lines) {
  const complaints = [];
  const source = lines.map((line) => (/^[A-Z]/.test(line) ? `  %@% ${line}  %@%` : line));
  const complain = (cause, line) => complaints.push(`${line}: ${cause}`);
  return [applyConditionals(source.join('\n'), isDefined, complain).split('\n'), complaints];
}

test.each([
  ['MAN', true],
  ['!MAN', false],
  ['MAN || a && b', true],
  ['(MAN || a) && b', false],
  ['!(a||b)&&MAN', true],
  ['MAN ||', undefined],
  ['(MAN', undefined],
  ['a b', undefined],
  ['', undefined],
  ['('.repeat(100_000), undefined],
])('condition %#', (condition, value) => expect(evaluate(condition, isDefined)).toBe(value));

test('conditionals nest, and lines keep their numbers', () => {
  const [lines, complaints] = apply('IF a', 'IF MAN', 'x', 'END-IF', 'ELSE', 'y', 'END-IF', 'z');
  expect(lines).toEqual(['%', '%', '%', '%', '%', 'y', '%', 'z']);
  expect(complaints).toEqual([]);
});

test('a malformed conditional is reported, and drops no text', () => {
  const [lines, complaints] = apply('END-IF', 'IF a', 'x');
  expect(lines).toContain('x');
  expect(complaints).toEqual(['1: END-IF has no IF', '2: IF has no END-IF']);
});
