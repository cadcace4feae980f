import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { heading, listing, manpage, paragraph, resolved, sideHead, text } from './build.ts';

const anchor = (name, number, kind) => ({
  type: 'anchor',
  name,
  kind,
  number: number && [text(number)],
});
const reference = (name, form = 'number') => ({ type: 'reference', name, form, children: [] });
const link = (url) => ({ type: 'link', url, children: [text('there')] });
const contents = (depth = 3) => ({ type: 'contents', list: 'toc', depth, children: [] });
const section = (name, ...blocks) => ({
  type: 'sideSection',
  children: [sideHead(name), ...blocks],
});
const entries = (all) =>
  all('contentsEntry').map((entry) => [entry.level, plainText(entry), entry.target]);

test('ids are readable, and unique even where a title looks like a repeat', async () => {
  const titles = ['Über uns!', 'Use', 'Use 1', 'Use', '???', '__proto__'];
  const { all } = await resolved(...titles.map((title) => heading(title)));
  expect(all('heading').map(({ id }) => id)).toEqual([
    'über-uns',
    'use',
    'use-1',
    'use-2',
    'section',
    '__proto__',
  ]);
});

test('sections are named after their page only where there are several pages', async () => {
  const one = await resolved(manpage('Queue', section('See Also')));
  const two = await resolved(manpage('Queue', section('Name')), manpage('Stack', section('Name')));
  expect(one.all('sideSection')[0].id).toBe('see-also');
  expect(two.all('sideSection').map(({ id }) => id)).toEqual(['Queue-name', 'Stack-name']);
});

test('the lines of an example leave the plain line ids to the program', async () => {
  const { all } = await resolved(
    listing('tex', 1, 'a', { role: 'example' }),
    listing('tex', 1, 'b'),
  );
  expect(all('codeLine').map(({ id }) => id)).toEqual(['L1-1', 'L1']);
});

test('depth counts only the divisions in use', async () => {
  const { all } = await resolved(heading('A', '1'), heading('B', undefined, 'paragraph'));
  expect(all('heading').map(({ depth }) => depth)).toEqual([1, 2]);
});

test('a label after a heading leads to the heading, and a later one to itself', async () => {
  const { all } = await resolved(
    paragraph(
      ...['number', 'title', 'Named'].map((form) => reference('sec:a', form)),
      reference('eq:b'),
    ),
    heading('Queues', '2'),
    anchor('sec:a', '2', 'section'),
    paragraph('Text', anchor('eq:b', '7', 'equation')),
  );
  expect(all('reference').map((node) => [plainText(node), node.target])).toEqual([
    ['2', 'queues'],
    ['Queues', 'queues'],
    ['Section 2', 'queues'],
    ['7', 'eq:b'],
  ]);
  expect(all('anchor').map(({ id }) => id)).toEqual([undefined, 'eq:b']);
});

test('undefined references and citations warn and print question marks', async () => {
  const { all, messages } = await resolved(paragraph(reference('lost'), reference('cite:lost')));
  expect(all('reference').map((node) => plainText(node))).toEqual(['??', '?']);
  expect(messages).toEqual(['undefined-reference', 'undefined-citation']);
});

test('a label given twice warns, and the last one counts', async () => {
  const { all, messages } = await resolved(
    paragraph('a', anchor('x', '1'), anchor('x', '2'), reference('x')),
  );
  expect(plainText(all('reference'))).toBe('2');
  expect(messages).toEqual(['duplicate-label']);
});

test('titles that quote each other stay short', async () => {
  const chain = Array.from({ length: 60 }, (_, i) => [
    heading(['x', reference(`t${i - 1}`, 'title'), reference(`t${i - 1}`, 'title')]),
    anchor(`t${i}`),
  ]);
  const { all } = await resolved(...chain.flat());
  expect(plainText(all('heading').at(-1))).toBe('xxx');
});

test('a link finds a label, an id or a title, and otherwise keeps only its text', async () => {
  const { tree, all, messages } = await resolved(
    heading('Exit status'),
    anchor('codes'),
    paragraph(link('#codes'), link('#exit-status'), link('#EXIT%20STATUS'), link('#lost')),
  );
  expect(all('link').map(({ url }) => url)).toEqual(Array(3).fill('#exit-status'));
  expect(plainText(tree.children[2])).toBe('there'.repeat(4));
  expect(messages).toEqual(['undefined-link']);
});

test('contents list the marked headings down to their depth, without footnotes', async () => {
  const note = { type: 'footnoteReference', identifier: '1' };
  const mark = (level, ...title) => ({ type: 'contentsMark', list: 'toc', level, title });
  const { all } = await resolved(
    contents(1),
    heading('A long title', '1'),
    mark(1, text('On '), reference('b'), note),
    heading('Below', '1.1', 'subsection'),
    mark(2, text('Below')),
    anchor('b', '1.1'),
  );
  expect(entries(all)).toEqual([[1, 'On 1.1', 'a-long-title']]);
  expect(all('footnoteReference')).toEqual([]);
});

test('without marks, contents list the headings and the pages below them', async () => {
  const { all } = await resolved(
    heading('Contents'),
    contents(),
    heading('Types'),
    manpage('Queue'),
  );
  expect(entries(all)).toEqual([
    [1, 'Types', 'types'],
    [2, 'Queue', 'Queue'],
  ]);
});

test('names under See Also lead to the other pages of the document', async () => {
  const { all } = await resolved(
    manpage(
      'Queue',
      section('Name', paragraph('Stack')),
      section('See Also', paragraph('Queue, Stacks, Stack(3).')),
    ),
    manpage('Stack', paragraph({ type: 'manReference', name: 'Queue', children: [text('Queue')] })),
  );
  expect(all('manReference').map((node) => [plainText(node), node.url])).toEqual([
    ['Stack(3)', '#Stack'],
    ['Queue', '#Queue'],
  ]);
  expect(plainText(all('paragraph')[1])).toBe('Queue, Stacks, Stack(3).');
});

test('a page titled in capitals is found by its name and section', async () => {
  const mention = {
    type: 'manReference',
    name: 'git-log',
    section: '1',
    children: [text('git-log(1)')],
  };
  const { all } = await resolved({ ...manpage('GIT-LOG'), section: '1' }, paragraph(mention));
  expect(all('manReference')[0].url).toBe('#GIT-LOG');
});
