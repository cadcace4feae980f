import { expect, test } from 'vitest';
import { pin, rule } from '../../src/layout/box.ts';
import { packedBox } from '../../src/layout/packed-items.ts';

const word = (text, x, fields) => ({
  kind: 'text',
  x,
  y: 0,
  shaped: { text },
  spaceAfter: false,
  ...fields,
});

test('a packed box gives back its items, and the very ones that are held', () => {
  const tag = { role: 'P' };
  const blank = word('000', 40.125, { tag });
  const items = [
    pin({ type: 'opening' }),
    word('one', 0.1, { tag, spaceAfter: true }),
    word('up', 10, { tag, y: -3.5, color: '#ff0000' }),
    rule(0, 1, 2, 3),
    word('plain', 20),
    blank,
    word('last', 50, { tag }),
  ];
  const box = packedBox({ width: 60, height: 7, depth: 2, items }, new Set([blank]));
  expect(box.items).toEqual(items);
  expect(box.items[5]).toBe(blank);
  expect([box.width, box.height, box.depth]).toEqual([60, 7, 2]);
});
