import type { SearchEntry } from './entries.ts';

/** Lower case without accents, with every character at the offset that it had. */
export function fold(text: string): string {
  return text
    .replace(/[\u00c0-\u024f]/g, (letter) => letter.normalize('NFD').charAt(0))
    .toLowerCase()
    .replace(/[‘’]/g, "'");
}

export function wordsOf(query: string): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}

interface Folded {
  entry: SearchEntry;
  title: string;
  text: string;
}

/** The title without what a reader would not type: a number, a backslash or a namespace. */
function coreOf(title: string): string {
  return title.replace(/^[\d.]+ |^\\|^.*::|\(\w+\)$/g, '');
}

function score({ entry, title, text }: Folded, words: readonly string[]): number {
  if (!words.every((word) => title.includes(word) || text.includes(word))) return 0;
  const phrase = words.join(' ');
  const core = coreOf(title);
  // Among equal matches the shorter title is nearer, and a definition comes before its mention.
  const nearness = 1 / (title.length + (entry.kind?.startsWith('about') ? 1.5 : 1));
  if (title === phrase || core === phrase) return 6 + nearness;
  if (title.startsWith(phrase) || core.startsWith(phrase)) return 5 + nearness;
  if (words.every((word) => title.includes(word))) return 4 + nearness;
  return text.includes(phrase) ? 2 : 1;
}

/** Gives the entries that have every word of a query, best first. */
export function searcher(entries: readonly SearchEntry[]): (query: string) => SearchEntry[] {
  const folded = entries.map((entry) => ({
    entry,
    title: fold(entry.title),
    text: fold(entry.text),
  }));
  return (query) => {
    const words = wordsOf(query);
    if (words.length === 0) return [];
    return folded
      .map((one) => ({ entry: one.entry, score: score(one, words) }))
      .filter((hit) => hit.score > 0)
      .sort((a, b) => b.score - a.score)
      .map((hit) => hit.entry);
  };
}
