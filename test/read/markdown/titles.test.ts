import { expect, test } from 'vitest';
import { read } from './read.ts';

const KETTLE = { module: 'kettle', section: '1', version: 'Kettle 1.10', title: 'Kitchen Manual' };

test.each([
  ['a title block', '% kettle(1) Kettle 1.10 | Kitchen Manual\n'],
  ['a continued title block', '\n\n% kettle(1) Kettle 1.10\n  | Kitchen *Manual*\n'],
  ['front matter', '---\ntitle: kettle(1) Kettle 1.10 | Kitchen Manual\n---\n'],
  [
    'fields of front matter',
    '\n---\ntitle: kettle\nsection: 1\nfooter: Kettle 1.10\nheader: Kitchen Manual\n...\n',
  ],
])('%s makes a manual page', (_, title) => {
  const { tree, texts, all } = read(`${title}\n# NAME\n\nkettle - boil\n\n## Lid\n`);
  expect(tree.children).toMatchObject([{ type: 'manpage', ...KETTLE }]);
  expect(texts('sideHead')).toEqual(['NAME']);
  expect(all('heading')).toMatchObject([{ division: 'subsection' }]);
  expect(all('sideSection')[0].position.start.line).toBe(title.split('\n').length + 1);
});

test('authors get a section, unless the page has one', () => {
  const title = '% kettle(1)\n% Ann; Bo\n% 2024-03-05\n\n';
  const { all, texts } = read(`${title}# NAME\n`);
  expect(all('manpage')[0].date).toBe('2024-03-05');
  expect(texts('sideSection')).toEqual(['NAME', 'AUTHORSAnn; Bo']);
  expect(read(`${title}# Author\n\nCy\n`).texts('sideHead')).toEqual(['Author']);
});

test("each of ronn's headings starts a page with a NAME section", () => {
  const { all, texts } = read(
    '<!-- note -->\n\na(1) -- use `b`\n===\n\n## FILES\n\n# b.conf(5) - settings\n\n## SYNTAX\n',
  );
  expect(all('manpage')).toMatchObject([{ module: 'a' }, { module: 'b.conf', section: '5' }]);
  expect(texts('sideHead')).toEqual(['NAME', 'FILES', 'NAME', 'SYNTAX']);
  expect(texts('paragraph')).toEqual(['a — use b', 'b.conf — settings']);
});

test('a .ronn file without the heading is named for the file', () => {
  const { all, texts } = read('# Boil water\n\n## FILES\n', 'kettle.conf.5.ronn');
  expect(all('manpage')).toMatchObject([{ module: 'kettle.conf', section: '5' }]);
  expect(texts('paragraph')).toEqual(['kettle.conf — Boil water']);
});

test.each(['# Kettle -- a history\n', '% Kettle (2024)\n', '---\ntitle: Kettle\n---\n'])(
  '%j starts an article',
  (title) => {
    const { tree, all } = read(`${title}\n## Lid\n`);
    expect(tree.children.map(({ type }) => type)).toEqual(['titleBlock', 'heading']);
    expect(tree.data.title).toMatch(/^Kettle/);
    expect(all('heading')[0].division).toBe('section');
  },
);

test('front matter that is not YAML is shown, with a warning', () => {
  const { messages, texts } = read('---\nauthor: Ann\ntitle: a: b: c\n---\n');
  expect(messages).toEqual(['front-matter-invalid:3']);
  expect(texts('code')).toEqual(['author: Ann title: a: b: c']);
});
