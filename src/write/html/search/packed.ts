// A site's search entries, as the scripts that carry them. A page opened from a file may not fetch.
import type { SearchEntry } from './entries.ts';

/** The names under which the scripts leave their data in `window`. */
export const ENTRIES = 'sideheadSearch';
export const CODE_TEXTS = 'sideheadSearchCode';

export interface PackedEntries {
  /** Each page's address and title, and its entries as fragment, title, kind and text. */
  pages: [string, string, [string, string, string, string][]][];
  /** The script with the whole text of each entry that was cut short, by the entry's place. */
  more?: string;
}

export function unpack({ pages }: PackedEntries): SearchEntry[] {
  let last = '';
  return pages.flatMap(([path, page, entries]) =>
    entries.map(([fragment, title, kind, text]) => ({
      url: path + fragment,
      title,
      kind: kind || undefined,
      page,
      // A variant has the text of its function.
      text: kind === 'about variant' ? last : (last = text),
    })),
  );
}
