import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';

test('a document that does not fit in the heap is refused, and Node does not abort', () => {
  const folder = workspace({ 'big.c': 'int f(int a) { return g(a, "s") + 1; }\n'.repeat(100_000) });
  const { status, stderr } = folder.run(['big.c'], {
    env: { NODE_OPTIONS: '--max-old-space-size=64' },
  });
  expect(stderr).toContain('[out-of-memory]');
  expect([status, folder.list()]).toEqual([1, ['big.c']]);
});
