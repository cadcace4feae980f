// Loads the command's parts and libraries. V8's code cache spares each start from compiling.
const { existsSync, openSync, readFileSync, readSync, statSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const v8 = require('node:v8');
const { Script } = require('node:vm');

/** The build fills these in: the libraries with their files, and where each part starts in parts.js. */
const LIBRARIES = new Map(BUNDLED_LIBRARIES);
const STARTS = JSON.parse(STARTS_OF_PARTS);
/** Hyphenation patterns and grammars, of which a document needs one or two. */
const PACKED = /^(?:hyphen\/patterns|@shikijs\/langs|@embedpdf\/pdfium)\/[\w-]+(?:\.js|\.wasm)?$/;
const folder = join(__dirname, 'lib');
/** A cache fits one build of Node. With any other, the sources are compiled as usual. */
const CACHE_PATH = join(folder, `${process.version}-${process.platform}-${process.arch}.cache`);
/** The cache has the length of its index, the index as JSON, and then the code of each script. */
const LENGTH_BYTES = 4;
/**
 * Most commands end before V8's optimizer has repaid its work. With no inlining, and with fewer functions
 * taken for hot, it does a third as much. Nobody waits for an answer meanwhile, so garbage may be
 * collected in one go, which is less work. Later versions of V8 have no `--interrupt-budget`.
 */
const SHORT_RUN = {
  '--no-turbo-inlining': '--turbo-inlining',
  '--no-incremental-marking': '--incremental-marking',
};
/**
 * A few pages are done before `FIRST_PAUSES` pauses for progress. Until then only the hottest functions
 * are optimized, and other threads would be woken for too little garbage.
 */
const FIRST_STRETCH = {};
const FIRST_PAUSES = 2;
/** Fresh memory is costly, so the space for young objects stays small for this much processor time. */
const SMALL_SPACE = {};
const SMALL_MICROSECONDS = 1_500_000;
if (process.versions.v8.startsWith('11.3.')) {
  FIRST_STRETCH['--interrupt-budget=1000000'] = '--interrupt-budget=67584';
  FIRST_STRETCH['--no-parallel-scavenge'] = '--parallel-scavenge';
  SMALL_SPACE['--semi-space-growth-factor=1'] = '--semi-space-growth-factor=2';
  SHORT_RUN['--interrupt-budget=300000'] = '--interrupt-budget=67584';
  SHORT_RUN['--wasm-tiering-budget=100000000'] = '--wasm-tiering-budget=1800000';
}
/**
 * V8 would let a heap grow to four times what is in use before it collects, and further while it does.
 * It sets that mark at each collection, so it must be told well before the heap is large.
 */
const LARGE_RUNS = [
  [45_000_000, { '--heap-growing-percent=70': '--heap-growing-percent=0' }],
  [
    170_000_000,
    {
      '--heap-growing-percent=25': '--heap-growing-percent=0',
      '--no-incremental-marking': '--incremental-marking',
    },
  ],
];
/** Stands for `import.meta.url`, of which the modules use only the folder. */
const url = pathToFileURL(join(__dirname, 'libraries', 'index.cjs')).href;
const modules = new Map();
/** For each part that is loaded, the function that gives its values by their numbers. */
const parts = [];
const lateValues = new Map();
/** Each script that was compiled, and each part and late value as it became ready, for the build. */
const record = { scripts: new Map(), ready: [] };
/** The flags that the cache was made with, and those in force, each with what takes it back. */
const FIRST_FLAGS = { ...SHORT_RUN, ...SMALL_SPACE, ...FIRST_STRETCH };
let flags = {};
let cache;
let sources;
/** Fresh memory is costly, so all reading goes through this. */
let scratch = Buffer.alloc(0);

function setFlags(wanted) {
  if (wanted === flags) return;
  v8.setFlagsFromString([...Object.values(flags), ...Object.keys(wanted)].join(' '));
  flags = wanted;
}

/** V8 refuses a code cache, Node's own too, while a flag differs from when the cache was made. */
function withFlags(wanted, work) {
  const before = flags;
  setFlags(wanted);
  try {
    return work();
  } finally {
    setFlags(before);
  }
}

/**
 * For the command's own process: a program that uses the API keeps its flags. Much expansion of macros
 * repays all that the optimizer can do.
 */
function tuneAsWorkGoesOn({ progressListeners, hotPrototypes }) {
  const groups = new Set([SHORT_RUN, SMALL_SPACE, FIRST_STRETCH]);
  let [pauses, size] = [0, 0];
  progressListeners.add((_activity, isExpanding) => {
    const count = groups.size;
    const becomesLong = isExpanding && groups.delete(SHORT_RUN);
    if (isExpanding || ++pauses >= FIRST_PAUSES) groups.delete(FIRST_STRETCH);
    if (groups.has(SMALL_SPACE) && (isExpanding || process.cpuUsage().user > SMALL_MICROSECONDS))
      groups.delete(SMALL_SPACE);
    const becomesLarge = v8.getHeapStatistics().used_heap_size > LARGE_RUNS[size]?.[0];
    if (becomesLarge) groups.add(LARGE_RUNS[size++][1]);
    if (becomesLarge || groups.size !== count) setFlags(Object.assign({}, ...groups));
    // A change to a prototype makes V8 drop the code that it has optimized for it, and start afresh.
    if (becomesLong) for (const prototype of hotPrototypes) prototype[Symbol('tuned')] = true;
  });
}

/** A function that reads a stretch of a file. What it gives holds only until it is called again. */
function readerOf(path) {
  const descriptor = openSync(path);
  return (position, length) => {
    if (length > scratch.length) scratch = Buffer.allocUnsafeSlow(2 * length);
    if (readSync(descriptor, scratch, 0, length, position) < length) throw new Error('cut short');
    return scratch.subarray(0, length);
  };
}

function cachedCode(key) {
  try {
    if (cache === undefined) {
      const read = readerOf(CACHE_PATH);
      const length = read(0, LENGTH_BYTES).readUInt32LE();
      cache = { read, index: JSON.parse(read(LENGTH_BYTES, length)), start: LENGTH_BYTES + length };
    }
    const place = cache?.index[key];
    return place && cache.read(cache.start + place[0], place[1]);
  } catch {
    cache = null;
    return undefined;
  }
}

/** The cache keeps a script's name, which therefore says nothing of where the package was built. */
function compile(key, name, source) {
  const options = { filename: `sidehead/${name}`, cachedData: cachedCode(key) };
  const script = withFlags(
    options.cachedData ? FIRST_FLAGS : flags,
    () => new Script(source, options),
  );
  record.scripts.set(key, script);
  return script.runInThisContext();
}

/** A part starts with its name, in a comment. */
function loadPart(index) {
  sources ??= readerOf(join(folder, 'parts.js'));
  const source = sources(STARTS[index], STARTS[index + 1] - STARTS[index]).latin1Slice();
  const define = compile(index, source.slice(2, source.indexOf('\n')), source);
  define(link, (values) => (parts[index] = values), bundledRequire, url);
  record.ready.push([index]);
  return parts[index];
}

/** A function or a value of another part. build/link writes the calls of this and its methods. */
function link(index, slot) {
  return (parts[index] ?? loadPart(index))(slot);
}

/** The values of a declaration that is carried out only now. */
link.late = (index, slot) => {
  const key = slot * STARTS.length + index;
  if (!lateValues.has(key)) {
    lateValues.set(key, link(index, slot)());
    record.ready.push([index, slot]);
  }
  return lateValues.get(key);
};

/** Stands for a function in a table, and loads it when it is called. */
link.whenCalled = (index, slot) => {
  let target;
  return function (...values) {
    return (target ??= link(index, slot)).apply(this, values);
  };
};

/** An array with at least the first `count` values of anything that can be iterated. */
link.first = (count, values) => {
  if (Array.isArray(values)) return values;
  const taken = [];
  for (const value of values) if (taken.push(value) >= count) break;
  return taken;
};

function loadLibrary(name, path, definitionOf) {
  if (!modules.has(name)) {
    const module = { exports: {} };
    const define = definitionOf(path, name);
    modules.set(name, module);
    define(module, module.exports, bundledRequire, path, dirname(path), url);
  }
  return modules.get(name).exports;
}

function compileLibrary(path, name) {
  const bytes = readerOf(path)(0, statSync(path).size);
  // A library's file has an assignment before its function.
  return compile(name, name, bytes.latin1Slice(bytes.indexOf('(')));
}

function unpack(path) {
  const source = bundledRequire('node:zlib').brotliDecompressSync(readFileSync(path)).toString();
  return new Script(source, { filename: path }).runInThisContext();
}

function packedPath(name) {
  const path = join(__dirname, 'packed', `${name}.br`);
  if (PACKED.test(name) && existsSync(path)) return path;
  throw new Error(`Cannot find module '${name}'`);
}

function bundledRequire(name) {
  const file = LIBRARIES.get(name);
  if (file) return loadLibrary(file, join(__dirname, 'libraries', file), compileLibrary);
  if (PACKED.test(name)) return loadLibrary(name, packedPath(name), unpack);
  // The sources load heavy libraries through `createRequire`, and must get the bundled ones.
  if (name === 'node:module') return { createRequire: () => bundledRequire };
  if (!modules.has(name)) modules.set(name, { exports: withFlags({}, () => require(name)) });
  return modules.get(name).exports;
}

bundledRequire.resolve = packedPath;

/** Gives one of the modules that the build names as entries. */
const load = (file) => ENTRIES[file](link);

/** Runs the command, or one of its threads. */
function start(file) {
  setFlags(FIRST_FLAGS);
  tuneAsWorkGoesOn(load('progress.ts'));
  load(file);
}

/** The code that V8 has compiled so far for a script, as the cache must hold it. */
const codeOf = (script) => withFlags(FIRST_FLAGS, () => script.createCachedData());

module.exports = { start, load, bundledRequire, record, codeOf, CACHE_PATH, LENGTH_BYTES };
