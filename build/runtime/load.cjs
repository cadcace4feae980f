// Loads the command's modules and libraries. V8's code cache spares each start from compiling.
const { existsSync, openSync, readFileSync, readSync } = require('node:fs');
const { dirname, join, sep } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** The build fills this in: the libraries that have a bundle of their own, and their files. */
const LIBRARIES = new Map(BUNDLED_LIBRARIES);
/** Hyphenation patterns and grammars, of which a document needs one or two. */
const PACKED = /^(?:hyphen\/patterns|@shikijs\/langs|@embedpdf\/pdfium)\/[\w-]+(?:\.js|\.wasm)?$/;
const folder = join(__dirname, 'lib');
/** A cache fits one build of Node. With any other, the sources are compiled as usual. */
const CACHE_PATH = join(folder, `${process.version}-${process.platform}-${process.arch}.cache`);
/** The cache has the length of its index, the index as JSON, and then the code of each module. */
const LENGTH_BYTES = 2;
/**
 * Most commands end before V8's optimizer has repaid its work. With no inlining, and with fewer functions
 * taken for hot, it does a third as much. Later versions of V8 have no `--interrupt-budget`.
 */
const [SHORT_RUN_FLAGS, USUAL_FLAGS] = process.versions.v8.startsWith('11.3.')
  ? ['--no-turbo-inlining --interrupt-budget=200000', '--turbo-inlining --interrupt-budget=67584']
  : ['--no-turbo-inlining', '--turbo-inlining'];
/** Stands for `import.meta.url`, of which the modules use only the folder. */
const url = pathToFileURL(join(__dirname, 'libraries', 'index.cjs')).href;
const modules = new Map();
let setFlags;
let cache;

/** For the command's own process: a program that uses the API keeps its flags. */
function tuneForShortRuns() {
  setFlags = require('node:v8').setFlagsFromString;
  setFlags(SHORT_RUN_FLAGS);
}

/** Much expansion of macros repays all that the optimizer can do. */
function tuneWhenExpanding({ progressListeners, hotPrototypes }) {
  progressListeners.add((_activity, isExpanding) => {
    if (!isExpanding || !setFlags) return;
    setFlags(USUAL_FLAGS);
    setFlags = undefined;
    // A change to a prototype makes V8 drop the code that it has optimized for it, and start afresh.
    for (const prototype of hotPrototypes) prototype[Symbol('tuned')] = true;
  });
}

/** V8 refuses a code cache, Node's own too, while a flag differs from when the cache was made. */
function withUsualFlags(work) {
  const set = setFlags;
  set?.(USUAL_FLAGS);
  setFlags = undefined;
  try {
    return work();
  } finally {
    setFlags = set;
    set?.(SHORT_RUN_FLAGS);
  }
}

function bytesAt(descriptor, position, length) {
  const bytes = Buffer.allocUnsafeSlow(length);
  if (readSync(descriptor, bytes, 0, length, position) < length) throw new Error('cut short');
  return bytes;
}

function openCache() {
  const descriptor = openSync(CACHE_PATH);
  const length = bytesAt(descriptor, 0, LENGTH_BYTES).readUInt16LE();
  const index = JSON.parse(bytesAt(descriptor, LENGTH_BYTES, length));
  return { descriptor, index, start: LENGTH_BYTES + length };
}

function cachedCode(file) {
  try {
    if (cache === undefined) cache = openCache();
    const place = cache?.index[file];
    return place && bytesAt(cache.descriptor, cache.start + place.offset, place.length);
  } catch {
    cache = null;
    return undefined;
  }
}

/** The cache keeps a script's name, which therefore says nothing of where the package was built. */
function compile(path, file) {
  const text = readFileSync(path, 'utf8');
  // A library's file has an assignment before its function.
  const source = text.slice(text.indexOf('('));
  return new Script(source, { filename: `sidehead/${file}`, cachedData: cachedCode(file) });
}

function unpack(path) {
  const source = bundledRequire('node:zlib').gunzipSync(readFileSync(path)).toString();
  return new Script(source, { filename: path });
}

function run(name, path, scriptOf) {
  if (!modules.has(name)) {
    withUsualFlags(() => {
      const module = { exports: {}, script: scriptOf(path, name) };
      modules.set(name, module);
      const define = module.script.runInThisContext();
      define(module, module.exports, bundledRequire, path, dirname(path), url);
    });
  }
  return modules.get(name).exports;
}

function load(file) {
  return run(file, `${folder}${sep}${file}`, compile);
}

function packedPath(name) {
  const path = join(__dirname, 'packed', `${name}.gz`);
  if (PACKED.test(name) && existsSync(path)) return path;
  throw new Error(`Cannot find module '${name}'`);
}

function bundledRequire(name) {
  if (name.startsWith('./')) return load(name.slice(2));
  const library = LIBRARIES.get(name);
  if (library) return run(library, join(__dirname, 'libraries', library), compile);
  if (PACKED.test(name)) return run(name, packedPath(name), unpack);
  // The sources load heavy libraries through `createRequire`, and must get the bundled ones.
  if (name === 'node:module') return { createRequire: () => bundledRequire };
  return withUsualFlags(() => require(name));
}

bundledRequire.resolve = packedPath;

module.exports = {
  load,
  bundledRequire,
  tuneForShortRuns,
  tuneWhenExpanding,
  modules,
  CACHE_PATH,
  LENGTH_BYTES,
};
