import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countGuards } from '../../src/docstrip/census.ts';
import { GuardTracker, holds, parseExpression, parseGuard } from '../../src/docstrip/guards.ts';
import { scan } from '../../src/docstrip/scan.ts';
import { lines } from './sources.ts';

test('a guard has a modifier, an expression and a length', () => {
  expect(parseGuard('%<-a|b>x>y')).toEqual({ modifier: '-', expression: 'a|b', length: 7 });
  expect(['%<<TAG>', '%<open', '% <a>'].map(parseGuard)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ['a|b&c', true],
  ['(a,b)&c', false],
  ['!a|a', true],
  ['!(a|b)', false],
  ['!!a', true],
  [' a', false],
  ['constructor', false],
])('with only a true, <%s> is %s', (text, value) => {
  expect(holds(parseExpression(text), new Set(['a']))).toBe(value);
});

test.each([
  ['', 'a name is missing'],
  ['a&&b', 'a name is missing'],
  ['(a', 'a ( has no )'],
  ['a)', 'a ) has no ('],
  ['a!b', 'an operator is missing before !'],
])('<%s> is malformed: %s', (text, cause) => {
  expect(parseExpression(text)).toEqual({ type: 'malformed', cause });
});

test('deep nesting is a fault, and a long chain is none', () => {
  expect(parseExpression('(!'.repeat(100_000)).cause).toMatch(/nests/);
  expect(holds(parseExpression('b|'.repeat(200_000) + 'a'), new Set(['a']))).toBe(true);
  const { faults } = scan('%<*a>\n'.repeat(20_000) + '%</a>\n'.repeat(20_000));
  expect(faults).toEqual([{ id: 'guard-too-deep', line: 201 }]);
});

test('a line is within the blocks around it, not the one it opens or closes', () => {
  const tracker = new GuardTracker();
  const within = ['%<*a>', '%<*b>', 'x', '%</b>', '%</a>'].map(
    (text, line) => tracker.read(text, line).within,
  );
  expect(within).toEqual([[], ['a'], ['a', 'b'], ['a'], []]);
});

test('names and expressions are counted once a block, outside verbatim', () => {
  const source = lines('%<*a|b>', '%<a>x', '%<-a>y', '%</a|b>', '%<@@=m>', '%<<V', '%<c>', '%V');
  const { names, expressions } = countGuards(scan(source).lines);
  expect(Object.fromEntries(names)).toEqual({ a: 3, b: 1 });
  expect(Object.fromEntries(expressions)).toEqual({
    'a|b': { blocks: 1, lines: 0 },
    a: { blocks: 0, lines: 2 },
  });
});

test('any text scans, and every fault is on one of its lines', () => {
  const piece = fc.constantFrom('%<', '\n%<', '\n', ...'<>*/+-!&|,()a%', '@@=');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const source = pieces.join('');
      return scan(source).faults.every(({ line }) => source.split('\n')[line - 1].startsWith('%<'));
    }),
    { seed: 8, numRuns: 1000 },
  );
});
