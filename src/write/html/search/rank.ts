import { familyOf, isInternalName } from '../../../tree/resolve/families.ts';
import { isDescription, isPage, isVariant, type SearchEntry } from './entries.ts';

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

export interface Hit {
  entry: SearchEntry;
  /** What to mark in it: the query's words, or those that they were taken for. */
  words: string[];
  /** It matches only with a slip forgiven. */
  isNear: boolean;
}

interface Folded {
  entry: SearchEntry;
  title: string;
  /** The title without what a reader would not type: a number, backslash, namespace or signature. */
  core: string;
  text: string;
  /** Among equal matches, what a user of the package wants comes first. */
  standing: number;
  isInternal: boolean;
}

const MATCH = { whole: 60, start: 50, inTitle: 40, phrase: 20, words: 10 };
/** Code ranks below every description whose name holds the query. */
const STANDING = { page: 6, description: 4, heading: 2, code: 0, describedCode: -18 };
const INTERNAL_PENALTY = 19;
const PURPOSE_LENGTH = 40;
/** One letter is in every text. */
const SHORTEST_IN_TEXT = 2;
/** Shorter words are one slip away from too many others. */
const SHORTEST_FORGIVEN = 4;
const LONGEST_FORGIVEN = 60;

function standingOf(entry: SearchEntry, described: ReadonlySet<string>): number {
  if (isPage(entry)) return STANDING.page;
  if (isDescription(entry)) return STANDING.description;
  if (entry.kind === undefined) return STANDING.heading;
  return described.has(familyOf(entry.title)) ? STANDING.describedCode : STANDING.code;
}

function matchOf(
  { entry, title, core, text }: Folded,
  words: readonly string[],
  phrase: string,
): number {
  const bare = phrase[0] === '\\' && title[0] === '\\' ? phrase.slice(1) : phrase;
  if (words.every((word) => title.includes(word))) {
    if (title === phrase || core === bare || title === `\\${phrase}`) return MATCH.whole;
    return title.startsWith(phrase) || core.startsWith(bare) ? MATCH.start : MATCH.inTitle;
  }
  if (phrase.length < SHORTEST_IN_TEXT && phrase < '\x80') return 0;
  if (!words.every((word) => title.includes(word) || text.includes(word))) return 0;
  // A package's text starts with its purpose, which is as good as its name.
  if (
    entry.kind === 'package' &&
    words.every((word) => text.lastIndexOf(word, PURPOSE_LENGTH) >= 0)
  )
    return MATCH.inTitle;
  return text.includes(phrase) ? MATCH.phrase : MATCH.words;
}

/** Matches the word with one letter added, dropped, changed or swapped with the next. */
function slipPattern(word: string): RegExp {
  const letters = Array.from(word, (letter) => letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
  const edit = (at: number, count: number, ...put: string[]): string =>
    letters.toSpliced(at, count, ...put).join('');
  const each = (make: (at: number) => string): string[] => letters.map((_, at) => make(at));
  const swaps = each((at) => edit(at, 2, letters[at + 1] ?? '', letters[at] ?? '')).slice(0, -1);
  const additions = each((at) => edit(at, 0, '\\S')).slice(1);
  const changes = each((at) => edit(at, 1, '\\S?'));
  return new RegExp([...swaps, ...additions, ...changes].join('|'));
}

/** The words of the texts that `word` may be a slip for, the commonest and longest first. */
function corrections(word: string, texts: readonly string[]): string[] {
  if (word.length < SHORTEST_FORGIVEN || word.length > LONGEST_FORGIVEN) return [];
  // One slip leaves the start or the end as it is, and looking for those is much the faster.
  const half = (word.length - 1) >> 1;
  const [start, end] = [word.slice(0, half), word.slice(-half)];
  const pattern = slipPattern(word);
  const counts = new Map<string, number>();
  for (const text of texts) {
    const found = (text.includes(start) || text.includes(end)) && pattern.exec(text)?.[0];
    if (found) counts.set(found, (counts.get(found) ?? 0) + 1);
  }
  return [...counts]
    .sort(([a, times], [b, others]) => b.length - a.length || others - times)
    .map(([found]) => found);
}

const MOST_CORRECTIONS = 4;

/** Gives the entries that have every word of a query, best first. Failing that, it forgives a slip. */
export function searcher(entries: readonly SearchEntry[]): (query: string) => Hit[] {
  const described = new Set(entries.filter(isDescription).map(({ title }) => familyOf(title)));
  const all = entries.map((entry): Folded => {
    const title = fold(entry.title);
    return {
      entry,
      title,
      core: familyOf(title).replace(/^[\d.]+ |^\\|^.*::|\(\w+\)$/g, ''),
      text: isVariant(entry) ? '' : fold(entry.text),
      standing: standingOf(entry, described),
      isInternal: isInternalName(title) && !described.has(familyOf(entry.title)),
    };
  });
  const titles = all.map(({ title }) => title);

  function scored(words: string[], query: string, isNear: boolean): (Hit & { score: number })[] {
    const phrase = words.join(' ');
    const penalty = /__|@/.test(phrase) ? 0 : INTERNAL_PENALTY;
    const hits = [];
    for (const one of all) {
      // A variant is listed only for a reader who types its signature.
      if (isVariant(one.entry) && !(phrase.includes(':') && one.title.includes(phrase))) continue;
      const match = matchOf(one, words, phrase);
      if (match === 0) continue;
      // `:NV` is not `:Nv`; and of two names that hold the query, the shorter is nearer.
      const nearness =
        match < MATCH.inTitle
          ? 0
          : Number(one.entry.title.includes(query)) + 1 / (one.core.length + 1);
      const standing = one.standing - (one.isInternal ? penalty : 0);
      const score = match + nearness + (match < MATCH.inTitle ? standing / 4 : standing);
      hits.push({ entry: one.entry, words, isNear, score });
    }
    return hits;
  }

  function forgiven(words: string[], query: string): (Hit & { score: number })[] {
    const isKnown = (word: string): boolean =>
      all.some(({ title, text }) => title.includes(word) || text.includes(word));
    const at = words.findIndex((word) => !isKnown(word));
    const word = words[at] ?? '';
    let meant = corrections(word, titles);
    if (meant.length === 0)
      meant = corrections(
        word,
        all.map(({ text }) => text),
      );
    return meant
      .slice(0, MOST_CORRECTIONS)
      .flatMap((correction) => scored(words.with(at, correction), query, true));
  }

  return (typed) => {
    const query = typed.trim();
    const words = wordsOf(query);
    if (words.length === 0) return [];
    const exact = scored(words, query, false);
    const hits = exact.length > 0 ? exact : forgiven(words, query);
    // The code of a function's variants lies together, so the best stands for all.
    const seen = new Set<string>();
    return hits
      .sort((a, b) => b.score - a.score)
      .filter(({ entry }) => {
        const family = isDescription(entry) ? entry.title : familyOf(entry.title);
        const key = family === entry.title ? entry.url : `${family} ${entry.page}`;
        return !seen.has(key) && seen.add(key);
      });
  };
}
