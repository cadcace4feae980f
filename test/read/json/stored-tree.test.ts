import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { convert } from '../../../src/api/convert.ts';
import { packagePath } from '../../../src/package-root.ts';

const examples = readdirSync(packagePath('examples')).filter((name) =>
  /\.(tex|dtx|md|c)$/.test(name),
);

test.each(examples)('%s gives the same page from its stored tree', async (name) => {
  const path = join(packagePath('examples'), name);
  const [json, html] = (await convert({ path }, { to: ['json', 'html'] })).outputs;
  const again = await convert({ path, value: json.value }, { from: 'json' });
  expect(again.messages).toEqual([]);
  expect(again.outputs[0].value).toBe(html.value);
});

test.each([
  [(tree) => (tree.data.version = 2), 'has version 2'],
  [(tree) => delete tree.data, 'no `data.version`'],
  [(tree) => delete tree.data.layout.textWidth, 'data.layout has no `textWidth`'],
  [(tree) => (tree.children[0].type = 'constructor'), 'children[0] has the unknown type'],
  [(tree) => (tree.children[0].children[0].value = 7), 'children[0].children[0].value is not text'],
  [(tree) => (tree.children[0].indent = '1em'), 'children[0].indent is not a number'],
  [(tree) => (tree.children[0].color = 'red;x:y'), 'is not a colour'],
  [(tree) => tree.children.push({ type: 'text', value: 'a' }), 'cannot stand there'],
  [(tree) => tree.children.push(null), 'is not a node'],
])('a damaged tree is refused (%#)', async (damage, reason) => {
  const { tree } = await convert({ path: 'a.md', value: 'Words.' }, { to: [] });
  damage(tree);
  const { outputs, messages } = await convert({ path: 'a.json', value: JSON.stringify(tree) });
  expect(outputs).toEqual([]);
  expect(messages.map((message) => message.reason)).toEqual([expect.stringContaining(reason)]);
});

test("a listing's styles are keyed by kinds of token, which are not fields", async () => {
  const { tree } = await convert({ path: 'a.c', value: 'int x;' }, { to: [] });
  tree.children.find(({ type }) => type === 'listing').styles = { procedure: { size: 8 } };
  expect((await convert({ path: 'a.json', value: JSON.stringify(tree) })).messages).toEqual([]);
});

test('a tree that is cut short is refused', async () => {
  const { messages } = await convert({ path: 'a.json', value: '{"type":"root","data":{' });
  expect(messages).toMatchObject([{ ruleId: 'tree-invalid' }]);
});
