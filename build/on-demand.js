// A file named on-demand.ts imports modules only to hand them out: `import * as x` and `() => x`.
// In the command, each such module is a chunk of its own, required when the function is first called.
import { readFileSync } from 'node:fs';

const NAMESPACE_IMPORT = /^import \* as (\w+) from ('[^']+');$/gm;
/** esbuild splits at an `import()`; this marks those that are to become a `require`. */
export const MARK = 'requireAtOnce';
const MARKED_IMPORT = new RegExp(`${MARK}\\(import\\(("[^"]+")\\)\\)`, 'g');

function deferred(source, path) {
  let result = source.replace(NAMESPACE_IMPORT, 'import type * as $1 from $2;');
  for (const [, name, from] of source.matchAll(NAMESPACE_IMPORT)) {
    const thunk = new RegExp(`=>\\s*${name}(?=\\s*[,;)}\\]])`, 'g');
    if (!thunk.test(result)) throw new Error(`${path}: ${name} must be used as "() => ${name}"`);
    result = result.replace(thunk, `=> ${MARK}(import(${from}))`);
  }
  return result;
}

export const onDemand = {
  name: 'on-demand',
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\]on-demand\.ts$/ }, ({ path }) => ({
      contents: deferred(readFileSync(path, 'utf8'), path),
      loader: 'ts',
    }));
  },
};

export function requiredOnDemand(chunk) {
  return chunk.replace(MARKED_IMPORT, 'require($1)');
}
