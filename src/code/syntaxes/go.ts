import type { Procedure } from '../analysis.ts';
import { quoted, SLASH_COMMENTS } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    if (tokens.text(at) !== 'func' || !tokens.startsLine(at)) continue;
    const name = tokens.text(at + 1) === '(' ? tokens.after(at + 1) : at + 1;
    if (!tokens.isName(name) || !/^[([]$/.test(tokens.text(name + 1))) continue;
    const body = tokens.find(name + 1, (text, index) => {
      const isType = /^(?:struct|interface)$/.test(tokens.text(index - 1));
      return (text === '{' && !isType) || tokens.startsLine(index);
    });
    if (tokens.text(body) !== '{') continue;
    procedures.push(procedureAt(tokens, name, name, tokens.groupEnd(body)));
  }
  return procedures;
}

export const go: Syntax = {
  keywords: `break case chan const continue default defer else fallthrough false for func go goto if
    import interface iota map nil package range return select struct switch true type var`,
  types: `any bool byte complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune
    string uint uint8 uint16 uint32 uint64 uintptr`,
  rules: [...SLASH_COMMENTS, quoted('"'), quoted("'"), quoted('`', { raw: true, multiline: true })],
  findProcedures: findFunctions,
};
