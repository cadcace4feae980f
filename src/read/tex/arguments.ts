import type { Engine } from './engine.ts';
import { Op, type Entry } from './entries.ts';
import type { Input } from './input.ts';
import { cutAfter, endsOption, recoverRunaway, type Break, type Cut } from './runaway.ts';
import { Catcode, categoryOf, END, isDefinable, nameOf, nesting, other, PAR } from './tokens.ts';
import { SPACE, unbraced, type Token, type Tokens } from './tokens.ts';

const EQUALS = other('=');

/** Takes the waiting tokens down to `height`, and gives them without the `dropped` last ones. */
function takeDownTo(engine: Engine, height: number, dropped: number): Token[] {
  const { input } = engine;
  const tokens = input.slice(input.height, height + dropped);
  input.height = height;
  engine.suppressed = false;
  engine.charge(tokens.length);
  return tokens;
}

/** The tokens up to the `}` that matches a `{` just read. */
export function readBalanced(engine: Engine, breakIn?: Break): Token[] {
  const { input } = engine;
  const close = input.endOfGroup(input.height);
  if (close >= 0) return takeDownTo(engine, close, 1);
  const opened = input.directSource && input.place;
  const tokens: Token[] = [];
  let cut: Cut | undefined;
  for (let depth = 1; ;) {
    const token = engine.next();
    if (token === END) return recoverRunaway(engine, tokens, opened, cut, breakIn);
    depth += nesting(token);
    if (depth === 0) return tokens;
    tokens.push(token);
    if (token === PAR) cut ??= cutAfter(engine, tokens);
  }
}

export function nextNonSpace(engine: Engine): Token {
  let token: Token;
  do token = engine.next();
  while (token === SPACE);
  return token;
}

/** One token, or a group without its braces. */
export function readArgument(engine: Engine, breakIn?: Break): Token[] {
  const token = nextNonSpace(engine);
  const change = nesting(token);
  if (change > 0) return readBalanced(engine, breakIn);
  if (change === 0 && token !== END) return [token];
  engine.back(token);
  engine.report('missing-argument', { command: engine.currentName });
  return [];
}

function endsWith(tokens: Tokens, ending: Tokens): boolean {
  const start = tokens.length - ending.length;
  return start >= 0 && ending.every((token, i) => tokens[start + i] === token);
}

/**
 * The place on the stack of the last token of `delimiter`, where it first stands outside braces
 * below `top`. It is -1 if it does not wait there.
 */
export function endOfDelimited(input: Input, top: number, delimiter: Tokens): number {
  const { stack, floor } = input;
  const before = delimiter.length - 1;
  const last = delimiter[before];
  for (let at = top - 1; at >= floor; at--) {
    let token = stack[at] as Token;
    if (token < 0) token = stack[at] = -token;
    if (token === last && at + before < top) {
      let same = 0;
      while (same < before && stack[at + before - same] === delimiter[same]) same++;
      if (same === before) return at;
    }
    const category = token & 15;
    if (category === Catcode.beginGroup) at = input.endOfGroup(at);
    else if (category === Catcode.endGroup) break;
  }
  return -1;
}

/** The tokens up to `delimiter` outside braces, as a delimited parameter takes them. */
export function readDelimited(engine: Engine, delimiter: Tokens, isOption = false): Token[] {
  const { input } = engine;
  const end =
    isOption || delimiter.length === 0 ? -1 : endOfDelimited(input, input.height, delimiter);
  if (end >= 0) return unbraced(takeDownTo(engine, end, delimiter.length));
  const opened = input.directSource && input.place;
  const last = delimiter[delimiter.length - 1];
  const tokens: Token[] = [];
  let cut: Cut | undefined;
  for (let depth = 0; ;) {
    const token = engine.next();
    const isAstray = isOption && depth === 0 && isDefinable(token) && endsOption(token, cut);
    if (token === END || isAstray || (depth === 0 && nesting(token) < 0)) {
      if (!cut) engine.back(token);
      return recoverRunaway(engine, tokens, opened, cut);
    }
    tokens.push(token);
    if (token === PAR) cut ??= cutAfter(engine, tokens);
    if (depth === 0 && token === last && endsWith(tokens, delimiter)) {
      tokens.length -= delimiter.length;
      return unbraced(tokens);
    }
    depth += nesting(token);
  }
}

/** Takes the next token if it is this character. Spaces before it go either way, as in LaTeX. */
export function takeCharacter(engine: Engine, character: string): boolean {
  const token = nextNonSpace(engine);
  if (token === other(character)) return true;
  engine.back(token);
  return false;
}

/** An argument in brackets, if one follows. */
export function readOptional(engine: Engine, open = '[', close = ']'): Token[] | undefined {
  return takeCharacter(engine, open) ? readDelimited(engine, [other(close)], true) : undefined;
}

/** Expands up to a `{`, as primitives do before their text. Reports one that is missing. */
export function expectOpenBrace(engine: Engine): boolean {
  for (;;) {
    const token = engine.nextNonBlank();
    if (categoryOf(engine.resolved(token)) === Catcode.beginGroup) return true;
    if (engine.isRelax(token)) continue;
    engine.back(token);
    engine.report('missing-argument', { command: engine.currentName });
    return false;
  }
}

/** The braced text of a primitive such as `\lowercase`, unexpanded. */
export function readGeneralText(engine: Engine): Token[] {
  return expectOpenBrace(engine) ? readBalanced(engine) : [];
}

/**
 * Expands as `\edef` does, up to the `}` that matches one just read, or with `toEnd` to the end of
 * the input. In a `definition`, a `#` that `\the` gave is doubled so that it stays one.
 */
export function readExpanded(engine: Engine, { toEnd = false, definition = false } = {}): Token[] {
  const { input, current } = engine;
  const opened = input.place;
  const tokens: Token[] = [];
  for (let depth = 1; ;) {
    const token =
      input.height > input.floor ? (input.stack[--input.height] as Token) : input.next();
    const category = token & 15;
    if (token < 0) tokens.push(-token);
    else if (token !== END && (category === Catcode.escape || category === Catcode.active)) {
      const entry = engine.meanings.at(token);
      if (entry.op < Op.macro || entry.op === Op.protectedMacro) tokens.push(token);
      else if (entry.op === Op.final) appendFinal(engine, token, entry.act, tokens, definition);
      else engine.expand(token, entry);
      engine.limitLength(tokens.length);
    } else {
      if (category === Catcode.beginGroup) depth++;
      else if (token === END || (category === Catcode.endGroup && --depth === 0 && !toEnd)) {
        engine.current = current;
        engine.suppressed = false;
        engine.charge(2 * tokens.length);
        return token === END && !toEnd ? recoverRunaway(engine, tokens, opened) : tokens;
      }
      tokens.push(token);
    }
  }
}

function appendFinal(
  engine: Engine,
  token: Token,
  expand: Entry['act'],
  tokens: Token[],
  doublesHashes: boolean,
): void {
  engine.descend();
  const result = expand(token) ?? [];
  engine.ascend();
  engine.charge(result.length + 20);
  for (let i = 0; i < result.length; i++) {
    const item = result[i] as Token;
    if (doublesHashes && (item & 15) === Catcode.parameter) tokens.push(item);
    tokens.push(item);
  }
}

/** The braced text of a primitive such as `\message`, expanded. */
export function readExpandedText(engine: Engine): Token[] {
  return expectOpenBrace(engine) ? readExpanded(engine) : [];
}

export function expandFully(engine: Engine, tokens: Tokens): Token[] {
  if (!tokens.some(isDefinable)) return [...tokens];
  return engine.isolated(tokens, () => readExpanded(engine, { toEnd: true }));
}

/** The control sequence that an assignment defines. */
export function readDefinable(engine: Engine): Token | undefined {
  const token = nextNonSpace(engine);
  if (isDefinable(token)) return token;
  engine.back(token);
  engine.report('missing-control-sequence', { command: engine.currentName });
  return undefined;
}

export function skipEquals(engine: Engine): void {
  const token = engine.nextNonBlank();
  if (token !== EQUALS) engine.back(token);
}

/** Takes a keyword such as `plus`, in either case, if it comes next. */
export function takeKeyword(engine: Engine, keyword: string): boolean {
  let token = engine.nextNonBlank();
  if (!spells(token, keyword, 0)) {
    engine.back(token);
    return false;
  }
  const taken = [token];
  for (let i = 1; i < keyword.length; i++) {
    token = engine.nextExpanded();
    if (!spells(token, keyword, i)) {
      engine.back(token);
      engine.input.push(taken);
      return false;
    }
    taken.push(token);
  }
  return true;
}

function spells(token: Token, keyword: string, index: number): boolean {
  const code = token >> 4;
  const small = code >= 65 && code <= 90 ? code + 32 : code;
  return small === keyword.charCodeAt(index) && !isDefinable(token);
}

/** A file name as `\input` reads it: in braces, or up to a space. */
export function readFileName(engine: Engine): string {
  let token = engine.nextNonBlank();
  if (nesting(token) > 0)
    return readExpanded(engine).map(nameOf).join('').replaceAll('"', '').trim();
  let name = '';
  for (let quoted = false; token !== SPACE || quoted; token = engine.nextExpanded()) {
    if (token === END || isDefinable(token) || nesting(token) !== 0) {
      engine.back(token);
      break;
    }
    if (token === other('"')) quoted = !quoted;
    else name += nameOf(token);
    engine.limitLength(name.length);
  }
  return name;
}
