import { expect, test } from 'vitest';
import { heading, listing, manpage, paragraph, printed, resolved, text } from './build.ts';

const key = (sort) => ({ sort, shown: [text(sort)] });
const mark = (keys, fields) => ({
  type: 'indexMark',
  keys: keys.split('!').map(key),
  role: 'plain',
  ...fields,
});
const index = (kind = 'index', fields) => ({
  type: 'index',
  kind,
  columns: 2,
  children: [],
  ...fields,
});
const change = (version, words, subject) => ({
  type: 'change',
  version,
  date: '',
  subject: subject && key(subject),
  text: [text(words)],
});

async function indexOf(...blocks) {
  return printed((await resolved(...blocks)).all('index')[0]);
}

test('entries sort as makeindex sorts them', async () => {
  const words = [
    'seal',
    'Zoo',
    'sea lion',
    '10',
    '9',
    '2nd',
    '@x',
    'zoo',
    'École',
    'sea!b',
    'sea!a',
  ];
  expect(await indexOf(heading('A', '1'), ...words.map((word) => mark(word)), index())).toEqual([
    '[Symbols]',
    '@x 1',
    '2nd 1',
    '[Numbers]',
    '9 1',
    '10 1',
    '[E]',
    'École 1',
    '[S]',
    'sea',
    '  a 1',
    '  b 1',
    'sea lion 1',
    'seal 1',
    '[Z]',
    'Zoo 1',
    'zoo 1',
  ]);
});

test('code lines are told apart by role, and three in a row make a range', async () => {
  const uses = [1, 2, 3, 4, 6, 6, 7].map((line) => mark('a', { role: 'use', line }));
  const { all } = await resolved(
    mark('a', { role: 'definition', line: 1 }),
    ...uses,
    listing('tex', 1, '\n'.repeat(7)),
    index(),
  );
  expect(printed(all('index')[0])).toEqual(['[A]', 'a _1 2-4 6 7']);
  expect(all('indexEntry')[0].locators[1]).toMatchObject({ target: 'L2', until: { target: 'L4' } });
  expect(all('indexMark')).toEqual([]);
});

test('a line number that is used again means the line that follows the mark', async () => {
  const { all } = await resolved(
    listing('tex', 1, 'a'),
    mark('a', { line: 1 }),
    listing('tex', 1, 'b'),
    index(),
  );
  expect(all('indexEntry')[0].locators[0].target).toBe(all('codeLine')[1].id);
});

test('a range swallows the places inside it, and "see" has no place', async () => {
  expect(
    await indexOf(
      heading('A', '1'),
      paragraph('x', mark('queue', { range: 'open' }), mark('fifo', { see: [text('see queue')] })),
      heading('B', '2'),
      paragraph('x', mark('queue')),
      heading('C', '3'),
      paragraph('x', mark('queue', { range: 'close' })),
      index(),
    ),
  ).toEqual(['[F]', 'fifo, see queue', '[Q]', 'queue 1-3']);
});

test('changes are grouped by version in natural order, general ones first', async () => {
  expect(
    await indexOf(
      heading('A', '1'),
      change('v1.10', 'Last'),
      change('v1.9', 'Faster', 'put'),
      change('v1.9', 'Tidied'),
      change('v1.9', 'Smaller', 'put'),
      change('v1.05', 'First'),
      index('changes'),
    ),
  ).toEqual([
    '[v1.05]',
    'General: First 1',
    '[v1.9]',
    'General: Tidied 1',
    'put: Faster 1',
    '  Smaller 1',
    '[v1.10]',
    'General: Last 1',
  ]);
});

test('an index with no entries goes, with its heading and prologue', async () => {
  const { tree } = await resolved(
    paragraph('Kept'),
    heading('Index'),
    paragraph('Numbers refer to lines.'),
    index('index', { prologue: 2 }),
    heading('Changes'),
    { type: 'contentsMark', list: 'toc', level: 1, title: [] },
    index('changes'),
  );
  expect(tree.children.map(({ type }) => type)).toEqual(['paragraph']);
});

test('procedures and functions are indexed without marks', async () => {
  const code = listing('none', 1, 'a\nb', { role: 'program', lang: undefined });
  code.children[1].procedure = 'main';
  const signature = {
    type: 'signature',
    kind: 'function',
    name: '~Queue',
    returns: '',
    parameters: [],
    children: [],
  };
  expect(await indexOf(code, index('procedures'))).toEqual(['[M]', 'main 2']);
  expect(await indexOf(manpage('Queue', signature), index('functions'))).toEqual([
    '[Q]',
    '~Queue Queue',
  ]);
});
