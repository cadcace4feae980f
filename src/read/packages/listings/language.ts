// What a document tells listings about its code: keywords, comments, strings, escapes, replacements.
import type { SpanKind, TextStyle } from '../../../tree/types.ts';
import type { Style } from '../../latex/build/style.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument, readOptional, takeCharacter } from '../../tex/arguments.ts';
import { tokenize } from '../../tex/source.ts';
import {
  braced,
  cs,
  END,
  other,
  SPACE,
  splitTokens,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import type { ListingKeys } from './keys.ts';
import { charactersOf, type Escape, MATH_ESCAPE, type Paint, Painting } from './painting.ts';
import { changesFrom, typeAfter } from './rows.ts';

/** A value such as `*[s][\bfseries]{a}{b}`, taken apart. */
interface Value {
  stars: number;
  options: Tokens[];
  rest: Token[];
}

interface Delimiter {
  /** `l` ends with the line, `n` nests, `b` and `d` are strings with a way to quote the mark. */
  type: string;
  open: string;
  close: string;
  paint: Paint;
  hidesMarks: boolean;
  /** Keywords inside keep their own type. */
  isOpen: boolean;
}

const WORD_KEY = /^(more|delete)?(keywords|ndkeywords|emph|texcs|directives|index)$/;
const DELIMITER_KEY = /^(more|delete)?(comment|string|delim)$/;
const NAME_STYLES: Readonly<Record<string, [key: string, kind: SpanKind]>> = {
  keywords: ['keywordstyle', 'keyword'],
  emph: ['emphstyle', 'plain'],
  texcs: ['texcsstyle', 'macro'],
  directives: ['directivestyle', 'directive'],
};

function takeApart(latex: Latex, value: Tokens = []): Value {
  const { engine } = latex;
  return engine.isolated(value, () => {
    const parts: Value = { stars: 0, options: [], rest: [] };
    while (takeCharacter(engine, '*')) parts.stars++;
    for (let option; parts.options.length < 2 && (option = readOptional(engine));)
      parts.options.push(option);
    for (let token = engine.next(); token !== END; token = engine.next()) parts.rest.push(token);
    return parts;
  });
}

function argumentsIn(latex: Latex, value: Tokens): Tokens[] {
  const { engine } = latex;
  return engine.isolated(value, () => {
    const found: Tokens[] = [];
    for (let token = engine.next(); token !== END; token = engine.next()) {
      if (token === SPACE) continue;
      engine.back(token);
      found.push(readArgument(engine));
    }
    return found;
  });
}

/** The rules that the keys in force give. */
export class Language {
  /** By list and class, as `keywords 1`. */
  private readonly words = new Map<string, Set<string>>();
  private readonly styles = new Map<string, Tokens>();
  private delimiters: Delimiter[] = [];
  private letters = '';
  private readonly known = new Map<string, TextStyle>();

  constructor(
    private readonly latex: Latex,
    private readonly keys: ListingKeys,
    private readonly base: Style,
  ) {
    let offset = 0;
    for (const [key, value] of keys.all) {
      if (key === 'classoffset') offset = Number(latex.string(value ?? [])) || 0;
      else if (key === 'alsoletter' || key === 'alsodigit') this.letters += charactersOf(value);
      else if (DELIMITER_KEY.test(key)) this.readDelimiter(key, takeApart(latex, value));
      else if (WORD_KEY.test(key) || key.endsWith('style'))
        this.readClass(key, takeApart(latex, value), offset);
    }
  }

  /** The type that a key such as `keywordstyle` gives, if the document has set it. */
  styleOf(key: string, rank = 1): TextStyle | undefined {
    const name = `${key} ${rank}`;
    const commands = this.styles.get(name);
    if (!commands) return rank > 1 && key === 'keywordstyle' ? this.styleOf(key) : undefined;
    if (!this.known.has(name)) this.known.set(name, this.styleBy(commands));
    return this.known.get(name);
  }

  /** Undefined if nothing but the language's own colours would be painted. */
  paint(lines: readonly string[], language: string | undefined): Painting | undefined {
    const { latex, keys } = this;
    const painting = new Painting(lines);
    const escapes = this.escapes().filter(({ open }) => painting.text.includes(open));
    const replacements = this.replacements().filter(([from]) => painting.text.includes(from));
    const hasRules =
      this.words.size + this.delimiters.length + escapes.length + replacements.length > 0;
    if (!hasRules && !keys.isOn('texcl') && !this.styles.has('identifierstyle 1')) return undefined;
    painting.escape(escapes);
    painting.highlight(latex, language);
    const closed = this.paintDelimited(painting);
    this.paintWords(painting, closed);
    if (keys.isOn('texcl')) painting.typesetComments();
    const skipsQuoted = keys.tokens('literate')?.[0] === other('*');
    for (let at = 0; at < painting.text.length && replacements.length > 0; at++) {
      const found = replacements.find(([from]) => painting.text.startsWith(from, at));
      if (!found || painting.at(at)?.tex || (skipsQuoted && painting.isCommentOrString(at)))
        continue;
      painting.replace(at, at + found[0].length, found[1]);
      at += found[0].length - 1;
    }
    return painting;
  }

  /** The words of the `index` key that some code holds. */
  indexed(text: string): string[] {
    const lists = [...this.words].filter(([name]) => name.startsWith('index '));
    return lists.length > 0
      ? [...new Set(text.match(/\w+/g))].filter((word) => lists.some(([, list]) => list.has(word)))
      : [];
  }

  private styleBy(commands: Tokens): TextStyle {
    const { family: _family, ...changes } = changesFrom(
      this.base,
      typeAfter(this.latex, commands, this.base),
    );
    return changes;
  }

  private readClass(key: string, { options: [given], rest }: Value, offset: number): void {
    const rank =
      (given ? Number(this.latex.string(given)) : key.includes('ndkeyword') ? 2 : 1) + offset;
    const [, change, list = key] = WORD_KEY.exec(key) ?? [];
    const name = `${list.replace(/^nd/, '')} ${key.endsWith('style') && !/keyword|emph|texcs/.test(key) ? 1 : rank}`;
    if (key.endsWith('style')) return void this.styles.set(name, rest);
    const words = (change && this.words.get(name)) || new Set<string>();
    const items = rest.filter((token) => token !== cs('par'));
    for (const item of splitTokens(
      argumentsIn(this.latex, items).length === 1
        ? (argumentsIn(this.latex, items)[0] ?? [])
        : items,
      other(','),
    )) {
      if (change === 'delete') this.wordsOf(`deleted ${rank}`).add(charactersOf(item));
      words[change === 'delete' ? 'delete' : 'add'](charactersOf(item));
    }
    this.words.set(name, words);
  }

  private wordsOf(name: string): Set<string> {
    if (!this.words.has(name)) this.words.set(name, new Set());
    return this.words.get(name) as Set<string>;
  }

  private readDelimiter(key: string, { stars, options: [given, commands], rest }: Value): void {
    const [, change, sort] = DELIMITER_KEY.exec(key) ?? [];
    const kind = sort === 'delim' ? 'plain' : (sort as SpanKind);
    const type = given ? charactersOf(given) : 'b';
    const marks = argumentsIn(this.latex, rest).map(charactersOf);
    const [open = '', close = open] = type.includes('l') ? [marks.join('')] : marks;
    this.delimiters = this.delimiters.filter(
      (each) => each.open !== open && (change || each.paint.kind !== kind),
    );
    // A comment in a fixed column is the built-in language's to find.
    if (change === 'delete' || open === '' || type.includes('f')) return;
    const isHidden = type.includes('i') && kind === 'comment';
    const paint: Paint = {
      kind,
      ...(commands && { style: this.styleBy(commands) }),
      ...(isHidden && { tex: [] }),
    };
    this.delimiters.push({
      type,
      open,
      close,
      paint,
      hidesMarks: type.includes('i'),
      isOpen: stars > 0,
    });
    this.delimiters.sort((a, b) => b.open.length - a.open.length);
  }

  /** Where the closing mark starts, and where it ends. */
  private closing(code: string, from: number, { type, open, close }: Delimiter): [number, number] {
    if (type.includes('l'))
      return Array(2).fill(`${code}\n`.indexOf('\n', from)) as [number, number];
    for (let at = from, depth = 0; at < code.length; at++) {
      if (type.includes('b') && code[at] === '\\') at++;
      else if (code.startsWith(close, at) && depth-- === 0) return [at, at + close.length];
      else if (type.includes('n') && code.startsWith(open, at)) depth++;
    }
    return [code.length, code.length];
  }

  /** Returns the paints inside which no keyword is looked for. */
  private paintDelimited(painting: Painting): Set<Paint | undefined> {
    const { code } = painting;
    for (let at = 0; at < code.length && this.delimiters.length > 0; at++) {
      const found = this.delimiters.find(({ open }) => code.startsWith(open, at));
      if (!found || (painting.isCommentOrString(at) && painting.at(at - 1) === painting.at(at)))
        continue;
      const [inner, end] = this.closing(code, at + found.open.length, found);
      painting.paint(at, end, found.paint);
      if (found.hidesMarks) {
        painting.replace(at, at + found.open.length, []);
        painting.replace(inner, end, []);
      }
      at = end - 1;
    }
    return new Set(this.delimiters.filter(({ isOpen }) => !isOpen).map(({ paint }) => paint));
  }

  private paintWords(painting: Painting, closed: Set<Paint | undefined>): void {
    const { keys } = this;
    const fold = (word: string): string =>
      keys.has('sensitive') && !keys.isOn('sensitive') ? word.toLowerCase() : word;
    const paints = new Map<string, Paint | undefined>();
    for (const [name, words] of this.words) {
      const [list = '', rank] = name.split(' ');
      const [key, kind] = NAME_STYLES[list] ?? [];
      const style = key && this.styleOf(key, Number(rank));
      if (!kind && list !== 'deleted') continue;
      for (const word of words)
        paints.set(
          fold(list === 'texcs' ? `\\${word}` : word),
          kind && { kind, ...(style && { style }) },
        );
    }
    const signs = splitTokens(keys.tokens('otherkeywords') ?? [], other(','))
      .map(charactersOf)
      .filter(Boolean);
    for (const sign of signs) paints.set(sign, { kind: 'keyword' });
    const quoted = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    const letter = String.raw`[\p{L}\p{N}_@$]|${[...this.letters].map(quoted).join('|') || '(?!)'}`;
    const word = new RegExp(
      [
        String.raw`\\?(?:${letter})+`,
        ...signs.sort((a, b) => b.length - a.length).map(quoted),
      ].join('|'),
      'gu',
    );
    const [prefix, style] = [
      charactersOf(keys.tokens('keywordsprefix')),
      this.styleOf('identifierstyle'),
    ];
    for (const { 0: found, index } of painting.code.matchAll(word)) {
      if (painting.isCommentOrString(index) || closed.has(painting.at(index))) continue;
      const skip = paints.has(fold(found)) || found[0] !== '\\' ? 0 : 1;
      const [name, start, end] = [fold(found.slice(skip)), index + skip, index + found.length];
      if (paints.has(name)) painting.paint(start, end, paints.get(name));
      else if (prefix && found.startsWith(prefix)) painting.paint(index, end, { kind: 'keyword' });
      else if (style && !painting.at(start) && /^\D/.test(name))
        painting.paint(start, end, { kind: 'plain', style });
    }
  }

  private escapes(): Escape[] {
    const { keys } = this;
    const read = (inside: string): Tokens =>
      braced([
        ...(keys.tokens('escapebegin') ?? []),
        ...tokenize(inside),
        ...(keys.tokens('escapeend') ?? []),
      ]);
    const single = charactersOf(keys.tokens('escapechar'));
    const [open = '', close = ''] = argumentsIn(this.latex, keys.tokens('escapeinside') ?? []).map(
      charactersOf,
    );
    const all = [
      { open, close, read },
      { open: single, close: single, read },
    ];
    return [
      ...all.filter((each) => each.open !== ''),
      ...(keys.isOn('mathescape') ? [MATH_ESCAPE] : []),
    ];
  }

  /** The items of `literate`, the longest first. Each has a text, its LaTeX and a width. */
  private replacements(): [from: string, to: Tokens][] {
    const value = this.keys.tokens('literate') ?? [];
    const parts = argumentsIn(this.latex, value[0] === other('*') ? value.slice(1) : value);
    const items: [string, Tokens][] = [];
    for (let i = 0; i + 1 < parts.length; i += 3) {
      const from = charactersOf(parts[i]);
      if (from !== '') items.push([from, parts[i + 1] ?? stringTokens('')]);
    }
    return items.sort(([a], [b]) => b.length - a.length);
  }
}
