import { unicodePattern } from '../../unicode-pattern.ts';
import type { Procedure } from '../analysis.ts';
import {
  hereDocument,
  opened,
  past,
  pastQuote,
  pattern,
  quoted,
  type Scan,
} from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

/** A string in double quotes, whose `$(…)` and `${…}` may hold strings of their own. */
function doubleQuotedEnd({ text }: Scan, start: number): number {
  const closers = ['"'];
  let at = start + 1;
  while (at < text.length && closers.length > 0) {
    const character = text[at++];
    const closer = closers.at(-1);
    if (character === '\\') at++;
    else if (character === closer) closers.pop();
    else if (character === '$' && (text[at] === '(' || text[at] === '{')) {
      closers.push(text[at++] === '(' ? ')' : '}');
    } else if (character === '"') closers.push('"');
    else if (closer === ')' && character === '(') closers.push(')');
    else if (closer === ')' && character === "'") at = past("'", text, at);
  }
  return Math.min(at, text.length);
}

function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (!tokens.isName(at)) continue;
    const hasParentheses = tokens.text(at + 1) === '(' && tokens.text(at + 2) === ')';
    const body = hasParentheses ? at + 3 : at + 1;
    const isGroup = tokens.text(body) === '{' || tokens.text(body) === '(';
    const isCompound = hasParentheses && /^(?:if|for|while|until|case)$/.test(tokens.text(body));
    if (!(hasParentheses || tokens.text(at - 1) === 'function') || !(isGroup || isCompound))
      continue;
    const end = isGroup ? tokens.groupEnd(body) : tokens.at(body).end;
    procedures.push(procedureAt(tokens, at, at, end));
  }
  return procedures;
}

export const shell: Syntax = {
  keywords: `alias break breaksw case cd continue declare do done echo elif else end endif endsw
    esac eval exec exit export fi for foreach function if in local read readonly return select set
    setenv shift source switch then trap typeset unset until while`,
  word: unicodePattern(String.raw`[\p{L}\p{N}_./+:@-]+`, 'y'),
  number: /\d+(?![\w./+:@-])/y,
  rules: [
    pattern('\\', 'word', /\\[^]/uy),
    pattern('#', 'comment', /(?<![^\s;&|(])#.*/y),
    opened('$', 'string', /\$'/y, (text, at) => pastQuote(text, at, "'", { multiline: true })),
    pattern('$', 'variable', /\$(?:\w+|[-#?$!@*]|\{[^{}"'\n]{0,200}\})/y),
    pattern('<', 'punctuation', /<<</y),
    // A shift, as in $((a << b)), has a parenthesis after its word.
    hereDocument(/<<-?[ \t]*(?:"([^"\n]+)"|'([^'\n]+)'|\\?([A-Za-z_!][\w!-]*)(?![\w!-]| ?\)\)))/y),
    quoted("'", { raw: true, multiline: true }),
    quoted('`', { multiline: true }),
    { first: '"', kind: 'string', end: doubleQuotedEnd },
  ],
  findProcedures: findFunctions,
};
