// Bundles the sources, and the libraries they use, into dist/lib. Loading a few CommonJS files is
// several times faster than resolving a hundred ES modules, and lets V8 cache their code.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeLicenses } from './licenses.js';

const require = createRequire(import.meta.url);

/** Libraries that only some documents need. Each is a file of its own, read on first use. */
const LIBRARIES = [
  'diff',
  'fontkit',
  'iconv-lite',
  'katex',
  'pdfkit',
  'shiki/core',
  'shiki/engine/oniguruma',
  'shiki/langs',
  'shiki/wasm',
  'svg-to-pdfkit',
  'yaml',
];

const SHARED = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'importMetaUrl' },
  metafile: true,
  logLevel: 'warning',
};

/** shiki's grammars are ES modules that stay in their package, so the loader imports them. */
const grammarImports = {
  name: 'grammar-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /shiki[/\\]dist[/\\].*\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /import(?=\(["']@shikijs\/langs\/)/g,
        'importModule',
      ),
    }));
  },
};

function fileOf(library) {
  return `${library.replaceAll('/', '-')}.cjs`;
}

function bundleLibrary(name) {
  const pick = name === 'shiki/wasm' ? '.default' : '';
  return build({
    ...SHARED,
    stdin: { contents: `module.exports = require('${name}')${pick};`, resolveDir: '.' },
    outfile: join('dist/lib', fileOf(name)),
    minifyIdentifiers: true,
    // The painter keeps pdfkit's own text layout from loading.
    external: name === 'pdfkit' ? ['fontkit', 'linebreak'] : [],
    plugins: [grammarImports],
  });
}

for (const stale of ['dist/lib', 'dist/chunks']) rmSync(stale, { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...SHARED,
    entryPoints: ['build/runtime/entry.js'],
    outfile: 'dist/lib/sidehead.cjs',
    external: LIBRARIES,
  }),
  ...LIBRARIES.map(bundleLibrary),
]);
writeLicenses(results, 'dist/lib/LICENSES.txt');

// A part of fontkit reads this table from beside its code.
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const [properties] = inputs.flatMap((input) => /^.*\/unicode-properties\//.exec(input) ?? []);
copyFileSync(join(properties, 'data.trie'), 'dist/lib/data.trie');

const files = JSON.stringify(LIBRARIES.map((name) => [name, fileOf(name)]));
const loader = readFileSync('build/runtime/load.cjs', 'utf8');
writeFileSync('dist/load.cjs', loader.replace('BUNDLED_LIBRARIES', files));

const entry = "require('./load.cjs').load('sidehead.cjs')";
const names = Object.keys(require('../dist/load.cjs').load('sidehead.cjs').api()).join(', ');
const makeRequire = `import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
`;
// The installed command is CommonJS, which spares it the start of Node's ES module loader.
writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\n${entry}.cli();\n`, { mode: 0o755 });
writeFileSync('dist/cli.js', `${makeRequire}require('./cli.cjs');\n`);
writeFileSync('dist/index.js', `${makeRequire}export const { ${names} } = ${entry}.api();\n`);
