import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import * as api from '../../src/index.ts';
import { walk } from '../../src/tree/walk.ts';
import { article, markdownPage, workspace } from '../support/cli.ts';

const { convert, sideheadParse, sideheadResolve } = api;

/** A transformer that knows only mdast. */
const shout = () => (tree) =>
  walk(tree, (node) => {
    if (node.type === 'text') node.value = node.value.toUpperCase();
  });

test('the package exports only what is documented', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'convert extract sideheadHast sideheadHtml sideheadJson sideheadMan sideheadParse sideheadPdf sideheadResolve',
  );
});

test('convert takes a text, and runs plugins on its tree', async () => {
  const { ok, outputs, messages } = await convert(article('Still water.'), { plugins: [shout] });
  expect([ok, messages]).toEqual([true, []]);
  const value = expect.stringContaining('STILL WATER.');
  expect(outputs).toEqual([{ format: 'html', name: 'document.html', value }]);
});

test('convert takes a file, and tells what it read', async () => {
  const space = workspace({ 'a.tex': article('\\input{b}'), 'b.tex': 'Words.' });
  const result = await convert({ path: space.path('a.tex') }, { to: ['pdf', 'json'] });
  expect(result.outputs.map(({ name }) => name)).toEqual(['a.pdf', 'a.json']);
  expect(result.dependencies).toEqual(expect.arrayContaining(['a.tex', 'b.tex'].map(space.path)));
});

test('an unexpected exception becomes one message', async () => {
  const broken = () => () => {
    throw new RangeError('out of water');
  };
  expect(await convert('# Title', { plugins: [broken] })).toMatchObject({
    ok: false,
    outputs: [],
    messages: [{ ruleId: 'internal-error', reason: expect.stringContaining('out of water') }],
  });
});

test('a wrong call is rejected', async () => {
  await expect(convert('# Title', { to: 'docx' })).rejects.toThrow('html, pdf, man, json');
  await expect(convert([])).rejects.toThrow('no input');
});

test('a document that chooses its text by format is read for each, and warns once', async () => {
  const body = `\\begin{Name}{1}{tide}{A}{Pond}{Tide}Rises.\\end{Name}\\section{Use}\\nosuchcommand
%@% IF HTML %@%
Webbed.
%@% ELSE %@%
Plain.
%@% END-IF %@%
%@% IF DEEP %@%
Deep.
%@% END-IF %@%`;
  const options = { to: ['html', 'man'], define: ['DEEP'] };
  const { outputs, messages } = await convert(article(body, '\\usepackage{latex2man}'), options);
  const words = outputs.map(({ value }) => [...new Set(value.match(/(Webbed|Plain|Deep)\./g))]);
  expect(words).toEqual([
    ['Webbed.', 'Deep.'],
    ['Plain.', 'Deep.'],
  ]);
  expect(messages).toMatchObject([{ count: 1 }]);
});

test.each([
  ['html', api.sideheadHtml],
  ['pdf', api.sideheadPdf],
  ['man', api.sideheadMan],
  ['json', api.sideheadJson],
])('a unified processor for %s gives what convert gives', async (to, compiler) => {
  const input = { path: 'tide.md', value: markdownPage('tide') };
  const date = new Date(0);
  const processor = unified().use(sideheadParse, { date }).use(shout).use(sideheadResolve);
  const file = await processor.use(compiler, { date }).process(input);
  expect(file.value).toEqual(
    (await convert(input, { to, date, plugins: [shout] })).outputs[0].value,
  );
});

test('the parser throws the message that refuses a document', () => {
  expect(() => unified().use(sideheadParse).parse(' ')).toThrow('the file is empty');
});

const COMPILERS = [api.sideheadHtml, api.sideheadPdf, api.sideheadMan, api.sideheadJson];

test.each(COMPILERS)(
  "remark's tree gives what Sidehead's own parser gives (%#)",
  async (compiler) => {
    const value =
      '# Tide\n\n## Use\n\nA [link][a], *and* a note.[^n]\n\n| a |\n| - |\n| b |\n\n- x\n\n```c\nint a;\n```\n\n[a]: https://example.org\n[^n]: Low.\n';
    const through = async (...parsers) => {
      const processor = unified().use(parsers).use(sideheadResolve);
      return (await processor.use(compiler, { date: new Date(0) }).process({ path: 'a.md', value }))
        .value;
    };
    expect(await through(remarkParse, remarkGfm)).toEqual(await through(sideheadParse));
  },
);

test.each(COMPILERS)(
  'a tree that cannot be written is refused with the reason (%#)',
  async (compiler) => {
    const adding = (node) => () => (tree) => void tree.children.push(node);
    const through = (...plugins) => unified().use(plugins).use(compiler).process('# Hi\n\nLow.');
    const strange = adding({ type: 'widget' });
    await expect(through(remarkParse)).rejects.toThrow('it has not been resolved');
    await expect(through(remarkParse, strange, sideheadResolve)).rejects.toThrow('`widget`');
    await expect(through(sideheadParse, sideheadResolve, strange)).rejects.toThrow('`widget`');
    await expect(through(sideheadParse, adding({ type: 'code' }), sideheadResolve)).rejects.toThrow(
      'has no `value`',
    );
  },
);

test("a theme's files are decoded like any input", async () => {
  const space = workspace({
    'theme.json': Buffer.from('\ufeff{"version": 1}', 'utf16le'),
    'style.css': Buffer.from('@charset "iso-8859-1";h1::after{content:"é"}', 'latin1'),
  });
  const { outputs, messages } = await convert('# Hi', { theme: space.path() });
  expect(messages).toEqual([]);
  expect(outputs[0].value).toContain('\nh1::after{content:"é"}');
});
