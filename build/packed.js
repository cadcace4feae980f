// Compresses hyphenation patterns and grammars, one file a language, to a tenth of their packages, and PDFium.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { transformSync } from 'esbuild';
import { moduleText } from './module-text.js';

const require = createRequire(import.meta.url);
const FOLDER = 'dist/packed';
const PATTERNS = 'node_modules/hyphen';
const GRAMMARS = 'node_modules/@shikijs/langs';
const PDFIUM = 'node_modules/@embedpdf/pdfium';
/** The package's file for Church Slavonic is not valid JavaScript. */
const BROKEN_PATTERNS = 'cu.js';
/** The highest quality would take three times as long, and save a fiftieth. */
const COMPRESSION = { [constants.BROTLI_PARAM_QUALITY]: 10 };
export const PACKED_PACKAGES = [PATTERNS, GRAMMARS, PDFIUM];

function write(name, content) {
  const path = join(FOLDER, `${name}.br`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, brotliCompressSync(content, { params: COMPRESSION }));
}

const pack = (name, commonJs) => write(name, moduleText(commonJs));

function packPatterns() {
  for (const file of readdirSync(join(PATTERNS, 'patterns'))) {
    if (file === BROKEN_PATTERNS) continue;
    const name = `hyphen/patterns/${file}`;
    // V8 reads JSON several times faster than the same data as code.
    pack(name, `module.exports=JSON.parse(${JSON.stringify(JSON.stringify(require(name)))})`);
  }
}

function packGrammars() {
  for (const file of readdirSync(join(GRAMMARS, 'dist'))) {
    if (!file.endsWith('.mjs') || file === 'index.mjs') continue;
    const source = readFileSync(join(GRAMMARS, 'dist', file), 'utf8')
      .replace(/from (['"])\.\/([\w-]+)\.mjs\1/g, 'from "@shikijs/langs/$2"')
      .replace(/export \{ ?default ?\} from ("[^"]+")/, 'module.exports = require($1)')
      .replace(/^export default /m, 'module.exports = ');
    const { code } = transformSync(source, { format: 'cjs', minify: true, logLevel: 'error' });
    pack(`@shikijs/langs/${file.slice(0, -'.mjs'.length)}`, code);
  }
}

/** Does nothing if the same versions are packed already. */
export function packLanguages() {
  const versions = PACKED_PACKAGES.map(
    (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version,
  ).join(' ');
  const stamp = join(FOLDER, 'packed-versions.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === versions) return;
  rmSync(FOLDER, { recursive: true, force: true });
  packPatterns();
  packGrammars();
  write('@embedpdf/pdfium/pdfium.wasm', readFileSync(join(PDFIUM, 'dist/pdfium.wasm')));
  writeFileSync(stamp, versions);
}
