// KaTeX does not list its commands, so the names near a misspelt one are tried on it.
import type { VFile } from 'vfile';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** After this many, a document is using a package we lack, not misspelling. */
const MOST_SUGGESTIONS = 20;

const suggestions = new WeakMap<VFile, Map<string, string | undefined>>();

/** Every name one slip away, the likeliest slips first. */
function neighbours(name: string): string[] {
  const atEach = (edit: (head: string, tail: string) => string | string[]): string[] =>
    [...name, ''].flatMap((_, i) => edit(name.slice(0, i), name.slice(i)));
  return [
    ...atEach((head, tail) => head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2)),
    ...atEach((head, tail) => head + tail.slice(1)),
    ...atEach((head, tail) => LETTERS.map((letter) => head + letter + tail)),
    ...atEach((head, tail) => LETTERS.map((letter) => head + letter + tail.slice(1))),
  ];
}

/** A known command that `name` may be a misspelling of. */
export function suggestCommand(
  name: string,
  isKnown: (name: string) => boolean,
  file: VFile,
): string | undefined {
  const known = suggestions.get(file) ?? new Map<string, string | undefined>();
  suggestions.set(file, known);
  if (!known.has(name) && known.size < MOST_SUGGESTIONS) {
    known.set(name, neighbours(name).find(isKnown));
  }
  return known.get(name);
}
