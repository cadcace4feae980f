import { expect, test } from 'vitest';
import { words } from '../../../src/read/latex/binding.ts';
import * as registry from '../../../src/read/packages/registry.ts';
import { printedBy, readSamples } from './printed.ts';

const samples = readSamples();

test.each(samples)('$file: $head', async ({ document, expected, ids }) => {
  expect(await printedBy(document)).toEqual({ text: expected, ids });
});

test('every bound package and every stand-in has a sample of what it prints', () => {
  const sampled = new Set(samples.flatMap(({ files }) => files));
  const lacking = Object.values(registry)
    .flat()
    .filter(
      ({ state, files }) => state !== 'inert' && !words(files).some((name) => sampled.has(name)),
    );
  expect(lacking.map(({ files }) => words(files)[0])).toEqual([]);
});
