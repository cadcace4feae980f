import { unicodePattern } from '../../unicode-pattern.ts';
import { plainText } from '../plain-text.ts';
import type { Definition, Description, Listing, Manpage, Target } from '../types.ts';
import { qualifiedName } from './names.ts';
import type { Survey } from './survey.ts';

const LONGEST_ID = 80;
const NOT_IN_TITLE_ID = unicodePattern(String.raw`[^\p{L}\p{M}\p{N}\s_-]`, 'g');
const BETWEEN_WORDS = unicodePattern(String.raw`[^\p{L}\p{M}\p{N}@_:.]+`);

function shortened(text: string): string {
  return text.slice(0, LONGEST_ID).replace(/[\ud800-\udbff]$/, '');
}

/** A title's id as GitHub forms it, so that the links in a Markdown file keep working. */
export function titleId(title: string): string {
  const kept = title.toLowerCase().replace(NOT_IN_TITLE_ID(title), '');
  return shortened(kept.trim().replace(/\s/g, '-'));
}

/** A name's id keeps its case and the signs that tell names apart: `@`, `_`, `:` and `.`. */
export function nameId(name: string): string {
  const words = name.split(BETWEEN_WORDS(name)).filter(Boolean);
  if (words.length > 0) return shortened(words.join('-'));
  const signs = Array.from(name.replace(/^\\(?=.)/, ''), (sign) => sign.codePointAt(0));
  return shortened(signs.map((code) => `u${code?.toString(16)}`).join('-'));
}

/** Hands out ids. The first to ask for one gets it; the next get `-1`, `-2` and so on after it. */
export class Ids {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();

  has(id: string): boolean {
    return this.taken.has(id);
  }

  /** The node's id, which is made from `wanted` if it has none yet. */
  of(node: Target, wanted: string): string {
    return (node.id ??= this.claim(wanted || 'section'));
  }

  claim(wanted: string): string {
    let id = wanted;
    if (this.taken.has(id)) {
      let repeat = this.repeats.get(wanted) ?? 0;
      do id = `${wanted}-${++repeat}`;
      while (this.taken.has(id));
      this.repeats.set(wanted, repeat);
    }
    this.taken.add(id);
    return id;
  }
}

function elementId(node: Definition | Description): string {
  return `${nameId(node.kind)}-${nameId(qualifiedName(node))}`;
}

function identifyLines(listings: readonly Listing[], ids: Ids): void {
  const files = new Set(listings.map((listing) => listing.file));
  for (const { file, numbering, children } of listings) {
    const prefix = file !== undefined && files.size > 1 ? `${nameId(file)}-L` : 'L';
    for (const [index, line] of children.entries()) {
      if (numbering ? line.number !== undefined : line.procedure !== undefined) {
        ids.of(line, `${prefix}${line.number ?? index + 1}`);
      }
    }
  }
}

/** Ids come from names, not positions, so that a link outlives edits elsewhere in the document. */
export function assignIds(found: Survey): Ids {
  const ids = new Ids();
  const on = (page: Manpage | undefined, id: string): string =>
    page && found.pages.length > 1 ? `${page.id}-${id}` : id;
  const pageId = (page: Manpage): string => ids.of(page, nameId(page.module));

  for (const node of new Set(found.identified)) node.id = ids.claim(node.id || 'section');
  found.pages.forEach(pageId);
  for (const { node, page } of found.sideSections) {
    ids.of(node, on(page, titleId(plainText(node.children.slice(0, 1)))));
  }
  for (const { node, page } of found.outline) ids.of(node, on(page, titleId(plainText(node))));
  for (const { node, page } of found.signatures) ids.of(node, on(page, nameId(node.name)));
  for (const node of found.definitions) ids.of(node, elementId(node));
  for (const node of found.descriptions) ids.of(node, `about-${elementId(node)}`);

  // Examples come last: their numbers start again, and must not displace the program's.
  const listings = found.listings.map(({ node }) => node);
  const isExample = (listing: Listing): boolean => listing.role === 'example';
  identifyLines(
    listings.filter((listing) => !isExample(listing)),
    ids,
  );
  identifyLines(listings.filter(isExample), ids);
  return ids;
}
