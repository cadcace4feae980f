import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { walk } from '../../../src/tree/walk.ts';
import { sharedDocuments, testWith } from '../../support/programs.ts';

const documents = [
  resolve(import.meta.dirname, '../../../docs/sidehead.1.md'),
  ...['example1.tex', 'example2.tex', 'sample.tex'].map((name) => join(sharedDocuments, name)),
];

for (const path of documents) {
  testWith('mandoc')(`mandoc shows every word of ${path.split('/').at(-1)}`, async (context) => {
    context.skip(!existsSync(path), 'needs ../shared');
    const { outputs, tree } = await convert({ path }, { to: 'man' });
    const mandoc = (...flags) =>
      spawnSync('mandoc', flags, { input: outputs[0].value, encoding: 'utf8' }).stdout;
    expect(mandoc('-Tlint', '-Wwarning')).toBe('');
    const shown = mandoc('-Tutf8').replace(/.[\b]/gu, '').toLowerCase();
    const words = [];
    walk(tree, (node) => {
      words.push(...(node.value?.toLowerCase().match(/\w+/g) ?? []));
      return node.type !== 'contents';
    });
    expect(words.length).toBeGreaterThan(400);
    expect(words.filter((word) => !shown.includes(word))).toEqual([]);
  });
}

test('notes in a heading, and in each other, reach the page', async () => {
  const value = String.raw`\section{Use\footnote{First.}} a\marginpar{b\footnote{Second.}}`;
  const { outputs } = await convert({ path: 'a.tex', value }, { to: 'man' });
  expect(outputs[0].value).toMatch(/USE \[1\].*a \[b\[2\]\].*First\..*Second\./s);
});
