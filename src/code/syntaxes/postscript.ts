import type { Procedure } from '../analysis.ts';
import { lineComment, opened, pastNested } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

function findProcedures(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  for (let at = 1; at < tokens.length; at++) {
    if (tokens.text(at - 1) !== '/' || tokens.text(at + 1) !== '{') continue;
    const isDefined = /^(?:bind|def)$/.test(tokens.text(tokens.after(at + 1)));
    if (isDefined) procedures.push(procedureAt(tokens, at, at, tokens.groupEnd(at + 1)));
  }
  return procedures;
}

export const postscript: Syntax = {
  keywords: `begin bind def dict end exec exit false for forall grestore gsave if ifelse loop null
    repeat restore save showpage stop stopped true`,
  word: /[^\s()<>[\]{}/%]+/y,
  rules: [
    lineComment('%'),
    opened('(', 'string', /\(/y, (text, at) => pastNested(text, at, ['(', ')'], true)),
  ],
  findProcedures,
};
