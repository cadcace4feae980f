// Bundles the API into dist/index.js and dist/api: ordinary ES modules, which a bundler can take.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { bundleLibraries, LIBRARIES } from './libraries.js';
import { COMPACT, SHARED } from './options.js';

const REQUIRE = resolve('build/runtime/require.js');
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The heavy libraries are not installed with the package; the sources get the bundled ones. */
const bundledLibraries = {
  name: 'bundled-libraries',
  setup(bundler) {
    const namespace = 'library';
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer }) => {
      if (path === 'sidehead:libraries') return { path: '../libraries/index.cjs', external: true };
      if (path === 'node:module' && importer !== REQUIRE) return { path: REQUIRE };
      return LIBRARIES.includes(path) ? { path, namespace } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(REQUIRE)}).createRequire()('${path}');`,
      resolveDir: '.',
    }));
  },
};

rmSync('dist/api', { recursive: true, force: true });
await bundleLibraries();
await build({
  ...SHARED,
  ...COMPACT,
  write: true,
  format: 'esm',
  splitting: true,
  entryPoints: ['src/index.ts'],
  outdir: 'dist/api',
  external: Object.keys(dependencies),
  plugins: [bundledLibraries],
});
writeFileSync('dist/index.js', "export * from './api/index.js';\n");
