// The arguments of types v and c, which are taken as they are typed.
import { nextNonSpace, readBalanced } from '../../../tex/arguments.ts';
import type { Engine } from '../../../tex/engine.ts';
import { Catcode, cs, END, letter, nameOf, OPEN, PAR } from '../../../tex/tokens.ts';
import { sourceText, stringTokens, type Token } from '../../../tex/tokens.ts';
import type { Latex } from '../../latex.ts';
import { readVerbatimLines } from '../verbatim.ts';

const LINE_END = '\r';

/** Letters stay letters, and each line end is `\obeyedline`. */
function verbatimTokens(text: string): Token[] {
  return [...text].flatMap((character) => {
    if (character === LINE_END) return cs('obeyedline');
    return /[a-z]/i.test(character) ? letter(character) : stringTokens(character);
  });
}

export function readVerbatim(engine: Engine, keepsLines: boolean): Token[] {
  const makeOther = (characters: string): void => {
    for (const character of characters) engine.setCatcode(character, Catcode.other);
  };
  return engine.grouped(() => {
    makeOther('\\$&#^_~');
    const delimiter = nextNonSpace(engine);
    const endsOnLine = engine.input.directSource
      ?.restOfLine()
      .includes(delimiter === OPEN ? '}' : nameOf(delimiter));
    // In a .dtx, each further line starts with a % that is no part of the argument.
    if (endsOnLine || engine.catcode('%') !== Catcode.ignored) makeOther('%');
    makeOther(keepsLines ? ` ${LINE_END}` : ' ');
    if (delimiter === OPEN) return verbatimTokens(sourceText(readBalanced(engine)));
    makeOther('{}');
    const tokens: Token[] = [];
    for (let token = engine.next(); nameOf(token) !== nameOf(delimiter); token = engine.next()) {
      if (token === END || token === PAR) {
        engine.back(token);
        engine.report('unclosed-verb', { delimiter: nameOf(delimiter) });
        break;
      }
      tokens.push(token);
    }
    return verbatimTokens(sourceText(tokens));
  });
}

export function readVerbatimBody(latex: Latex, keepsEnds: boolean): Token[] {
  const text = readVerbatimLines(latex).join(LINE_END);
  return verbatimTokens(keepsEnds ? LINE_END + text + LINE_END : text.replace(/^\r+|\r+$/g, ''));
}
