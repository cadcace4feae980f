// Changing the case of text.
import { perDocument } from '../../latex/binding.ts';
import { LETTERS, pairs } from '../../latex/kernel/characters.ts';
import { Catcode, categoryOf, charToken, cs, isDefinable, nameOf } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { append, appendBraced } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { TRUE } from '../framework/table.ts';
import { LIKENESSES } from '../token/likeness.ts';
import { equivalents, piecesOf, tokensOfPieces, type Piece } from './expand.ts';
import { inCase, type Case } from './languages.ts';

/** What documents have declared, under keys such as `upper ǰ la` and `title iPhone`. */
export const customs = perDocument(() => ({
  mappings: new Map<string, Tokens>(),
  exclusions: new Set<string>(),
}));

const CHARACTER_WORK = 30;

/** The place of each case among the arguments of `\text_case_switch:nnnn`. */
const SWITCH_PLACES = { upper: 1, lower: 2, title: 3 };

const isCharacter = (piece: Piece | undefined): boolean =>
  piece?.kind === 'token' &&
  (categoryOf(piece.token) === Catcode.letter || categoryOf(piece.token) === Catcode.other);

/** For a command that is a letter, the small one and its capital. */
function letterPair(x: Expl, token: Token): Tokens | undefined {
  const small = nameOf(token).toLowerCase();
  const isLatin = !/^[ij]$/.test(small) && pairs(LETTERS).some(([name]) => name === small);
  if (isLatin || /^cyr[a-z]+$/.test(small)) return [cs(small), cs(small.toUpperCase())];
  const listed = x.exists(cs('@uclclist')) ? x.value(cs('@uclclist')).filter(isDefinable) : [];
  const place = listed.indexOf(token);
  return place < 0 ? undefined : listed.slice(place - (place % 2));
}

class Changer {
  private readonly x: Expl;
  private readonly wanted: Case;
  private readonly tag: string;
  private readonly everyWord: boolean;
  private readonly checksLetter: boolean;
  /** In title case: the present word's capital is still to come. */
  private isAwaiting = true;

  constructor(x: Expl, wanted: Case, tag: string, everyWord: boolean) {
    this.x = x;
    this.wanted = wanted;
    this.tag = tag;
    this.everyWord = everyWord;
    this.checksLetter = LIKENESSES.meaning(
      x.engine,
      cs('l_text_titlecase_check_letter_bool'),
      TRUE,
    );
  }

  changed(pieces: readonly Piece[]): Token[] {
    const list: Token[] = [];
    for (let i = 0; i < pieces.length;) {
      const run: Token[] = [];
      while (isCharacter(pieces[i])) run.push((pieces[i++] as { token: Token }).token);
      if (run.length > 0) append(list, this.characters(run));
      else this.piece(pieces[i++] as Piece, list);
    }
    return list;
  }

  private get isActive(): boolean {
    return this.wanted !== 'title' || this.isAwaiting;
  }

  private piece(piece: Piece, list: Token[]): void {
    const { x } = this;
    if (piece.kind === 'token') append(list, this.token(piece.token));
    else if (piece.kind === 'group') appendBraced(list, this.changed(piece.pieces));
    else if (piece.kind === 'switch' && this.isActive) {
      append(list, piece.forms[SWITCH_PLACES[this.wanted]] ?? []);
    } else if (
      piece.kind === 'call' &&
      !x.value(cs('l_text_case_exclude_arg_tl')).includes(piece.command)
    ) {
      append(list, [piece.command, ...piece.options]);
      if (piece.argument) appendBraced(list, this.changed(piecesOf(x, piece.argument, false)));
    } else tokensOfPieces([piece], list);
    if (piece.kind !== 'token' && piece.kind !== 'call') this.isAwaiting = false;
  }

  private token(token: Token): Tokens {
    const { x, wanted } = this;
    if (categoryOf(token) === Catcode.space) this.isAwaiting = this.everyWord;
    if (!isDefinable(token) || !this.isActive) return [token];
    const equivalent = equivalents(x.latex).case.get(token);
    if (equivalent) return x.engine.nested(() => this.changed(piecesOf(x, equivalent)));
    if (wanted !== 'lower' && /^[ij]$/.test(nameOf(token))) {
      return this.characters([charToken(nameOf(token).charCodeAt(0), Catcode.letter)]);
    }
    const pair = letterPair(x, token);
    if (pair) this.isAwaiting = false;
    return [pair?.[wanted === 'lower' ? 0 : 1] ?? token];
  }

  private characters(run: Tokens): Tokens {
    if (!this.isActive) return run;
    this.x.engine.spend(CHARACTER_WORK * run.length);
    const text = run.map(nameOf).join('');
    const parts = text.match(/[\p{L}\p{M}]+|./gsu) ?? [];
    let start = 0;
    return parts.flatMap((part) => {
      const tokens = run.slice(start, (start += [...part].length));
      if (!this.isActive) return tokens;
      if (this.wanted === 'title' && this.checksLetter && !/^\p{L}/u.test(part)) return tokens;
      if (customs(this.x.latex).exclusions.has(`${this.wanted} ${part}`)) return tokens;
      this.isAwaiting = false;
      if (this.wanted !== 'title') return this.mapped(part, tokens);
      const head = (this.tag === 'nl' && /^ij/i.exec(part)) || /^.\p{M}*/su.exec(part);
      const length = [...(head?.[0] ?? '')].length;
      return this.mapped(head?.[0] ?? '', tokens.slice(0, length)).concat(tokens.slice(length));
    });
  }

  private custom(character: string): Tokens | undefined {
    const { mappings } = customs(this.x.latex);
    const { wanted, tag } = this;
    for (const each of wanted === 'title' ? [wanted, 'upper'] : [wanted]) {
      for (const language of [tag, tag.split('-')[0], '']) {
        const found = mappings.get(`${each} ${character} ${language}`);
        if (found) return found;
      }
    }
    return undefined;
  }

  private mapped(text: string, tokens: Tokens): Tokens {
    if (tokens.some((token) => this.custom(nameOf(token)))) {
      return tokens.flatMap(
        (token) => this.custom(nameOf(token)) ?? this.mapped(nameOf(token), [token]),
      );
    }
    const changed = inCase(this.wanted, text, this.tag);
    if (changed === text) return tokens;
    const characters = [...changed];
    return characters.map((character, i) => {
      const original = characters.length === tokens.length ? tokens[i] : undefined;
      const isLetter = this.x.engine.catcode(character) === Catcode.letter;
      const category = isLetter ? Catcode.letter : Catcode.other;
      const kept =
        original !== undefined &&
        (categoryOf(original) === Catcode.other || nameOf(original) === character);
      return charToken(character.codePointAt(0) as number, kept ? categoryOf(original) : category);
    });
  }
}

export function changeCase(
  x: Expl,
  wanted: Case,
  tag: string,
  text: Tokens,
  everyWord = true,
): Tokens {
  return new Changer(x, wanted, tag.toLowerCase(), everyWord).changed(piecesOf(x, text));
}
