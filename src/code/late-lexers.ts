// Readers are synchronous and shiki's lexers load late, so a reader asks, and is run again.
import type { VFile } from 'vfile';
import type { Lexer } from './analysis.ts';

/** By language. One that was asked for and is not loaded yet has no value. */
type LateLexers = Map<string, Lexer | undefined>;

const byFile = new WeakMap<VFile, LateLexers>();

export function lateLexers(file: VFile): LateLexers {
  let lexers = byFile.get(file);
  if (!lexers) byFile.set(file, (lexers = new Map()));
  return lexers;
}

/** Loads the lexers that the reading of a file asked for. False if there were none. */
export async function loadLateLexers(file: VFile): Promise<boolean> {
  const lexers = lateLexers(file);
  const wanted = [...lexers.keys()].filter((language) => !lexers.get(language));
  for (const language of wanted)
    lexers.set(language, await (await import('./lexers.ts')).loadLexer(language));
  return wanted.length > 0;
}
