import { unicodePattern } from '../../unicode-pattern.ts';
import type { Procedure } from '../analysis.ts';
import { pattern, quoted, SLASH_COMMENTS } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

const TYPE_DECLARERS = new Set(['class', 'enum', 'record']);

function findMethods(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const classes = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    if (!tokens.isWord(at)) continue;
    const before = tokens.text(at - 1);
    if (TYPE_DECLARERS.has(before)) classes.add(tokens.text(at));
    if (TYPE_DECLARERS.has(before) || tokens.text(at + 1) !== '(') continue;
    if (before === 'new' || before === '.' || before === '@') continue;
    let body = tokens.after(at + 1);
    while (tokens.text(body) === '[') body = tokens.after(body);
    if (tokens.text(body) === 'throws') body = tokens.find(body, (t) => t === '{' || t === ';');
    if (tokens.text(body) !== '{') continue;
    // Without a type before it, it is a constructor or else an enum's constant with a body.
    const isTyped = tokens.isName(at - 1) || before === '>' || before === ']';
    if (isTyped || classes.has(tokens.text(at))) {
      procedures.push(procedureAt(tokens, at, at, tokens.groupEnd(body)));
    }
  }
  return procedures;
}

export const java: Syntax = {
  keywords: `abstract assert break case catch class const continue default do else enum extends
    false final finally for goto if implements import instanceof interface native new null package
    private protected public return static strictfp super switch synchronized this throw throws
    transient true try volatile while`,
  types: 'boolean byte char double float int long short var void',
  word: unicodePattern(String.raw`[\p{L}_$][\p{L}\p{N}_$]*`, 'y'),
  rules: [
    ...SLASH_COMMENTS,
    quoted('"""', { multiline: true }),
    quoted('"'),
    quoted("'"),
    pattern('@', 'directive', /@[\w.]+/y),
  ],
  findProcedures: findMethods,
};
