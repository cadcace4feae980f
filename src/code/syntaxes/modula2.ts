import type { Procedure } from '../analysis.ts';
import { nestingComment, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

/** A procedure ends by naming itself, so a header with no such end only declares one. */
function findProcedures(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const headers = new Map<string, number[]>();
  for (let at = 1; at < tokens.length; at++) {
    const [before, name] = [tokens.text(at - 1), tokens.text(at)];
    if (before === 'PROCEDURE' && !headers.get(name)?.push(at)) headers.set(name, [at]);
    const header = before === 'END' && tokens.isWord(at) ? headers.get(name)?.pop() : undefined;
    if (header) procedures.push(procedureAt(tokens, header, header, tokens.at(at).end));
  }
  return procedures;
}

export const modula2: Syntax = {
  keywords: `AND ARRAY BEGIN BY CASE CONST DEFINITION DIV DO ELSE ELSIF END EXIT EXPORT FOR FROM IF
    IMPLEMENTATION IMPORT IN LOOP MOD MODULE NOT OF OR POINTER PROCEDURE QUALIFIED RECORD REPEAT
    RETURN SET THEN TO TYPE UNTIL VAR WHILE WITH`,
  types: 'BITSET BOOLEAN CARDINAL CHAR INTEGER LONGINT LONGREAL REAL',
  rules: [nestingComment('(*', '*)'), quoted('"', { raw: true }), quoted("'", { raw: true })],
  findProcedures,
};
