import { unicodePattern } from '../../unicode-pattern.ts';
import type { Procedure } from '../analysis.ts';
import { lineComment, opened, past, pattern, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

/** The offset where the function whose parameters open at `open` ends. */
function functionEnd(tokens: Tokens, open: number): number {
  const body = tokens.after(open);
  if (tokens.text(body) === '{') return tokens.groupEnd(body);
  const next = tokens.find(
    tokens.after(body),
    (text, at) => tokens.startsLine(at) || /^[,;)}]$/.test(text),
  );
  return tokens.at(next < 0 ? tokens.after(body) - 1 : next - 1).end;
}

function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const open: number[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { text, partner } = tokens.at(at);
    if (partner > at) open.push(at);
    else if (partner >= 0) open.pop();
    if ((text !== 'function' && text !== '\\') || tokens.text(at + 1) !== '(') continue;
    const [name, sign, group = -1] = [at - 2, tokens.text(at - 1), open.at(-1)];
    // In a call, `=` passes an argument; only a list's elements count as methods.
    const isArgument = tokens.text(group) === '(' && tokens.text(group - 1) !== 'list';
    if (!sign.endsWith('<-') && (sign !== '=' || isArgument)) continue;
    if (!tokens.isName(name) && tokens.at(name).kind !== 'string') continue;
    const first = tokens.pathStart(name, '$@');
    procedures.push(procedureAt(tokens, first, name, functionEnd(tokens, at + 1)));
  }
  return procedures;
}

export const r: Syntax = {
  keywords: 'FALSE Inf NA NaN NULL TRUE break else for function if in next repeat return while',
  word: unicodePattern(String.raw`[\p{L}.][\p{L}\p{N}._]*`, 'y'),
  rules: [
    lineComment('#'),
    opened('rR', 'string', /r(["'])(-*)([([{])/iy, (text, at, [, quote, dashes, bracket = '']) =>
      past(`${')]}'['([{'.indexOf(bracket)]}${dashes}${quote}`, text, at),
    ),
    ...['"', "'", '`'].map((quote) => quoted(quote, { multiline: true })),
    pattern('<', 'punctuation', /<<?-/y),
  ],
  findProcedures: findFunctions,
};
