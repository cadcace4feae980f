// Loads the bundles in dist/lib. V8's code cache spares each start from compiling them again.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** The build fills this in: the libraries that have a bundle of their own, and their files. */
const LIBRARIES = new Map(BUNDLED_LIBRARIES);
const PARAMETERS = 'module, exports, require, __filename, __dirname, importMetaUrl, importModule';
const folder = join(__dirname, 'lib');
const modules = new Map();

/** A cache fits one build of Node. With any other, the source is compiled as usual. */
function cachePath(path) {
  return `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
}

function readCache(path) {
  try {
    return readFileSync(cachePath(path));
  } catch {
    return undefined;
  }
}

function load(file) {
  const path = join(folder, file);
  if (modules.has(path)) return modules.get(path).exports;
  const source = `(function (${PARAMETERS}) {${readFileSync(path, 'utf8')}\n})`;
  const script = new Script(source, { filename: path, cachedData: readCache(path) });
  const module = { exports: {}, script };
  modules.set(path, module);
  const url = pathToFileURL(path).href;
  const importModule = (name) => import(name);
  script.runInThisContext()(
    module,
    module.exports,
    bundledRequire,
    path,
    folder,
    url,
    importModule,
  );
  return module.exports;
}

function bundledRequire(name) {
  if (LIBRARIES.has(name)) return load(LIBRARIES.get(name));
  // The sources load heavy libraries through `createRequire`, and must get the bundled ones.
  if (name === 'node:module') return { createRequire: () => bundledRequire };
  return require(name);
}

bundledRequire.resolve = (name) =>
  LIBRARIES.has(name)
    ? join(folder, LIBRARIES.get(name))
    : require.resolve(name.replace(/^shiki\/langs\/(.+)\.mjs$/, '@shikijs/langs/$1'));

module.exports = { load, modules, cachePath };
