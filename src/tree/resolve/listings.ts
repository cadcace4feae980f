import type { VFile } from 'vfile';
import { highlight } from '../../code/highlight.ts';
import type { Code, Listing } from '../types.ts';
import type { Survey } from './survey.ts';

function listingOf({ value, lang, size, showSpaces, position }: Code): Listing {
  return {
    type: 'listing',
    role: 'example',
    lang: lang as string,
    ...(size !== undefined && { size }),
    ...(showSpaces && { showSpaces }),
    ...(position && { position }),
    children: value.split('\n').map((line) => ({ type: 'codeLine', value: line })),
  };
}

/** Turns verbatim text that has a language into listings, and highlights every listing. */
export async function highlightListings(found: Survey, file: VFile): Promise<void> {
  for (const verbatim of found.verbatims) {
    const node = listingOf(verbatim.node);
    verbatim.siblings[verbatim.index] = node;
    found.listings.push({ ...verbatim, node, host: node });
  }
  for (const { node } of found.listings) await highlight(node, file);
}
