// Expanding text: macros give way to their contents, and formatting, formulas and names stay.
import { perDocument } from '../../latex/binding.ts';
import { readArgument, readBalanced } from '../../tex/arguments.ts';
import { textOf, type Meaning } from '../../tex/meanings.ts';
import { CLOSE, cs, END, isDefinable, nameOf, nesting, OPEN } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { append, appendBraced, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';

/** A token or a group of text, or a stretch that is not text at all. */
export type Piece =
  | { kind: 'token'; token: Token }
  | { kind: 'group'; pieces: Piece[] }
  /** A formula's `content` is without its delimiters. */
  | { kind: 'formula'; tokens: Tokens; content: Tokens }
  /** A command with its arguments, up to the first in braces. */
  | { kind: 'call'; command: Token; options: Tokens; argument: Tokens | undefined }
  | { kind: 'switch'; command: Token; forms: Tokens[] };

/** What documents have declared to stand for a command. */
export const equivalents = perDocument(() => ({
  expand: new Map<Token, Tokens>([[cs('@setfontsize'), code('\\use_none:nnn')]]),
  case: new Map<Token, Tokens>(),
  purify: new Map<Token, Tokens>(),
}));

export function tokensOfPieces(pieces: readonly Piece[], list: Token[] = []): Token[] {
  for (const piece of pieces) {
    if (piece.kind === 'token') list.push(piece.token);
    else if (piece.kind === 'formula') append(list, piece.tokens);
    else if (piece.kind === 'group') appendBraced(list, tokensOfPieces(piece.pieces));
    else {
      list.push(piece.command);
      if (piece.kind === 'call') append(list, piece.options);
      const braced = piece.kind === 'call' ? [piece.argument] : piece.forms;
      for (const argument of braced) if (argument) appendBraced(list, argument);
    }
  }
  return list;
}

/** Whether a macro is one of LaTeX's robust commands, which begin by protecting themselves. */
function isRobust(meaning: Meaning | undefined): boolean {
  if (meaning?.kind !== 'macro') return false;
  if (meaning.protected || meaning.optional) return true;
  const [first = END, second] = textOf(meaning).body;
  if (nameOf(first) === 'protect') return second !== undefined && nameOf(second).endsWith(' ');
  return /^(x@protect|@protected@testopt|@current@cmd|@changed@cmd|.*-cmd)$/.test(nameOf(first));
}

/** What a token of text counts for, with what is done to it afterwards. */
const TOKEN_WORK = 20;

class Expander {
  private readonly x: Expl;
  private readonly delimiters: Tokens;
  private readonly formulaCommands: Tokens;
  private readonly excluded: Tokens;

  constructor(x: Expl) {
    const list = (name: string): Tokens => x.value(cs(`l_text_${name}_tl`));
    this.x = x;
    this.delimiters = list('math_delims');
    this.formulaCommands = list('math_arg');
    this.excluded = list('expand_exclude').concat(list('case_exclude_arg'));
  }

  /** Without `expands`, the tokens are only sorted into pieces. */
  pieces(tokens: Tokens, expands: boolean): Piece[] {
    const { engine } = this.x;
    engine.spend(TOKEN_WORK * (tokens.length + 10));
    return engine.isolated(tokens, () => {
      const pieces: Piece[] = [];
      for (let token = engine.next(); token !== END; token = engine.next()) {
        const opening = this.delimiters.findIndex((each, i) => each === token && i % 2 === 0);
        if (nesting(token) > 0) {
          pieces.push({ kind: 'group', pieces: this.pieces(readBalanced(engine), expands) });
        } else if (opening >= 0) pieces.push(this.formula(token, this.delimiters[opening + 1]));
        else if (isDefinable(token)) this.command(token, expands && !engine.suppressed, pieces);
        else pieces.push({ kind: 'token', token });
      }
      return pieces;
    });
  }

  private formula(open: Token, close: Token | undefined): Piece {
    const { engine } = this.x;
    const content: Token[] = [];
    let token = engine.next();
    for (let depth = 0; token !== END && (token !== close || depth > 0); token = engine.next()) {
      depth += nesting(token);
      if (token !== cs('noexpand')) content.push(token);
    }
    const isClosed = token !== END;
    const tokens = [open].concat(content, isClosed ? token : []);
    return { kind: 'formula', tokens, content: isClosed ? content : tokens };
  }

  private call(command: Token): Extract<Piece, { kind: 'call' }> {
    const { engine } = this.x;
    const options: Token[] = [];
    let token = engine.next();
    for (; token !== END && nesting(token) <= 0; token = engine.next()) options.push(token);
    if (token !== END) return { kind: 'call', command, options, argument: readBalanced(engine) };
    engine.push(options);
    return { kind: 'call', command, options: [], argument: undefined };
  }

  private command(token: Token, expands: boolean, pieces: Piece[]): void {
    const { engine, latex } = this.x;
    const meaning = engine.meaningOf(token);
    const equivalent = expands ? equivalents(latex).expand.get(token) : undefined;
    if (this.formulaCommands.includes(token)) {
      const content = readArgument(engine);
      pieces.push({ kind: 'formula', tokens: [token, OPEN, ...content, CLOSE], content });
    } else if (meaning && meaning === this.x.original('text_case_switch:nnnn')) {
      pieces.push({
        kind: 'switch',
        command: token,
        forms: [0, 1, 2, 3].map(() => readArgument(engine)),
      });
    } else if (this.excluded.includes(token)) pieces.push(this.call(token));
    else if (equivalent) engine.push(equivalent);
    else if (expands && token === cs('protect')) {
      const next = engine.next();
      const name = isDefinable(next) ? nameOf(next) : '';
      if (/. $/.test(name)) pieces.push({ kind: 'token', token: cs(name.slice(0, -1)) });
      else {
        pieces.push({ kind: 'token', token });
        if (name) this.command(next, false, pieces);
        else engine.back(next);
      }
    } else if (expands && meaning?.kind === 'expandable' && meaning.final) {
      for (const piece of this.pieces(meaning.expand(token) ?? [], false)) pieces.push(piece);
    } else if (!expands || isRobust(meaning) || !engine.expandOnce(token)) {
      pieces.push({ kind: 'token', token });
    }
  }
}

export function piecesOf(x: Expl, text: Tokens, expands = true): Piece[] {
  return new Expander(x).pieces(text, expands);
}
