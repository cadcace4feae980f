// Bundles each heavy library into a file of its own, for the command and the API alike.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build } from 'esbuild';
import { inputsOf } from './licenses.js';
import { EXPORTED, moduleText } from './module-text.js';
import { COMPACT, SHARED } from './options.js';

const FOLDER = 'dist/libraries';
const RECORD = 'dist/libraries.json';

/** Libraries that only some documents need. Each is read on first use. */
export const LIBRARIES = [
  'css-select',
  'css-what',
  'culori',
  'decimal.js',
  'diff',
  'fontkit',
  'hyphen/hyphen.js',
  'iconv-lite',
  'katex',
  'linebreak',
  'pdfkit',
  'saxes',
  'shiki/core',
  'shiki/engine/oniguruma',
  'shiki/langs',
  'shiki/wasm',
  'svgpath',
  'yaml',
];

/** shiki's own loader unpacks its WebAssembly with `Response.bytes`, which early Node 20 lacks. */
const STAND_INS = {
  'shiki/wasm': `module.exports = (imports) =>
    WebAssembly.instantiate(Buffer.from(require('shiki/onig.wasm'), 'base64'), imports);`,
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

/** pdfkit makes these as it loads, though only an encrypted file needs them. */
const CIPHER_TABLE = /^(const (?:tableEncoding|tableDecoding|cmac)) = .*;$/gm;
const withoutCipherTables = {
  name: 'without-cipher-tables',
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\]pdfkit\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(CIPHER_TABLE, '$1 = undefined;'),
    }));
  },
};

export function fileOf(library) {
  return `${library.replace(/^@|\.js$/g, '').replaceAll('/', '-')}.cjs`;
}

async function bundleLibrary(name) {
  const result = await build({
    ...SHARED,
    ...COMPACT,
    format: 'cjs',
    define: { 'import.meta.url': 'importMetaUrl' },
    stdin: { contents: STAND_INS[name] ?? `module.exports = require('${name}');`, resolveDir: '.' },
    loader: { '.wasm': 'base64' },
    minifyIdentifiers: true,
    supported: { 'dynamic-import': false },
    external: ['@shikijs/langs/*'],
    plugins: name === 'pdfkit' ? [withoutTextLayout, withoutCipherTables] : [],
  });
  writeFileSync(join(FOLDER, fileOf(name)), EXPORTED + moduleText(result.outputFiles[0].text));
  return inputsOf(result);
}

/** Each `require` is spelt out, for a bundler to follow. */
function writeIndex() {
  const entries = LIBRARIES.map((name) => `  '${name}': () => require('./${fileOf(name)}'),\n`);
  writeFileSync(join(FOLDER, 'index.cjs'), `module.exports = {\n${entries.join('')}};\n`);
}

function fingerprint() {
  const hash = createHash('sha256');
  const scripts = ['libraries', 'module-text', 'options'].map((name) => `build/${name}.js`);
  for (const file of ['package.json', 'package-lock.json', ...scripts])
    if (existsSync(file)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** Gives the files that went into the bundles. Does no work if nothing has changed. */
export async function bundleLibraries() {
  const stamp = fingerprint();
  const record = existsSync(RECORD) && JSON.parse(readFileSync(RECORD, 'utf8'));
  if (record.stamp === stamp && existsSync(FOLDER)) return record.inputs;
  rmSync(RECORD, { force: true });
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const inputs = (await Promise.all(LIBRARIES.map(bundleLibrary))).flat();
  writeIndex();
  // A part of fontkit reads this table from beside its code.
  const [properties] = inputs.flatMap((input) => /^.*\/unicode-properties\//.exec(input) ?? []);
  copyFileSync(join(properties, 'data.trie'), join(FOLDER, 'data.trie'));
  writeFileSync(RECORD, JSON.stringify({ stamp, inputs }));
  return inputs;
}
