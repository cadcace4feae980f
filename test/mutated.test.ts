import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../src/index.ts';
import { Refusal } from '../src/messages/report.ts';
import { runInstaller } from '../src/read/installer/run.ts';
import { folderOf } from './read/installer/folder.ts';
import { readBody } from './support/latex.ts';
import { mutate, randomSource } from './support/mutations.js';

const RUNS = 25;
const samples = [
  ...readdirSync('examples', { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => `examples/${name}`),
  'test/fixtures/survey.tex',
  'test/fixtures/pond.md',
];

test.each(samples)('%s, cut and damaged, gives messages and never an exception', async (path) => {
  const text = readFileSync(path, 'utf8');
  for (let seed = 0; seed < RUNS; seed++) {
    const value = mutate(text, randomSource(seed));
    const { messages, outputs, ok } = await convert(
      { path, value },
      { to: ['html', 'pdf', 'json'] },
    );
    const crash = messages.find((message) => message.ruleId === 'internal-error');
    expect(crash?.cause, `seed ${seed}`).toBeUndefined();
    // Either there is something to show, or the reason is given.
    expect(outputs.length > 0 || !ok, `seed ${seed}`).toBe(true);
    const roff = await convert({ path, value }, { to: 'man' });
    expect(
      roff.messages.map((message) => message.ruleId),
      `seed ${seed}`,
    ).not.toContain('internal-error');
  }
});

const damaged = (path, seed) => mutate(readFileSync(path, 'utf8'), randomSource(seed));

test('a damaged installer makes its files or gives a message', () => {
  const source = readFileSync('examples/keycaps.dtx', 'utf8');
  for (let seed = 0; seed < RUNS; seed++) {
    const installer = damaged('test/fixtures/keycaps.ins', seed);
    const { text, context } = folderOf({ 'keycaps.ins': installer, 'keycaps.dtx': source });
    try {
      expect(runInstaller(text, context), `seed ${seed}`).toBeInstanceOf(Array);
    } catch (error) {
      expect(error, `seed ${seed}`).toBeInstanceOf(Refusal);
    }
  }
});

test('a damaged database leaves the text around its bibliography', () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const files = { 'pond.bib': damaged('test/fixtures/pond.bib', seed) };
    const body = String.raw`Before \nocite{*}\bibliographystyle{alpha}\bibliography{pond} after`;
    expect(readBody(body, '', { files }).text, `seed ${seed}`).toMatch(/^Before.*after/s);
  }
});
