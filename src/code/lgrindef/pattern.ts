// The regular expressions of an lgrindef. A pattern is matched at every place of a text at once,
// from its last item to its first, so the time is the text's length times the pattern's.

export type Item =
  | { type: 'literal'; text: string }
  | { type: 'lineStart' | 'lineEnd' | 'delimiter' | 'anything' | 'name' | 'unescaped' }
  | { type: 'optional'; item: Item }
  | { type: 'sequence' | 'choice'; items: Item[] };

export const LONGEST_PATTERN = 300;
/** The text is matched in stretches of whole lines of about this length, to save memory. */
const STRETCH = 1 << 15;
const FAILS = -1;
const NO_NAME = -2;

const SYMBOLS = new Map<string, Item>([
  ['^', { type: 'lineStart' }],
  ['$', { type: 'lineEnd' }],
  ['\\d', { type: 'delimiter' }],
  ['\\a', { type: 'anything' }],
  ['\\p', { type: 'name' }],
  ['\\e', { type: 'unescaped' }],
]);
const OPERATORS = new Set(['(', ')', '|', '?']);
const CONTROLS = new Map([['\\t', '\t']]);

/** Real files leave parentheses unbalanced, so every text is taken for some pattern. */
export function parsePattern(source: string): Item {
  const parts = source.match(/\\?[^]/g) ?? [];
  let at = 0;

  function item(): Item {
    const first = parts[at++] ?? '';
    let found = first === '(' ? sequence(true) : SYMBOLS.get(first);
    if (!found) {
      let text = CONTROLS.get(first) ?? first.slice(-1);
      for (let part = parts[at]; part && !OPERATORS.has(part) && !SYMBOLS.has(part);) {
        text += CONTROLS.get(part) ?? part.slice(-1);
        part = parts[++at];
      }
      found = { type: 'literal', text };
    }
    for (; parts[at] === '?'; at++) found = { type: 'optional', item: found };
    return found;
  }

  function sequence(inGroup: boolean): Item {
    const items: Item[] = [];
    while (at < parts.length && !(inGroup && parts[at] === ')')) {
      const choices = [item()];
      while (parts[at] === '|' && ++at < parts.length && parts[at] !== ')') choices.push(item());
      items.push({ type: 'choice', items: choices });
    }
    at++;
    return { type: 'sequence', items };
  }

  return sequence(false);
}

export interface Alphabet {
  ignoreCase: boolean;
  isNamePart(character: string): boolean;
}

/** Lower case of the same length, so that offsets hold. */
export function foldCase(text: string): string {
  return text.replace(/[^İ]+/g, (part) => part.toLowerCase());
}

/** For each offset, what matching from there gives, or FAILS. */
type Outcomes = Int32Array;

/** Matches within whole lines. The outcome is the match's end, or where its `\p` starts. */
function outcomes(pattern: Item, text: string, alphabet: Alphabet, wantName: boolean): Outcomes {
  const size = text.length + 1;
  const startsLine = (at: number): boolean => at === 0 || text[at - 1] === '\n';
  const endsLine = (at: number): boolean => at === text.length || text[at] === '\n';

  function before(item: Item, rest: Outcomes): Outcomes {
    if (item.type === 'sequence') return item.items.reduceRight((r, part) => before(part, r), rest);
    if (item.type === 'optional') return firstOf(before(item.item, rest), rest);
    if (item.type === 'choice') {
      return item.items
        .slice(1)
        .reduce(
          (found, choice) => firstOf(found, before(choice, rest)),
          before(item.items[0] as Item, rest),
        );
    }
    const result = new Int32Array(size).fill(FAILS);
    if (item.type === 'literal') {
      const word = alphabet.ignoreCase ? foldCase(item.text) : item.text;
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        result[at] = rest[at + word.length] as number;
      }
    } else if (item.type === 'unescaped') {
      for (let at = 0, escaped = false; at < size; at++) {
        if (!escaped) result[at] = rest[at] as number;
        escaped = !escaped && text[at] === '\\';
      }
    } else fillFromEnd(item.type, result, rest);
    return result;
  }

  function fillFromEnd(type: Item['type'], result: Outcomes, rest: Outcomes): void {
    // The end of the run of blanks, or of the name, that `at` is in.
    let runEnd = text.length;
    for (let at = text.length; at >= 0; at--) {
      const here = rest[at] as number;
      if (type === 'lineStart' || type === 'lineEnd') {
        if (type === 'lineStart' ? startsLine(at) : endsLine(at)) result[at] = here;
      } else if (type === 'anything') {
        result[at] = here !== FAILS || endsLine(at) ? here : (result[at + 1] as number);
      } else if (type === 'delimiter') {
        if (text[at] !== ' ' && text[at] !== '\t') runEnd = at;
        if (runEnd > at || startsLine(at) || endsLine(at)) result[at] = rest[runEnd] as number;
      } else if (at === text.length || !alphabet.isNamePart(text[at] as string)) runEnd = at;
      else if (rest[runEnd] !== FAILS) result[at] = wantName ? at : (rest[runEnd] as number);
    }
  }

  const ends = new Int32Array(size);
  return before(pattern, wantName ? ends.fill(NO_NAME) : ends.map((_, at) => at));
}

function firstOf(preferred: Outcomes, other: Outcomes): Outcomes {
  return preferred.map((outcome, at) => (outcome === FAILS ? (other[at] as number) : outcome));
}

/** One pattern's matches in one text, for a reader that goes through it in order. */
export class Matches {
  private readonly pattern: Item;
  private readonly text: string;
  private readonly alphabet: Alphabet;
  private start = 0;
  private end = -1;
  private ends: Outcomes | undefined;
  private names: Outcomes | undefined;

  constructor(pattern: Item, text: string, alphabet: Alphabet) {
    this.pattern = pattern;
    this.text = text;
    this.alphabet = alphabet;
  }

  /** The end of the match that starts at `at`, or -1. */
  endAt(at: number): number {
    this.moveTo(at);
    return this.absolute((this.ends ??= this.match(false))[at - this.start]);
  }

  /** Where `\p` starts in the match at `at`, or -1. */
  nameAt(at: number): number {
    this.moveTo(at);
    return this.absolute((this.names ??= this.match(true))[at - this.start]);
  }

  /** The start of the first match from `from` to `to`, or -1. */
  search(from: number, to: number): number {
    for (let at = from; at <= to; at++) if (this.endAt(at) >= 0) return at;
    return -1;
  }

  private absolute(outcome: number | undefined): number {
    return outcome === undefined || outcome < 0 ? -1 : outcome + this.start;
  }

  private moveTo(at: number): void {
    if (at >= this.start && at <= this.end) return;
    this.start = at === 0 ? 0 : this.text.lastIndexOf('\n', at - 1) + 1;
    const lineEnd = this.text.indexOf('\n', at + STRETCH);
    this.end = lineEnd < 0 ? this.text.length : lineEnd;
    this.ends = this.names = undefined;
  }

  private match(wantName: boolean): Outcomes {
    const stretch = this.text.slice(this.start, this.end);
    const text = this.alphabet.ignoreCase ? foldCase(stretch) : stretch;
    return outcomes(this.pattern, text, this.alphabet, wantName);
  }
}
