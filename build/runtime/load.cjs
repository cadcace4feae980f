// Loads the modules in dist/lib and dist/packed. V8's code cache spares each start from compiling.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** The build fills this in: the libraries that have a bundle of their own, and their files. */
const LIBRARIES = new Map(BUNDLED_LIBRARIES);
/** Hyphenation patterns and grammars, of which a document needs one or two. */
const PACKED = /^(?:hyphen\/patterns|@shikijs\/langs)\/[\w-]+(?:\.js)?$/;
/** A cache fits one build of Node. With any other, the source is compiled as usual. */
const CACHE_SUFFIX = `.${process.version}-${process.platform}-${process.arch}.cache`;
const folder = join(__dirname, 'lib');
/** Stands for `import.meta.url`, of which the modules use only the folder. */
const url = pathToFileURL(join(folder, 'api.js')).href;
const modules = new Map();
let setFlags;

/**
 * A command ends before V8's optimizer has repaid the work of inlining. Without it, hot code is
 * compiled in a third of the time, and so runs sooner. This is for the command's own process alone.
 */
function tuneForShortRuns() {
  setFlags = require('node:v8').setFlagsFromString;
  setFlags('--no-turbo-inlining');
}

/** V8 refuses a code cache, Node's own too, while a flag differs from when the cache was made. */
function withUsualFlags(work) {
  setFlags?.('--turbo-inlining');
  try {
    return work();
  } finally {
    setFlags?.('--no-turbo-inlining');
  }
}

function compile(path) {
  const cachedData = existsSync(path + CACHE_SUFFIX)
    ? readFileSync(path + CACHE_SUFFIX)
    : undefined;
  // The build writes only ASCII, which needs no decoding.
  const source = readFileSync(path, 'latin1');
  return withUsualFlags(() => new Script(source, { filename: path, cachedData }));
}

function unpack(path) {
  const source = bundledRequire('node:zlib').gunzipSync(readFileSync(path)).toString();
  return new Script(source, { filename: path });
}

function run(path, scriptOf) {
  let module = modules.get(path);
  if (!module) {
    modules.set(path, (module = { exports: {}, script: scriptOf(path) }));
    module.script.runInThisContext()(module, module.exports, bundledRequire, path, folder, url);
  }
  return module.exports;
}

function load(file) {
  return run(`${folder}/${file}`, compile);
}

function packedPath(name) {
  const path = join(__dirname, 'packed', `${name}.gz`);
  if (PACKED.test(name) && existsSync(path)) return path;
  throw new Error(`Cannot find module '${name}'`);
}

function bundledRequire(name) {
  if (name.startsWith('./')) return load(name.slice(2));
  if (LIBRARIES.has(name)) return load(LIBRARIES.get(name));
  if (PACKED.test(name)) return run(packedPath(name), unpack);
  // The sources load heavy libraries through `createRequire`, and must get the bundled ones.
  if (name === 'node:module') return { createRequire: () => bundledRequire };
  return withUsualFlags(() => require(name));
}

bundledRequire.resolve = packedPath;

module.exports = { load, bundledRequire, tuneForShortRuns, modules, CACHE_SUFFIX };
