// Text without its formatting, as for a bookmark.
import { words } from '../../latex/binding.ts';
import {
  accented,
  ACCENTS,
  LETTERS,
  LOGOS,
  pairs,
  SYMBOLS,
} from '../../latex/kernel/characters.ts';
import { Catcode, categoryOf, charToken, isDefinable, nameOf, nesting } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { append } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { typed } from '../token/char.ts';
import { equivalents, piecesOf, tokensOfPieces, type Piece } from './expand.ts';

const MATH_SHIFT = charToken(36, Catcode.mathShift);

/** Commands that go with this many of their arguments. */
const DROPPED_ARGUMENTS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(
    words(`label index begin end color textcolor fontencoding fontfamily fontseries fontshape
      hspace vspace`).map((name) => [name, 1]),
  ),
  fontsize: 2,
  usefont: 4,
};

let spellings: ReadonlyMap<string, string> | undefined;

function spellingOf(name: string): string | undefined {
  spellings ??= new Map([
    ...pairs(`${LETTERS} ${SYMBOLS} # # $ $ % % & & _ _ { { } } dots … ldots …`),
    ...Object.entries(LOGOS),
    ...[' ', '~', ',', 'nobreakspace', '\\'].map((space) => [space, ' '] as const),
  ]);
  return spellings.get(name);
}

function purified(x: Expl, given: readonly Piece[]): Token[] {
  const pieces = given.toReversed();
  const list: Token[] = [];
  const next = (more: readonly Piece[]): void =>
    more.toReversed().forEach((each) => pieces.push(each));
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    x.engine.spend(1);
    if (piece.kind === 'group') next(piece.pieces);
    else if (piece.kind === 'switch') next(piecesOf(x, piece.forms[0] ?? []));
    else if (piece.kind === 'formula') {
      const isClosed = piece.content !== piece.tokens;
      append(list, isClosed ? [MATH_SHIFT, ...piece.content, MATH_SHIFT] : piece.tokens);
    } else if (piece.kind === 'call') {
      next([{ kind: 'group', pieces: piecesOf(x, piece.argument ?? []) }]);
      next([{ kind: 'token', token: piece.command }]);
    } else if (!isDefinable(piece.token)) list.push(piece.token);
    else {
      const { token } = piece;
      const name = nameOf(token);
      const meaning = x.engine.meaningOf(token);
      const equivalent = equivalents(x.latex).purify.get(token);
      if (equivalent) {
        // It may take arguments from the text that follows.
        next(piecesOf(x, tokensOfPieces(pieces.splice(0).reverse(), [...equivalent])));
      } else if (meaning?.kind === 'constant') {
        append(
          list,
          typed(x, String.fromCodePoint(meaning.math ? meaning.value & 0xff : meaning.value)),
        );
      } else if (meaning?.kind === 'character') {
        append(list, nesting(meaning.token) === 0 ? [meaning.token] : []);
      } else if (Object.hasOwn(ACCENTS, name) && categoryOf(token) === Catcode.escape) {
        const base = x.engine.nested(() => purified(x, pieces.splice(-1)));
        append(list, typed(x, accented(name, base.map(nameOf).join(''))));
      } else if (Object.hasOwn(DROPPED_ARGUMENTS, name))
        pieces.splice(-(DROPPED_ARGUMENTS[name] as number));
      else append(list, typed(x, spellingOf(name) ?? ''));
    }
  }
  return list;
}

export const purify = (x: Expl, text: Tokens): Tokens => purified(x, piecesOf(x, text));
