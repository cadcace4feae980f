import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import type { Listing, Span } from '../tree/types.ts';
import { distributeSpans, textOf } from './analysis.ts';
import { lexTcl } from './tcl/lexer.ts';
import { lexTex } from './tex-lexer.ts';

async function spansOf(listing: Listing, name: string, file: VFile): Promise<Span[]> {
  const text = textOf(listing.children);
  // Literate sources need no more than these two, so the rest is loaded on demand.
  if (name === 'tcl') return lexTcl(text).spans;
  if (name === 'tex') return lexTex(text);
  const { languageNamed } = await import('./languages.ts');
  const language = languageNamed(name, text);
  if (!language) {
    report(file, 'unhighlighted-language', { name }, listing.position);
    return [];
  }
  listing.lang = language;
  const { loadLexer } = await import('./lexers.ts');
  return (await loadLexer(language))(text).spans;
}

/** Gives the lines of a listing their spans, unless one has some, and `lang` its usual name. */
export async function highlight(listing: Listing, file: VFile): Promise<void> {
  const lines = listing.children;
  if (!listing.lang || lines.some((line) => line.spans)) return;
  distributeSpans(lines, await spansOf(listing, listing.lang, file));
}
