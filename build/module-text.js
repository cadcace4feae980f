// The form in which runtime/load.cjs takes a library: one function expression, in ASCII.
const PARAMETERS = 'module,exports,require,__filename,__dirname,importMetaUrl';
/** Before a library's function, so that its file is also a module that Node and bundlers can load. */
export const EXPORTED = 'module.exports=';

/** esbuild escapes all but what is in regular expressions and comments. */
function escaped(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function asAscii(code) {
  if (/(?<!\\)(?:\\\\)*\\[^\0-\x7f]/.test(code)) throw new Error('cannot escape a character');
  return code.replace(/[^\0-\x7f]/g, escaped);
}

export function moduleText(commonJs) {
  return `(function(${PARAMETERS}){${asAscii(commonJs)}\n})`;
}
