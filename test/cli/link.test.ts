// The command's linker: a part is read only when it is needed, and means what its source did.
import { expect, test } from 'vitest';
import { emit } from '../../build/link/emit.js';
import { flatBundle } from '../../build/link/flat-bundle.js';
import { partsByFile, partsByUse } from '../../build/link/parts.js';
import { programOf } from '../../build/link/units.js';
import { workspace } from '../support/cli.ts';

const SOURCES = {
  'main.ts': `import { basename } from 'node:path';
import { count, next } from './counter.ts';
import { rare, TABLE } from './rare.ts';
const commands = { rare };
export const common = () => [next(), next(), count(), basename('a/b')];
export const byTable = () => commands.rare();
export const byValue = () => TABLE.word;
export function loops() {
  const calls = [];
  const queue = [[1, 'a']];
  for (const [number, word = 'none'] of queue) {
    if (number < 2) queue.push([2]);
    for (const letter of new Set(word)) if (letter !== 'o') calls.push(() => number + letter);
  }
  const [first, second] = '𝔸b';
  const [x, y] = [second, first];
  return [...calls.map((call) => call()), x, y];
}
export const names = () => Object.keys(commands);
export const later = async () => (await import('./later.ts')).word;`,
  'counter.ts': `let total = 0;
export function next() { return ++total; }
export function count() { return total; }`,
  'rare.ts': `export const TABLE = { word: 'seldom' };
export function rare() { return TABLE.word.toUpperCase(); }`,
  'later.ts': `export const word = 'tardy';`,
};

async function linked(partsOf) {
  const space = workspace(SOURCES);
  const program = programOf((await flatBundle(space.path('.'), ['main.ts'])).text);
  const parts = partsOf(program);
  const { sources, entries } = emit(program, parts, 1);
  const [loaded, values] = [new Map(), new Map()];
  const link = (index, slot) => {
    if (!loaded.has(index))
      new Function(`return ${sources[index]}`)()(link, (get) => loaded.set(index, get), require);
    return loaded.get(index)(slot);
  };
  link.late = (...at) => values.get(`${at}`) ?? values.set(`${at}`, link(...at)()).get(`${at}`);
  link.whenCalled = (index, slot) => () => link(index, slot)();
  link.first = (_count, iterable) => [...iterable];
  const isRead = (word) => [...loaded.keys()].some((index) => sources[index].includes(word));
  return { main: new Function('$$', `return ${entries[0]}`)(link), isRead };
}

function byUse(program) {
  const units = ['common', 'next', 'commands'].map((name) => program.owners.get(name));
  return partsByUse(program, [
    { document: 'a', units },
    { document: 'b', units },
  ]);
}

test.each([partsByFile, byUse])('linked by %o, a program reads what it uses', async (partsOf) => {
  const { main, isRead } = await linked(partsOf);
  expect(main.common()).toEqual([1, 2, 2, 'b']);
  expect(main.names()).toEqual(['rare']);
  expect([isRead('seldom'), isRead('tardy')]).toEqual([false, false]);
  expect([main.byTable(), main.byValue(), await main.later()]).toEqual([
    'SELDOM',
    'seldom',
    'tardy',
  ]);
  expect([isRead('seldom'), isRead('tardy')]).toEqual([true, true]);
});

test('loops and patterns that are rewritten for arrays still take any iterable', async () => {
  const { main } = await linked(partsByFile);
  expect(main.loops()).toEqual(['1a', '2n', '2e', 'b', '𝔸']);
});
