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
/**
 * The cache has the length of its index, the index as JSON, and then the code and the source of each
 * module, in the order of loading. A few long reads cost much less than a file for each.
 */
const LENGTH_BYTES = 4;
const READ_AHEAD = 256 * 1024;
/**
 * Most commands end before V8's optimizer has repaid its work. With no inlining, and with fewer functions
 * taken for hot, it does a third as much. Later versions of V8 have no `--interrupt-budget`.
 */
const SHORT_RUN = { '--no-turbo-inlining': '--turbo-inlining' };
/**
 * Most documents are done within `FIRST_MICROSECONDS` of processor time. Until then only the hottest
 * functions are optimized, and the space for young objects stays small, since fresh memory is costly.
 */
const FIRST_STRETCH = {};
const FIRST_MICROSECONDS = 1_500_000;
if (process.versions.v8.startsWith('11.3.')) {
  FIRST_STRETCH['--interrupt-budget=1000000'] = '--interrupt-budget=67584';
  FIRST_STRETCH['--semi-space-growth-factor=1'] = '--semi-space-growth-factor=2';
  FIRST_STRETCH['--no-parallel-scavenge'] = '--parallel-scavenge';
  SHORT_RUN['--interrupt-budget=200000'] = '--interrupt-budget=67584';
  SHORT_RUN['--wasm-tiering-budget=100000000'] = '--wasm-tiering-budget=1800000';
}
/** V8 would let a large heap grow to several times what is in use before it collects. */
const LARGE_RUN = { '--heap-growing-percent=20': '--heap-growing-percent=0' };
const LARGE_HEAP = 100_000_000;
/** Stands for `import.meta.url`, of which the modules use only the folder. */
const url = pathToFileURL(join(__dirname, 'libraries', 'index.cjs')).href;
const modules = new Map();
/** The flags in force, each with what takes it back. */
let flags = {};
/** How many modules are being loaded, one within the other. */
let loading = 0;
let cache;

function setFlags(list) {
  if (list.length > 0) require('node:v8').setFlagsFromString(list.join(' '));
}

/** V8 refuses a code cache, Node's own too, while a flag differs from when the cache was made. */
function withUsualFlags(work) {
  if (loading++ === 0) setFlags(Object.values(flags));
  try {
    return work();
  } finally {
    if (--loading === 0) setFlags(Object.keys(flags));
  }
}

/**
 * For the command's own process: a program that uses the API keeps its flags. Much expansion of macros
 * repays all that the optimizer can do.
 */
function tuneAsWorkGoesOn({ progressListeners, hotPrototypes }) {
  const { getHeapStatistics } = require('node:v8');
  let [isEarly, isLong, isLarge] = [true, false, false];
  const tune = () => {
    setFlags(Object.values(flags));
    flags = { ...(!isLong && SHORT_RUN), ...(isEarly && FIRST_STRETCH), ...(isLarge && LARGE_RUN) };
    if (loading === 0) setFlags(Object.keys(flags));
  };
  tune();
  progressListeners.add((_activity, isExpanding) => {
    if (isEarly && (isExpanding || process.cpuUsage().user > FIRST_MICROSECONDS)) {
      isEarly = false;
      tune();
    }
    if (!isLarge && getHeapStatistics().used_heap_size > LARGE_HEAP) {
      isLarge = true;
      tune();
    }
    if (isLong || !isExpanding) return;
    isLong = true;
    tune();
    // A change to a prototype makes V8 drop the code that it has optimized for it, and start afresh.
    for (const prototype of hotPrototypes) prototype[Symbol('tuned')] = true;
  });
}

/** Part of the cache, which holds only until the next is asked for. */
function bytesAt(position, length) {
  if (position < cache.from || position + length > cache.to) {
    const size = Math.max(length, READ_AHEAD);
    if (size > cache.buffer.length) cache.buffer = Buffer.allocUnsafeSlow(2 * size);
    cache.from = position;
    cache.to = position + readSync(cache.descriptor, cache.buffer, 0, size, position);
    if (cache.to < position + length) throw new Error('cut short');
  }
  return cache.buffer.subarray(position - cache.from, position - cache.from + length);
}

function openCache() {
  cache = { descriptor: openSync(CACHE_PATH), buffer: Buffer.alloc(0), from: 0, to: 0 };
  const length = bytesAt(0, LENGTH_BYTES).readUInt32LE();
  cache.index = JSON.parse(bytesAt(LENGTH_BYTES, length));
  cache.start = LENGTH_BYTES + length;
}

function cached(file) {
  try {
    if (cache === undefined) openCache();
    const [offset, codeLength, sourceLength] = cache?.index[file] ?? [];
    if (offset === undefined) return undefined;
    const bytes = bytesAt(cache.start + offset, codeLength + sourceLength);
    return { code: bytes.subarray(0, codeLength), source: bytes.toString('latin1', codeLength) };
  } catch {
    cache = null;
    return undefined;
  }
}

function sourceAt(path) {
  const text = readFileSync(path, 'utf8');
  // A library's file has an assignment before its function.
  return text.slice(text.indexOf('('));
}

/** The cache keeps a script's name, which therefore says nothing of where the package was built. */
function compile(path, file) {
  const { source, code } = cached(file) ?? { source: sourceAt(path) };
  return new Script(source, { filename: `sidehead/${file}`, cachedData: code });
}

function unpack(path) {
  const source = bundledRequire('node:zlib').gunzipSync(readFileSync(path)).toString();
  return new Script(source, { filename: path });
}

function run(name, path, scriptOf) {
  if (!modules.has(name)) {
    withUsualFlags(() => {
      const module = { exports: {}, path, script: scriptOf(path, name) };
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
  tuneAsWorkGoesOn,
  sourceAt,
  modules,
  CACHE_PATH,
  LENGTH_BYTES,
};
