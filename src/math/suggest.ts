// KaTeX does not list its commands, so the names near a misspelt one are tried on it.
import type { VFile } from 'vfile';
import { neighbours, Suggestions } from '../messages/spelling.ts';

const MOST_SUGGESTIONS = 20;

const suggestions = new WeakMap<VFile, Suggestions>();

/** A known command that `name` may be a misspelling of. */
export function suggestCommand(
  name: string,
  isKnown: (name: string) => boolean,
  file: VFile,
): string | undefined {
  const known = suggestions.get(file) ?? new Suggestions(MOST_SUGGESTIONS);
  suggestions.set(file, known);
  return known.for(name, () => neighbours(name).find(isKnown));
}
