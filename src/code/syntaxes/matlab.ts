import type { Procedure } from '../analysis.ts';
import { lineComment, opened, pastNested, pattern, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens, wordSet } from '../lexer/tokens.ts';

const BLOCKS = wordSet('if for parfor while switch try classdef spmd unwind_protect');
/** Blocks only where they stand alone; elsewhere they are ordinary names. */
const SECTIONS = wordSet('properties methods events enumeration arguments');

function opensBlock(tokens: Tokens, at: number): boolean {
  if (tokens.at(at).kind === 'keyword') return BLOCKS.has(tokens.text(at));
  const next = tokens.text(at + 1) === '(' ? tokens.after(at + 1) : at + 1;
  return SECTIONS.has(tokens.text(at)) && tokens.startsLine(at) && tokens.startsLine(next);
}

function functionAt(tokens: Tokens, at: number): Procedure | undefined {
  const afterResults = tokens.after(at + 1);
  const first = tokens.text(afterResults) === '=' ? afterResults + 1 : at + 1;
  const last = tokens.text(first + 1) === '.' ? first + 2 : first;
  const end = tokens.at(tokens.length - 1).end;
  return tokens.isName(first) ? procedureAt(tokens, first, last, end) : undefined;
}

function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const open: (Procedure | undefined)[] = [];
  const previousEnds: number[] = [];
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    const { kind, text, end } = tokens.at(at);
    const procedure = kind === 'keyword' && text === 'function' && functionAt(tokens, at);
    if (procedure) {
      previousEnds.push(tokens.at(at - 1).end);
      procedures.push(procedure);
      open.push(procedure);
    } else if (opensBlock(tokens, at)) open.push(undefined);
    else if (kind === 'keyword' && text.startsWith('end') && tokens.text(at + 1) !== '(') {
      const closed = open.pop();
      if (closed) closed.end = end;
    }
  }
  // Where functions have no `end`, none is nested: each lasts until the next.
  if (open.some(Boolean)) {
    procedures.forEach((found, index) => (found.end = previousEnds[index + 1] ?? found.end));
  }
  return procedures;
}

export const matlab: Syntax = {
  keywords: `break case catch classdef continue else elseif end end_try_catch end_unwind_protect
    endfor endfunction endif endswitch endwhile for function global if otherwise parfor persistent
    return spmd switch try unwind_protect while`,
  rules: [
    opened('%', 'comment', /%\{[ \t]*(?=\n)/y, (text, at) => pastNested(text, at, ['%{', '%}'])),
    lineComment('%'),
    lineComment('#'),
    lineComment('...'),
    // Straight after a value, an apostrophe transposes it.
    pattern("'", 'punctuation', /(?<=[\w)\]}.'])'/y),
    pattern("'", 'string', /'(?:[^'\n]+|'')*'?/y),
    quoted('"', { raw: true }),
  ],
  findProcedures: findFunctions,
};
