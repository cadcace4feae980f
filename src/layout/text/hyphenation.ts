import { createRequire } from 'node:module';

type Hyphenator = (word: string) => string;

interface Language {
  hyphenate: Hyphenator | undefined;
  /** The fewest letters that may go to the next line. */
  rightMinimum: number;
  known: Map<string, number[]>;
}

/** The pattern files whose names are not a language's tag. */
const PATTERN_NAMES = new Map([
  ['en', 'en-us'],
  // The Latin words in such a text are mostly English.
  ['zh', 'en-us'],
  ['ja', 'en-us'],
  ['ko', 'en-us'],
  ['de', 'de-1996'],
  ['el', 'el-monoton'],
  ['mn', 'mn-cyrl'],
  ['sr', 'sr-cyrl'],
]);
const LEFT_MINIMUM = 2;
const SOFT_HYPHEN = '\u00ad';
const languages = new Map<string, Language>();

function loadPatterns(tag: string): Hyphenator | undefined {
  if (!/^[a-z]{2,3}(-[a-z\d]{1,8}){0,3}$/.test(tag)) return undefined;
  const load = createRequire(import.meta.url);
  for (const name of [tag, tag.split('-')[0] as string]) {
    let patterns: unknown;
    try {
      patterns = load(`hyphen/patterns/${PATTERN_NAMES.get(name) ?? name}.js`);
    } catch {
      continue;
    }
    const create = load('hyphen/hyphen.js') as (patterns: unknown, options: object) => Hyphenator;
    return create(patterns, { html: false });
  }
  return undefined;
}

function languageOf(tag: string): Language {
  let language = languages.get(tag);
  if (!language) {
    const name = tag.toLowerCase();
    const rightMinimum = /^(en|fr|zh|ja|ko)\b/.test(name) ? 3 : 2;
    language = { hyphenate: loadPatterns(name), rightMinimum, known: new Map() };
    languages.set(tag, language);
  }
  return language;
}

/** The offsets at which a word of letters may be hyphenated. None in an unknown language. */
export function hyphenationPoints(letters: string, tag: string): readonly number[] {
  const { hyphenate, rightMinimum, known } = languageOf(tag);
  let points = known.get(letters);
  if (!points) {
    let offset = 0;
    points = (hyphenate?.(letters).split(SOFT_HYPHEN) ?? [])
      .map((syllable) => (offset += syllable.length))
      .filter((point) => point >= LEFT_MINIMUM && point <= letters.length - rightMinimum);
    known.set(letters, points);
  }
  return points;
}
