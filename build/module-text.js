// The form in which runtime/load.cjs takes a module: one function expression, in ASCII.
const PARAMETERS = 'module,exports,require,__filename,__dirname,importMetaUrl';
/** Before a library's function, so that its file is also a module that Node and bundlers can load. */
export const EXPORTED = 'module.exports=';

/** esbuild escapes all but what is in regular expressions and comments. */
function escaped(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function moduleText(commonJs) {
  if (/(?<!\\)(?:\\\\)*\\[^\0-\x7f]/.test(commonJs)) throw new Error('cannot escape a character');
  return `(function(${PARAMETERS}){${commonJs.replace(/[^\0-\x7f]/g, escaped)}\n})`;
}

const DEFAULT_IMPORT = /^import (?:(\w+)|\{ default as (\w+) \}) from ("node:[^"]+");$/gm;
const IMPORT = /^import (?:\{([^}]*)\} from )?("[^"]+");$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;
const LATER_IMPORT = /\bimport\(("[^"]+")\)/g;

/**
 * esbuild splits code only into ES modules, which V8 cannot cache for us. Its own conversion would
 * make each use of an import a call to a getter; this one copies the values, so none may change.
 */
export function asCommonJs(chunk) {
  const body = chunk
    .replace(DEFAULT_IMPORT, 'const $1$2 = require($3);')
    .replace(IMPORT, (_, names = '', from) => {
      return `const {${names.replaceAll(' as ', ': ')}} = require(${from});`;
    })
    .replace(
      EXPORT,
      (_, names) => `module.exports = {${names.replace(/(\S+) as (\w+)/g, '$2: $1')}};`,
    )
    .replace(LATER_IMPORT, 'Promise.resolve().then(() => require($1))');
  const left = /^(?:import|export)\b.*/m.exec(body);
  if (left) throw new Error(`only named imports and exports can be bundled: ${left[0]}`);
  return `"use strict";\n${body}`;
}
