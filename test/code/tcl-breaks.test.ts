import { describe, expect, test } from 'vitest';
import { joinTclLines, tclBreaks } from '../../src/code/tcl/breaks.ts';

const line = (value, more) => ({ type: 'codeLine', value, ...more });
const marked = (text) =>
  tclBreaks(text).reduceRight(
    (shown, { offset, level }) => `${shown.slice(0, offset)}<${level}>${shown.slice(offset + 1)}`,
    text,
  );

describe('breakpoints', () => {
  test.each([
    ['a [b {c d}] e', 'a<0>[b<1>{c<2>d}]<0>e'],
    ['} else {', '}<-1>else<-1>{'],
    ['a {[ b} c', 'a<0>{[<2>b}<0>c'],
    ['    a   b ', '    a  <0>b '],
    ['a \tb', 'a \tb'],
    ['a\\ b \\{ c\\\\ d', 'a\\ b<0>\\{<0>c\\\\<0>d'],
    ['a ${b c} d', 'a<0>${b c}<0>d'],
    ['a \\', 'a \\'],
  ])('%j', (text, expected) => expect(marked(text)).toBe(expected));

  test('a negative penalty raises the cost of a line', () => {
    const [{ breaks, linePenalty }] = joinTclLines([line('} else {')]);
    expect([breaks[0].penalty, linePenalty]).toEqual([-100, 110]);
  });
});

describe('joining', () => {
  test('keeps where each stretch and span came from', () => {
    const spans = [{ start: 3, end: 5, kind: 'variable' }];
    const [joined] = joinTclLines([line(' puts\\'), line('\t  $a', { spans })]);
    expect(joined.text).toBe(' puts $a');
    expect(joined.stretches.map(({ from, to, at }) => [from, to, at])).toEqual([
      [0, 5, 0],
      [3, 5, 6],
    ]);
    expect(joined.spans).toEqual([{ start: 6, end: 8, kind: 'variable' }]);
  });

  test('stops at a command line, a guard and an escaped backslash', () => {
    const guard = { modifier: '', expression: 'x', length: 4 };
    const lines = [line('a\\'), line('b\\', { fresh: true }), line('%<x>c', { guard })];
    const joined = joinTclLines([...lines, line('d\\\\'), line('e')]);
    expect(joined.map(({ continued }) => continued)).toEqual([true, true, false, false, false]);
  });
});
