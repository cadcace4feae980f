import type { Procedure } from '../analysis.ts';
import { lineComment, opened, pastQuote, pattern } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const open: { procedure: Procedure; indent: number }[] = [];
  let indent = 0;
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    const startsStatement = tokens.startsLine(at) && tokens.text(at - 1) !== '\\';
    if (startsStatement) indent = tokens.at(at).indent;
    for (let last = open.at(-1); startsStatement && last && last.indent >= indent;) {
      last.procedure.end = tokens.at(at - 1).end;
      open.pop();
      last = open.at(-1);
    }
    const namesLambda = tokens.text(at + 1) === '=' && tokens.text(at + 2) === 'lambda';
    if (tokens.isName(at) && (tokens.text(at - 1) === 'def' || (startsStatement && namesLambda))) {
      const procedure = procedureAt(tokens, at, at, tokens.at(tokens.length - 1).end);
      procedures.push(procedure);
      open.push({ procedure, indent });
    }
  }
  return procedures;
}

export const python: Syntax = {
  keywords: `False None True and as assert async await break class continue def del elif else except
    finally for from global if import in is lambda nonlocal not or pass raise return try while with
    yield`,
  rules: [
    lineComment('#'),
    opened(`'"bBfFrRtTuU`, 'string', /[bfrtu]{0,2}('''|"""|'|")/iy, (text, at, [, quote = '']) =>
      pastQuote(text, at, quote, { multiline: quote.length > 1 }),
    ),
    pattern('@', 'directive', /(?<=(?:^|\n)[ \t]{0,80})@[\w.]+/y),
  ],
  findProcedures: findFunctions,
};
