import type { Engine } from './engine.ts';
import { cutAfter, endsOption, recoverRunaway, type Break, type Cut } from './runaway.ts';
import { Catcode, categoryOf, END, isDefinable, nameOf, nesting, other, PAR } from './tokens.ts';
import { SPACE, unbraced, type Token, type Tokens } from './tokens.ts';

/** The tokens up to the `}` that matches a `{` just read. */
export function readBalanced(engine: Engine, breakIn?: Break): Token[] {
  const opened = engine.input.directSource && engine.input.place;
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

/** The tokens up to `delimiter` outside braces, as a delimited parameter takes them. */
export function readDelimited(engine: Engine, delimiter: Tokens, isOption = false): Token[] {
  const opened = engine.input.directSource && engine.input.place;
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
    const meaning = engine.meaningOf(token);
    if (meaning?.kind === 'command' && meaning.name === 'relax') continue;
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
  const opened = engine.input.place;
  const { current } = engine;
  const tokens: Token[] = [];
  for (let depth = 1; ;) {
    const token = engine.next();
    const meaning = engine.suppressed ? undefined : engine.meaningOf(token);
    if (meaning?.kind === 'expandable' && meaning.final) {
      const result = meaning.expand(token) ?? [];
      engine.spend(result.length);
      for (const item of result) {
        if (definition && categoryOf(item) === Catcode.parameter) tokens.push(item);
        tokens.push(item);
      }
    } else if (
      meaning?.kind === 'expandable' ||
      (meaning?.kind === 'macro' && !meaning.protected)
    ) {
      engine.expandOnce(token, meaning);
    } else {
      depth += nesting(token);
      if (token === END || (depth === 0 && !toEnd)) {
        engine.current = current;
        return token === END && !toEnd ? recoverRunaway(engine, tokens, opened) : tokens;
      }
      tokens.push(token);
    }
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
  if (token !== other('=')) engine.back(token);
}

/** Takes a keyword such as `plus`, in either case, if it comes next. */
export function takeKeyword(engine: Engine, keyword: string): boolean {
  const taken: Token[] = [];
  for (const character of keyword) {
    const token = taken.length === 0 ? engine.nextNonBlank() : engine.nextExpanded();
    if (token === END || isDefinable(token) || nameOf(token).toLowerCase() !== character) {
      engine.back(token);
      engine.input.push(taken);
      return false;
    }
    taken.push(token);
  }
  return true;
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
  }
  return name;
}
