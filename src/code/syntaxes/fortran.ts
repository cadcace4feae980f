import type { Procedure } from '../analysis.ts';
import { lineComment, pattern, quoted, type Rule } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type TokenList, type Tokens, wordSet } from '../lexer/tokens.ts';

const UNITS = wordSet('subroutine function program procedure');
const PREFIXES = wordSet(`recursive non_recursive pure impure elemental module integer real double
  precision doubleprecision complex logical character type class byte * (`);
const FIXED_FORM_CONTINUATION = /(?<=(?:^|\n) {5})[^\s0]/y;

/** Makes the first token of each statement, and no other, start a line. */
function asStatements(tokens: TokenList): void {
  let next: 'joined' | 'fresh' | undefined;
  tokens.retain((token) => {
    if (token.text === '&' || token.kind === 'plain') next = 'joined';
    else if (token.text === ';') next = 'fresh';
    else if (token.kind === 'number' && token.indent >= 0 && next !== 'joined') next = 'fresh';
    else if (token.kind !== 'directive') {
      if (next) token.indent = next === 'fresh' ? 0 : -1;
      next = undefined;
      return true;
    }
    return false;
  });
}

/** What the statement at `at` ends: a keyword, '' for a bare `end`, or undefined. */
function endedBy(tokens: Tokens, at: number): string | undefined {
  const text = tokens.text(at);
  if (!text.startsWith('end')) return undefined;
  if (text !== 'end') return text.slice('end'.length);
  return tokens.startsLine(at + 1) ? '' : tokens.text(at + 1);
}

function unitName(tokens: Tokens, start: number): number {
  const at = tokens.find(start, (text, index) => {
    const isPrefix = PREFIXES.has(text) || tokens.at(index).kind === 'number';
    return !isPrefix || (index > start && tokens.startsLine(index));
  });
  const keyword = tokens.text(at);
  if (!UNITS.has(keyword) || (at > start && tokens.startsLine(at))) return -1;
  if (keyword === 'procedure' && tokens.text(at - 1) !== 'module') return -1;
  if (keyword === 'procedure' && at === start) return -1;
  return tokens.isName(at + 1) && !tokens.startsLine(at + 1) ? at + 1 : -1;
}

function findUnits(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const open: Procedure[] = [];
  let interfaces = 0;
  for (let at = 0; at < tokens.length; at++) {
    if (!tokens.startsLine(at)) continue;
    const ended = endedBy(tokens, at);
    const first = tokens.text(at) === 'abstract' ? at + 1 : at;
    if (ended === 'interface') interfaces = Math.max(0, interfaces - 1);
    else if (tokens.text(first) === 'interface' && tokens.text(first + 1) !== '=') interfaces++;
    else if (interfaces > 0) continue;
    else if (ended === undefined) {
      const name = unitName(tokens, at);
      if (name < 0) continue;
      const procedure = procedureAt(tokens, name, name, tokens.source.length);
      procedures.push(procedure);
      open.push(procedure);
    } else if (ended === '' || UNITS.has(ended)) {
      const procedure = open.pop();
      if (procedure) procedure.end = tokens.at(at).end;
    }
  }
  return procedures;
}

const RULES: readonly Rule[] = [
  lineComment('!'),
  quoted("'", { raw: true }),
  quoted('"', { raw: true }),
  pattern('#', 'directive', /(?<=^|\n)#.*/y),
  pattern('.', 'keyword', /\.(?:n?eqv?|ne|[lg][te]|and|or|not|true|false)\./iy),
];

export const freeFortran: Syntax = {
  ignoreCase: true,
  keywords: `abstract allocatable allocate associate backspace block call case class close common
    contains continue cycle data deallocate default dimension do elemental else elseif end enddo
    endfunction endif endsubroutine entry equivalence exit external forall format function go goto
    if implicit import include inquire intent interface intrinsic module namelist none nullify only
    open optional parameter pointer print private procedure program public pure read recursive
    result return rewind save select stop submodule subroutine target then to type use where while
    write`,
  types: 'character complex double integer logical precision real',
  word: /[a-z][\w$]*/iy,
  rules: RULES,
  preprocess: asStatements,
  findProcedures: findUnits,
};

export const fixedFortran: Syntax = {
  ...freeFortran,
  rules: [
    pattern('cC*', 'comment', /(?<=^|\n).*/y),
    pattern('!"#$%&\'*+,-./123456789:;<=>?@ABCXabcx^_|~', 'plain', FIXED_FORM_CONTINUATION),
    ...RULES,
  ],
};
