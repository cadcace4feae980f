import { unicodePattern } from '../../../unicode-pattern.ts';
import {
  isOperand,
  matchEnd,
  pastQuote,
  pattern,
  quoted,
  type Scan,
  SLASH_COMMENTS,
} from '../../lexer/rules.ts';
import type { Syntax } from '../../lexer/tokenize.ts';
import { findFunctions } from './functions.ts';

const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,2000}\]){1,2000}\/[a-z]*/y;

function regularExpressionEnd({ text, previous }: Scan, at: number): number {
  const closesTag = text[at - 1] === '<' || text[at + 1] === '>';
  const divides = isOperand(previous) || previous?.text === 'this';
  return closesTag || divides ? at : matchEnd(REGULAR_EXPRESSION, text, at);
}

/** A template with all that it holds: `${…}` may have strings, braces and templates of its own. */
function templateEnd({ text }: Scan, start: number): number {
  const open = ['`'];
  let at = start + 1;
  while (at < text.length && open.length > 0) {
    const character = text[at++] as string;
    const inText = open.at(-1) === '`';
    if (character === '\\') at++;
    else if (character === (inText ? '`' : '}')) open.pop();
    else if (inText) {
      if (character === '$' && text[at] === '{') open.push(text[at++] as string);
    } else if (character === '{' || character === '`') open.push(character);
    else if (character === '"' || character === "'") at = pastQuote(text, at, character, {});
    else if (character === '/' && text[at - 2] === '(') {
      at = Math.max(at, matchEnd(REGULAR_EXPRESSION, text, at - 1));
    }
  }
  return Math.min(at, text.length);
}

export const javascript: Syntax = {
  keywords: `async await break case catch class const continue debugger default delete do else
    export extends false finally for function if import in instanceof let new null of return static
    super switch this throw true try typeof undefined var void while with yield`,
  word: unicodePattern(String.raw`[\p{L}_$#][\p{L}\p{N}_$]*`, 'y'),
  rules: [
    ...SLASH_COMMENTS,
    pattern('#', 'comment', /^#!.*/y),
    // An apostrophe in the text of a JSX element starts no string.
    pattern("'", 'punctuation', /(?<=[a-z])'(?=(?:s|t|re|ve|ll|d|m) )/y),
    quoted('"'),
    quoted("'"),
    { first: '`', kind: 'string', end: templateEnd },
    { first: '/', kind: 'string', end: regularExpressionEnd },
  ],
  findProcedures: findFunctions,
};

export const typescript: Syntax = {
  ...javascript,
  keywords: `${javascript.keywords} abstract as declare enum implements interface keyof namespace
    override private protected public readonly satisfies`,
  types: 'any bigint boolean never number object string symbol unknown',
  rules: [...javascript.rules, pattern('t', 'keyword', /type(?= [\w{])/y)],
};
