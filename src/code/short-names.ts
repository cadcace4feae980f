/** A listing's `lang` may be one of shiki's short names, which the tree keeps as it was given. */
const FULL_NAMES = new Map([
  ['cs', 'csharp'],
  ['erl', 'erlang'],
  ['hs', 'haskell'],
  ['jl', 'julia'],
  ['kt', 'kotlin'],
  ['kts', 'kotlin'],
  ['makefile', 'make'],
  ['rb', 'ruby'],
]);

/** The one name by which rules know a language. */
export const fullName = (lang = ''): string => FULL_NAMES.get(lang) ?? lang;
