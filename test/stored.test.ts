// What users stored with a release must open in every later one. These fixtures are never rewritten.
import { expect, test } from 'vitest';
import { convert } from '../src/index.ts';

const folder = 'test/fixtures/version-1';

test.each([
  ['example2', 'predicts the height of the water'],
  ['throttle', 'throttle::create'],
  ['topsort', 'job_named'],
  ['survey', 'What lives in the water'],
  ['pond', 'Only look this deep'],
])('the tree %s.json of version 1 opens', async (name, words) => {
  const { messages, outputs } = await convert(
    { path: `${folder}/${name}.json` },
    { to: ['html', 'pdf'] },
  );
  expect(messages).toEqual([]);
  expect(outputs.map(({ format }) => format)).toEqual(['html', 'pdf']);
  expect(outputs[0].value).toContain(words);
});

test('a theme of version 1 opens', async () => {
  const { messages, outputs } = await convert(
    { path: 'examples/topsort.c' },
    { theme: `${folder}/theme` },
  );
  expect(messages).toEqual([]);
  for (const part of ['#8a1c1c', '#204a87', 'letter-spacing'])
    expect(outputs[0].value).toContain(part);
});
