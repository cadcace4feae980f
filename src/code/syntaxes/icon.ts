import type { Procedure } from '../analysis.ts';
import { lineComment, pattern, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

function findProcedures(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  for (let at = 1; at < tokens.length; at++) {
    const { text, end } = tokens.at(at);
    const last = procedures.at(-1);
    if (tokens.text(at - 1) === 'procedure') procedures.push(procedureAt(tokens, at, at, end));
    else if (text === 'end' && last) last.end = end;
  }
  return procedures;
}

export const icon: Syntax = {
  keywords: `break by case create default do else end every fail global if initial invocable link
    local next not of procedure record repeat return static suspend then to until while`,
  rules: [lineComment('#'), quoted('"'), quoted("'"), pattern('&', 'variable', /&[a-z]+/y)],
  findProcedures,
};
