// Stands for `node:module` in the API's bundle, whose sources load heavy libraries on first use.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire as createNodeRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { brotliDecompressSync } from 'node:zlib';
import libraries from 'sidehead:libraries';
import { packagePath } from '../../src/package-root.ts';

/** Hyphenation patterns and grammars are data files, like the fonts. */
const PACKED = /^(?:hyphen\/patterns|@shikijs\/langs|@embedpdf\/pdfium)\/[\w-]+(?:\.js|\.wasm)?$/;
const loaded = new Map();

function packedPath(name) {
  const path = packagePath('dist/packed', `${name}.br`);
  if (PACKED.test(name) && existsSync(path)) return path;
  throw new Error(`Cannot find module '${name}'`);
}

function load(name) {
  if (loaded.has(name)) return loaded.get(name).exports;
  const path = packagePath('dist/libraries/index.cjs');
  let define;
  if (Object.hasOwn(libraries, name)) define = libraries[name]();
  else if (PACKED.test(name))
    define = runInThisContext(brotliDecompressSync(readFileSync(packedPath(name))).toString());
  else return createNodeRequire(path)(name);
  const library = { exports: {} };
  loaded.set(name, library);
  define(library, library.exports, load, path, dirname(path), pathToFileURL(path).href);
  return library.exports;
}

export function createRequire() {
  return Object.assign((name) => load(name), { resolve: packedPath });
}
