import { unicodePattern } from '../../unicode-pattern.ts';
import type { Procedure } from '../analysis.ts';
import { lineComment, nestingComment, opened, past, pattern, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  for (let at = 1; at < tokens.length; at++) {
    if (tokens.text(at - 1) !== 'fn' || !tokens.isName(at)) continue;
    const body = tokens.find(at, (text) => text === '{' || text === ';');
    if (tokens.text(body) !== '{') continue;
    procedures.push(procedureAt(tokens, at, at, tokens.groupEnd(body)));
  }
  return procedures;
}

export const rust: Syntax = {
  keywords: `as async await break const continue crate dyn else enum extern false fn for if impl in
    let loop match mod move mut pub ref return self Self static struct super trait true type union
    unsafe use where while`,
  types: 'bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize',
  word: unicodePattern(String.raw`(?:r#)?[\p{L}_][\p{L}\p{N}_]*`, 'y'),
  rules: [
    lineComment('//'),
    nestingComment('/*', '*/'),
    quoted('"', { multiline: true }),
    opened('rbc', 'string', /[bc]?r(#{0,255})"/y, (text, at, [, marks]) =>
      past(`"${marks}`, text, at),
    ),
    pattern("'", 'string', /'(?:[^'\\\n]|\\.[^'\n]{0,8})'/uy),
    pattern("'", 'variable', /'\w+/y),
  ],
  findProcedures: findFunctions,
};
