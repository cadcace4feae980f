import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Loading the sources afresh for each file would take longer than the tests.
    isolate: false,
    experimental: { fsModuleCache: true },
    // A test that wants the machine's TeX tree or fonts names them.
    env: { SIDEHEAD_TEXMF: 'none', SIDEHEAD_FONTS: 'none' },
    // No test measures time; these only end a hang, even on a busy two-core machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
