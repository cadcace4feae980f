import { expect, test } from 'vitest';
import { convert } from '../../src/api/convert.ts';
import { plainText } from '../../src/tree/plain-text.ts';
import { walk } from '../../src/tree/walk.ts';
import { article, markdownPage, workspace } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';

function chapter(name) {
  const body = `\\pagenumbering{roman}\\maketitle\\tableofcontents
    \\section{About ${name}}\\label{same} See \\ref{same}.\\footnote{Note on ${name}.}`;
  return { path: `${name}.tex`, value: article(body, `\\title{The ${name}}\\author{A}\\date{}`) };
}

const INPUTS = [
  chapter('bank'),
  chapter('weir'),
  { path: 'tide.md', value: markdownPage('tide', 'It follows reed(3).') },
  { path: 'reed.md', value: markdownPage('reed') },
  { path: 'ring.c', value: 'int\nring_new(void)\n{\n}\n' },
];

function all(tree, type) {
  const found = [];
  walk(tree, (node) => void ((!type || node.type === type) && found.push(node)));
  return found;
}

test('each part keeps its own labels and footnotes, and pages link to each other', async () => {
  const { tree, messages } = await convert(INPUTS, { to: [] });
  expect(messages).toEqual([]);
  const identified = all(tree).filter(({ id }) => id);
  const byId = new Map(identified.map((node) => [node.id, node]));
  expect(byId.size).toBe(identified.length);
  const targets = all(tree, 'reference').map(({ target }) => plainText(byId.get(target)));
  expect(targets).toEqual(['About bank', 'About weir']);
  const notes = new Map(all(tree, 'footnoteDefinition').map((n) => [n.identifier, plainText(n)]));
  expect(all(tree, 'footnoteReference').map(({ identifier }) => notes.get(identifier))).toEqual([
    'Note on bank.',
    'Note on weir.',
  ]);
  const [{ url }] = all(tree, 'manReference');
  expect(byId.get(url.slice(1))).toMatchObject({ type: 'manpage', module: 'reed' });
  expect(all(tree, 'contentsEntry').filter(({ target }) => !byId.has(target))).toEqual([]);
});

test('the book has a title page, one contents, running page numbers and an index', async () => {
  const { outputs } = await convert(INPUTS, { to: 'pdf', title: 'Pond Book' });
  const { pages } = await readPdf(outputs[0].value);
  const texts = pages.map(({ text }) => text.replace(/[\s.]+/g, ' ').trim());
  expect(texts[0]).toContain('Pond Book');
  expect(texts[1]).toContain(
    'The bank 1 1 About bank 1 The weir 2 1 About weir 2 Manual Pages 3 tide(3) 3 reed(3) 4 ring c 5 Index of Functions 6',
  );
  expect(texts.filter((text) => text.includes('Contents'))).toHaveLength(1);
  for (const entry of ['reed 4', 'ring_new 5', 'tide 3']) expect(texts.at(-1)).toContain(entry);
});

test("a link to another part's file stays inside the book", async () => {
  const inputs = [
    { path: 'doc/a.md', value: '[1](../b%20c.md#deep) [2](../b%20c.md) [3](other.md)' },
    { path: 'b c.md', value: '# Second\n\n## Deep\n' },
  ];
  const { tree } = await convert(inputs, { to: [] });
  const titles = new Map(all(tree, 'heading').map((node) => [`#${node.id}`, plainText(node)]));
  const ends = all(tree, 'link').map(({ url }) => titles.get(url) ?? url);
  expect(ends).toEqual(['Deep', 'Second', 'other.md']);
});

test('the index has the functions that a synopsis declares, each at its own page', async () => {
  const synopsis = 'Words.\n\n# SYNOPSIS\n\n    int tide(void);\n    int ebb(void (*done)(int));';
  const overview = { path: 'pond.md', value: markdownPage('pond', synopsis) };
  const { tree } = await convert([overview, INPUTS[2]], { to: [] });
  const entries = all(tree, 'indexEntry').map((e) => [
    plainText(e),
    ...e.locators.map((l) => l.target),
  ]);
  expect(entries).toEqual([
    ['ebb', 'pond'],
    ['tide', 'tide'],
  ]);
});

test('program files alone make one listing', async () => {
  const files = ['a', 'b'].map((name) => ({
    path: `${name}.c`,
    value: `int ${name}(void)\n{\n}\n`,
  }));
  const { tree } = await convert(files, { to: [] });
  expect(all(tree, 'listing').map(({ file }) => file)).toEqual(['a.c', 'b.c']);
  expect(all(tree, 'index')).toMatchObject([{ kind: 'procedures' }]);
});

test('an included file is no part of its own, and a refused input refuses the book', async () => {
  const space = workspace({ 'a.tex': article('\\input{b}'), 'b.tex': 'Once.', 'c.md': 'More.' });
  const inputs = (...names) => names.map((name) => ({ path: space.path(name) }));
  const { tree, ok } = await convert(inputs('a.tex', 'b.tex', 'c.md'), { to: [] });
  expect([ok, plainText(tree).match(/Once/g)]).toEqual([true, ['Once']]);
  const refused = await convert(inputs('a.tex', 'absent.md'));
  expect(refused).toMatchObject({ outputs: [], messages: [{ ruleId: 'input-missing' }] });
});
