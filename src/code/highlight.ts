import type { VFile } from 'vfile';
import type { Listing } from '../tree/types.ts';
import { distributeSpans, textOf } from './analysis.ts';
import { lexTcl } from './tcl/lexer.ts';
import { lexTex } from './tex-lexer.ts';

/** Gives the lines of a listing their spans, unless one of them has some. */
export async function highlight(listing: Listing, _file: VFile): Promise<void> {
  const lines = listing.children;
  if (lines.some((line) => line.spans)) return;
  if (listing.lang === 'tcl') distributeSpans(lines, lexTcl(textOf(lines)).spans);
  if (listing.lang === 'tex') distributeSpans(lines, lexTex(textOf(lines)));
}
