// Bundles the sources, and the libraries they use, into dist/lib. Loading a few CommonJS files is
// several times faster than resolving a hundred ES modules, and lets V8 cache their code.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { writeLicenses } from './licenses.js';
import { asCommonJs, moduleText } from './module-text.js';
import { PACKED_PACKAGES, packLanguages } from './packed.js';

const require = createRequire(import.meta.url);
const FOLDER = 'dist/lib';

/** Libraries that only some documents need. Each is a file of its own, read on first use. */
const LIBRARIES = [
  'diff',
  'fontkit',
  'hyphen/hyphen.js',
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

const COMPACT = { target: 'node20', minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
const SHARED = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  define: { 'import.meta.url': 'importMetaUrl' },
  write: false,
  metafile: true,
  logLevel: 'warning',
};

/** These take most of pdfkit's import, and serve only its own text layout. */
const withoutTextLayout = {
  name: 'without-text-layout',
  setup(bundler) {
    const namespace = 'unused';
    bundler.onResolve({ filter: /^(fontkit|linebreak)$/ }, ({ path }) => ({ path, namespace }));
    bundler.onLoad({ filter: /./, namespace }, () => ({ contents: 'module.exports = {};' }));
  },
};

function fileOf(library) {
  return `${library.replace(/\.js$/, '').replaceAll('/', '-')}.js`;
}

async function bundleLibrary(name) {
  const pick = name === 'shiki/wasm' ? '.default' : '';
  const result = await build({
    ...SHARED,
    ...COMPACT,
    format: 'cjs',
    stdin: { contents: `module.exports = require('${name}')${pick};`, resolveDir: '.' },
    minifyIdentifiers: true,
    supported: { 'dynamic-import': false },
    external: ['@shikijs/langs/*'],
    plugins: name === 'pdfkit' ? [withoutTextLayout] : [],
  });
  writeFileSync(join(FOLDER, fileOf(name)), moduleText(result.outputFiles[0].text));
  return result;
}

/** The sources are split at each `import()`, so that a run reads only the stages that it needs. */
async function bundleSources() {
  const result = await build({
    ...SHARED,
    format: 'esm',
    splitting: true,
    entryPoints: {
      api: 'src/index.ts',
      cli: 'src/cli/main.ts',
      commands: 'src/cli/commands.ts',
      worker: 'src/cli/worker.ts',
    },
    outdir: FOLDER,
    external: LIBRARIES,
  });
  await Promise.all(
    result.outputFiles.map(async ({ path, text }) => {
      const { code } = await transform(asCommonJs(text), COMPACT);
      writeFileSync(join(FOLDER, basename(path)), moduleText(code));
    }),
  );
  return result;
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const results = await Promise.all([bundleSources(), ...LIBRARIES.map(bundleLibrary)]);
packLanguages();
writeLicenses(results, PACKED_PACKAGES, join(FOLDER, 'LICENSES.txt'));

// A part of fontkit reads this table from beside its code.
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const [properties] = inputs.flatMap((input) => /^.*\/unicode-properties\//.exec(input) ?? []);
copyFileSync(join(properties, 'data.trie'), join(FOLDER, 'data.trie'));

const files = JSON.stringify(LIBRARIES.map((name) => [name, fileOf(name)]));
const loader = readFileSync('build/runtime/load.cjs', 'utf8');
writeFileSync('dist/load.cjs', loader.replace('BUNDLED_LIBRARIES', files));

const names = Object.keys(require('../dist/load.cjs').load('api.js')).join(', ');
const makeRequire = `import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
`;
const start = (file) => `const { load, tuneForShortRuns } = require('./load.cjs');

tuneForShortRuns();
load('${file}');
`;
// The installed command is CommonJS, which spares it the start of Node's ES module loader.
writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\n${start('cli.js')}`, { mode: 0o755 });
writeFileSync('dist/worker.cjs', start('worker.js'));
writeFileSync('dist/cli.js', `${makeRequire}require('./cli.cjs');\n`);
writeFileSync(
  'dist/index.js',
  `${makeRequire}export const { ${names} } = require('./load.cjs').load('api.js');\n`,
);
