// Making tokens afresh from text, under other category codes.
import type { Cell } from '../../tex/scope.ts';
import { Source } from '../../tex/source.ts';
import {
  Catcode,
  codeOf,
  END,
  nesting,
  other,
  SPACE,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';

/** A character that the text cannot hold, set at both ends to keep the spaces there. */
const GUARD = '\uFFFF';

/** All the tokens of a text, under the categories in force. */
export function tokensOfText(x: Expl, text: string): Token[] {
  const source = new Source(text, undefined, x.engine.syntax);
  const tokens: Token[] = [];
  let depth = 0;
  x.engine.spendAtOnce(text.length);
  for (let token = source.next(); token !== END; token = source.next()) {
    depth += nesting(token);
    if (depth < 0) break;
    tokens.push(token);
  }
  if (depth === 0) return tokens;
  x.misuse('the braces of the text do not balance');
  return tokens.filter((token) => nesting(token) === 0);
}

function tokensOfLine(x: Expl, text: string): Token[] {
  const { engine } = x;
  engine.scope.set(engine.syntax.endLineChar, -1);
  engine.setCatcode(GUARD, Catcode.other);
  const tokens = tokensOfText(x, GUARD + text + GUARD).slice(1);
  if (tokens.at(-1) === other(GUARD)) tokens.pop();
  return tokens;
}

export function rescan(x: Expl, setup: Tokens, tokens: Tokens): Token[] {
  const { engine } = x;
  const newLineChar = engine.registers.named('count', 'newlinechar').cell as Cell<number>;
  return engine.grouped(() => {
    const { endLineChar } = engine.syntax;
    if (endLineChar.value === codeOf(SPACE)) engine.scope.set(endLineChar, 13);
    engine.scope.set(newLineChar, endLineChar.value);
    if (setup.length > 0) engine.run(setup);
    const text = x.text(tokens);
    const lines =
      newLineChar.value < 0 ? [text] : text.split(String.fromCodePoint(newLineChar.value));
    if (lines.length === 1) return tokensOfLine(x, text);
    // The last line ends without an end-of-line character.
    engine.setCatcode(GUARD, Catcode.comment);
    return tokensOfText(x, lines.join('\n').replace(/[ \t]*$/, GUARD));
  });
}
