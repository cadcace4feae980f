import { expect, test } from 'vitest';
import { listing, paragraph, resolved, sideHead } from './build.ts';

function definition(kind, name, namespace, ...blocks) {
  return { type: 'definition', kind, name, namespace, children: [sideHead(name), ...blocks] };
}

function links(all) {
  return all('codeLine').flatMap(({ value, spans = [], number }) =>
    spans
      .filter(({ target }) => target)
      .map(({ start, end, target }) => `${number} ${value.slice(start, end)} ${target}`),
  );
}

test('uses of a macro or environment lead to the definition, which lists them', async () => {
  const { all } = await resolved(
    paragraph({ type: 'description', kind: 'macro', name: '\\q@put', children: [] }),
    definition('macro', '\\q@put', undefined, listing('tex', 1, '\\def\\q@put{}')),
    definition('environment', 'queue'),
    listing('tex', 2, '\\q@put\\q@put\\q@putall % \\q@put\n\\begin{queue}'),
  );
  expect(links(all)).toEqual([
    '2 \\q@put macro-q@put',
    '2 \\q@put macro-q@put',
    '3 queue environment-queue',
  ]);
  expect(all('description')[0].target).toBe('macro-q@put');
  expect(all('definition')[0]).toMatchObject({
    describedAt: ['about-macro-q@put'],
    usedAt: [{ target: 'L2', label: '2' }],
  });
});

test('a Tcl command is looked for in the namespace in force, then globally', async () => {
  const { all } = await resolved(
    definition('proc', 'put', 'queue'),
    definition('proc', 'put', ''),
    definition('proc', 'log', ''),
    listing('tcl', 1, 'put [log put]\n::put', { namespace: 'queue' }),
    listing('tcl', 3, 'put\nafter 1 queue::put'),
  );
  expect(links(all)).toEqual([
    '1 put proc-queue::put',
    '1 log proc-log',
    '2 ::put proc-put',
    '3 put proc-put',
    '4 queue::put proc-queue::put',
  ]);
});

test('a Tcl variable is linked only where it is not local', async () => {
  const source =
    'proc a {} {\n  variable size\n  return $size\n}\nproc b {size} {\n  expr {$size + $::queue::size}\n}';
  const { all } = await resolved(
    definition('variable', 'size', 'queue'),
    listing('tcl', 1, source, { namespace: 'queue' }),
  );
  expect(links(all).map((link) => link.split(' ', 2).join(' '))).toEqual([
    '2 size',
    '3 size',
    '6 ::queue::size',
  ]);
});

test('a short verb leads to the name that it starts with', async () => {
  const verbs = ['\\put{x}', '\\putall', 'get 1', 'getter'];
  const { all } = await resolved(
    definition('macro', '\\put'),
    definition('proc', 'get', 'queue'),
    paragraph(...verbs.map((value) => ({ type: 'inlineCode', value, namespace: 'queue' }))),
  );
  expect(all('inlineCode').map(({ target }) => target)).toEqual([
    'macro-put',
    undefined,
    'proc-queue::get',
    undefined,
  ]);
});

test('verbatim text with a language becomes a highlighted listing', async () => {
  const { tree } = await resolved(
    { type: 'code', lang: 'tex', value: '\\a\n% b' },
    { type: 'code', value: 'c' },
  );
  expect(tree.children.map(({ type }) => type)).toEqual(['listing', 'code']);
  expect(tree.children[0].children.map(({ spans }) => spans[0].kind)).toEqual(['macro', 'comment']);
});
