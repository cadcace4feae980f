import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { read } from './read.ts';

const rowsOf = (source) =>
  read(source)
    .all('tableRow')
    .map((row) => row.children.map((cell) => plainText(cell)));

const SIMPLE = `
  Cups  Tea        Heat
------  -------  --------
    12  *green*     80
     1  \`a|b\`      100
`;

test('a simple table has a row for each line, aligned as its head is', () => {
  expect(rowsOf(SIMPLE)).toEqual([
    ['Cups', 'Tea', 'Heat'],
    ['12', 'green', '80'],
    ['1', 'a|b', '100'],
  ]);
  const { all, texts } = read(SIMPLE);
  expect(all('table')[0].align).toEqual(['right', null, 'center']);
  expect(texts('emphasis')).toEqual(['green']);
});

test('the rows of a multiline table end at empty lines, and later lines keep their numbers', () => {
  const source = `Teas:

----------------------
Kind    How to
        brew it
------  --------------
green   Let the water
        cool.[^why]

black   Boil.
----------------------

After.

[^why]: It scalds.
`;
  expect(rowsOf(source)).toEqual([
    ['Kind', 'How to brew it'],
    ['green', expect.stringContaining('Let the water cool.')],
    ['black', 'Boil.'],
  ]);
  const { all, messages } = read(source);
  expect(all('paragraph')[1].position.start.line).toBe(13);
  expect([all('footnoteReference').length, messages]).toEqual([1, []]);
});

test('a table between two rules needs no head', () => {
  expect(rowsOf('Teas:\n\n-----  ---\ngreen  80\nblack  100\n-----  ---\n').slice(-2)).toEqual([
    ['green', '80'],
    ['black', '100'],
  ]);
});

test('a table may stand in a definition', () => {
  const { all } = read(`tea\n:   Kinds:\n${SIMPLE.replace(/^(?=.)/gm, '    ')}`);
  expect(all('listItem')[0].children.at(-1).type).toBe('table');
});

test.each([`\`\`\`${SIMPLE}\`\`\``, 'One\n\n--- ---\n\nTwo', 'One\n\n--- ---\nTwo', 'A\n- - -\nB'])(
  '%j is no table',
  (source) => expect(read(source).all('table')).toEqual([]),
);

test('a wide character takes two columns', () => {
  expect(rowsOf('Tea      C\n------ ---\n玉露茶  50\n')[1]).toEqual(['玉露茶', '50']);
});
