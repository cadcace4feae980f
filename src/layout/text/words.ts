import { advance } from '../../progress.ts';
import type { Points, Position } from '../../tree/types.ts';
import { WIDE } from '../../tree/wide-characters.ts';
import { unicodePattern } from '../../unicode-pattern.ts';
import { FIXED_SPACES } from '../fonts/sized-font.ts';
import type { Font } from '../fonts/types.ts';
import type { Style } from '../scope.ts';
import {
  FORBIDDEN,
  fixedWord,
  gap,
  isForced,
  isUnseen,
  kern,
  penalty,
  word,
  type Breakpoint,
  type Gap,
  type Item,
  type Word,
} from './items.ts';
import { glueBetween, narrowEdge, trimmedWord, wideEdge, type Edge } from './wide-text.ts';

const HYPHEN_PENALTY = 50;
const MOST_OVERLAP: Points = 12;
const AFTER_OVERLAP: Points = 3;
const SCRIPT_SPACE: Points = 0.5;
const NORMAL_FACTOR = 1000;
const AFTER_CAPITAL = 999;
const SPACE_FACTORS = new Map([
  ['.', 3000],
  ['?', 3000],
  ['!', 3000],
  [':', 2000],
  [';', 1500],
  [',', 1250],
]);
const TRANSPARENT = ')]\'"’”';

/** Whatever interrupts a word: spaces, invisible controls, and dashes. */
const INTERRUPTION = unicodePattern(
  String.raw`[ \t\n\r\u00a0\u00ad\u2002-\u2007\u2009-\u200c\u202f\u2060]|(?<=[\p{L}\d])-(?=\p{L}{2})|(?<=\S)[\u2013\u2014](?=[^\s\u2013\u2014])`,
  'g',
);

const WIDE_CHARACTER = new RegExp(`(${WIDE.source}[\\ufe00-\\ufe0f\\u{e0100}-\\u{e01ef}]?)`, 'u');

const wordSpaces = new WeakMap<Font, Map<number, Gap>>();

export function wordSpace(font: Font, factor = NORMAL_FACTOR): Gap {
  let byFactor = wordSpaces.get(font);
  if (!byFactor) wordSpaces.set(font, (byFactor = new Map()));
  let space = byFactor.get(factor);
  if (!space) {
    const scale = factor / NORMAL_FACTOR;
    const width = font.space + (scale >= 2 ? font.extraSpace : 0);
    space = {
      ...gap(width, 0, font.spaceStretch * scale, font.spaceShrink / scale),
      interword: true,
    };
    byFactor.set(factor, space);
  }
  return space;
}

export function discretionary(style: Style): Breakpoint {
  const mark = word(style.font.shape('-'), style, 'prose', true);
  return { kind: 'penalty', width: 0, cost: HYPHEN_PENALTY, mark, hyphenates: true };
}

function factorAfter(text: string, before: number): number {
  let end = text.length - 1;
  while (end >= 0 && TRANSPARENT.includes(text[end] as string)) end--;
  if (end < 0) return before;
  const last = text[end] as string;
  const factor = SPACE_FACTORS.get(last);
  if (factor === undefined) return last >= 'A' && last <= 'Z' ? AFTER_CAPITAL : NORMAL_FACTOR;
  const prior = text[end - 1];
  const afterCapital =
    prior === undefined ? before === AFTER_CAPITAL : prior >= 'A' && prior <= 'Z';
  return afterCapital ? NORMAL_FACTOR : factor;
}

/** Turns text into items, with TeX's space factors and italic corrections. */
export class ItemList {
  readonly items: Item[] = [];
  private factor = NORMAL_FACTOR;
  private correction: Points = 0;
  /** The last thing, if it is a wide character. */
  private wideEnd: Edge | undefined;
  /** The items up to here end in a space, or are none, if marks are not counted. */
  private marksEnd = 0;
  private readonly frenchSpacing: boolean;

  /** The room to the left of a line, and that since the last text. It is negative after a lap. */
  private readonly margin: Points;
  private blank: Points;

  constructor(frenchSpacing: boolean, margin: Points) {
    this.frenchSpacing = frenchSpacing;
    this.margin = this.blank = margin;
  }

  push(item: Item): void {
    if (!isUnseen(item)) {
      if (this.wideEnd)
        this.leaveWide(
          item.kind === 'word' ? item.shaped.text : item.kind === 'inset' ? 'a' : undefined,
        );
      this.settleCorrection();
      if (item.kind === 'word' || item.kind === 'inset') this.factor = NORMAL_FACTOR;
      if (item.kind === 'word') this.clearFor(0, 0);
      else if (item.kind === 'inset' && item.overhang) this.clearFor(...item.overhang);
      else if (isForced(item) || (item.kind === 'glue' && item.fill)) this.blank = this.margin;
      else this.blank += item.width;
    }
    this.items.push(item);
  }

  /** Adds a raised mark. It clears a slanted letter, and leaves a sentence's space as it is. */
  superior(mark: Item): void {
    this.correctItalic();
    this.settleCorrection();
    this.items.push(mark);
  }

  /** TeX's `\scriptspace`. */
  afterScript(): void {
    this.correction = SCRIPT_SPACE;
    this.settleCorrection();
  }

  /** Slanted type ends here: its last letter must not lean into what follows. */
  correctItalic(): void {
    const last = this.items.at(-1);
    if (last?.kind === 'word') this.correction = last.shaped.italicCorrection;
  }

  text(value: string, style: Style, where?: Position): void {
    if (!WIDE.test(value)) return this.narrowText(value, style, where);
    for (const part of value.split(WIDE_CHARACTER)) {
      if (WIDE.test(part)) this.wideCharacter(word(style.font.shape(part, where), style, 'fixed'));
      else if (part) this.narrowText(part, style, where);
    }
  }

  private wideCharacter(character: Word): void {
    advance(2);
    const edge = wideEdge(character);
    this.settleCorrection();
    const before = this.wideEnd ?? this.narrowEnd();
    if (before) this.items.push(glueBetween(before, edge));
    this.clearFor(0, 0);
    this.items.push(...trimmedWord(character, edge));
    this.factor = NORMAL_FACTOR;
    this.wideEnd = edge;
  }

  /** A box counts as a letter. Nothing after a space, or at the start. */
  private narrowEnd(): Edge | undefined {
    const last = this.items.findLast(
      (item) => !isUnseen(item) && !(item.kind === 'glue' && item.kept && !item.wordSpace),
    );
    if (last?.kind === 'inset') return narrowEdge('a');
    return last?.kind === 'word'
      ? narrowEdge(Array.from(last.shaped.text).at(-1) ?? 'a')
      : undefined;
  }

  /** What is not a wide character comes next: `text`, or without it a space or a break. */
  private leaveWide(text?: string): void {
    const [first = 'a'] = text ?? ' ';
    if (this.wideEnd && first !== ' ')
      this.items.push(glueBetween(this.wideEnd, narrowEdge(first)));
    this.wideEnd = undefined;
  }

  private narrowText(value: string, style: Style, where?: Position): void {
    if (this.wideEnd) this.leaveWide(value);
    if (value[0] === '.' || value[0] === ',') this.correction = 0;
    this.settleCorrection();
    const nature = style.font.choice.family === 'mono' ? 'code' : 'prose';
    let start = 0;
    let joins = false;
    const wordUpTo = (end: number): void => {
      if (end <= start) return;
      const text = value.slice(start, end);
      this.clearFor(0, 0);
      this.items.push(word(style.font.shape(text, where), style, nature, joins));
      if (!this.frenchSpacing) this.factor = factorAfter(text, this.factor);
    };
    const interruption = INTERRUPTION(value);
    interruption.lastIndex = 0;
    while (interruption.test(value)) {
      const end = interruption.lastIndex;
      const char = value[end - 1] as string;
      const dash = char === '-' || char === '–' || char === '—';
      // A break inside an option such as --dry-run would make its own hyphen doubtful.
      if (dash && (nature === 'code' || value[start] === '-')) continue;
      wordUpTo(dash ? end : end - 1);
      joins = dash || char === '\u00ad';
      start = end;
      if (dash) this.items.push({ ...penalty(HYPHEN_PENALTY), hyphenates: true });
      else this.separator(char, style);
    }
    wordUpTo(value.length);
  }

  /** Text whose every space is a glyph, and which breaks at one only if it must. */
  verbatim(value: string, style: Style, cost: number, where?: Position): void {
    for (const part of value.split(/([ \t\n\u00a0]+)/)) {
      if (part === '') continue;
      if (part.trim() === '') this.push(gap(style.font.space * part.length, cost));
      else this.push(word(style.font.shape(part, where), style, 'code'));
    }
  }

  symbol(text: string, style: Style): void {
    this.push(fixedWord(text, style));
  }

  private separator(char: string, style: Style): void {
    const { font } = style;
    if (char <= '\u00a0') this.blank += font.space;
    if (char <= ' ') this.space(font);
    else if (char === '\u00a0')
      this.items.push({ ...wordSpace(font), cost: FORBIDDEN, kept: true });
    else if (char === '\u00ad') this.items.push(discretionary(style));
    else if (char === '\u200b') this.items.push(penalty(0));
    else if (FIXED_SPACES.has(char))
      this.items.push(kern((FIXED_SPACES.get(char) ?? 0) * font.quad));
  }

  private space(font: Font): void {
    advance(2);
    const { items } = this;
    let last = items.length - 1;
    while (last >= this.marksEnd && isUnseen(items[last] as Item)) last--;
    // A mark between two spaces must not double them.
    const doubled =
      items.length > 0 &&
      (last < this.marksEnd || (last < items.length - 1 && items[last]?.kind === 'glue'));
    if (doubled) this.marksEnd = items.length;
    else items.push(wordSpace(font, Math.max(this.factor, NORMAL_FACTOR)));
    this.factor = NORMAL_FACTOR;
  }

  /** Laps and negative spaces may set a sign over a letter, but never a word over another. */
  private clearFor(left: Points, right: Points): void {
    const overlap = left - this.blank;
    if (overlap > MOST_OVERLAP && this.margin < Infinity)
      this.items.push(kern(overlap + AFTER_OVERLAP));
    // What is set off at a distance was meant to stand there.
    this.blank = left < -MOST_OVERLAP ? 0 : -right;
  }

  private settleCorrection(): void {
    if (this.correction > 0) this.items.push({ ...kern(this.correction), wordSpace: false });
    this.correction = 0;
  }
}
