import type { Procedure } from '../../analysis.ts';
import { procedureAt, type Tokens, wordSet } from '../../lexer/tokens.ts';

type Scope = 'block' | 'class' | 'object' | 'type' | 'list';

/** After these, a brace opens a value. */
const BEFORE_OBJECT = wordSet('( [ , = ? | & return default yield await');
/** After these, a brace is a part of a type. */
const BEFORE_TYPE = wordSet(': | & < , ? => extends is keyof');
const BEFORE_MEMBER = wordSet('{ } ; , * ) async get set static');
const DECLARERS = wordSet('async class const export function interface let type var');
const STATEMENTS = wordSet('if for while switch with function');

/** Where the type that starts at `at` is followed by a token that `ends` accepts, or -1. */
function pastType(tokens: Tokens, at: number, ends: string): number {
  let depth = 0;
  const found = tokens.find(at, (text, index) => {
    if (text === '<') depth++;
    else if (text === '>') depth--;
    else if (text === ';') return true;
    else if (depth > 0) return false;
    const before = tokens.text(index - 1);
    if (text === ends) return ends !== '{' || !BEFORE_TYPE.has(before);
    const startsMember = tokens.startsLine(index) && tokens.isName(index);
    return /^[,=)}\]]$/.test(text) || (startsMember && !BEFORE_TYPE.has(before));
  });
  return tokens.text(found) === ends ? found : -1;
}

/** From a parameter list or type parameters at `at`, the `{` or `=>` that follows them, or -1. */
function pastSignature(tokens: Tokens, at: number, ends: '{' | '=>'): number {
  const open = tokens.text(at) === '<' ? pastType(tokens, at, '(') : at;
  if (tokens.text(open) !== '(' || (open > at && tokens.text(open - 1) !== '>')) return -1;
  const next = tokens.after(open);
  if (tokens.text(next) === ':') return pastType(tokens, next + 1, ends);
  return tokens.text(next) === ends ? next : -1;
}

function expressionEnd(tokens: Tokens, start: number): number {
  const next = tokens.find(tokens.after(start), (text, at) => {
    if (/^[,;)}\]]$/.test(text)) return true;
    const goesOn = tokens.at(at - 1).kind === 'punctuation' && tokens.at(at - 1).partner < 0;
    return tokens.startsLine(at) && tokens.isName(at) && !goesOn;
  });
  return next < 0 ? tokens.at(tokens.after(start) - 1).end : tokens.at(next - 1).end;
}

/** The offset where the anonymous function at `at` ends, or -1 if there is none. */
function functionValueEnd(tokens: Tokens, at: number): number {
  if (tokens.text(at) === 'async') at++;
  if (tokens.text(at) === 'function') {
    const body = pastSignature(tokens, tokens.text(at + 1) === '*' ? at + 2 : at + 1, '{');
    return body < 0 ? -1 : tokens.groupEnd(body);
  }
  const isBare = tokens.isName(at) && tokens.text(at + 1) === '=>';
  const arrow = isBare ? at + 1 : pastSignature(tokens, at, '=>');
  if (arrow < 0) return -1;
  return tokens.text(arrow + 1) === '{'
    ? tokens.groupEnd(arrow + 1)
    : expressionEnd(tokens, arrow + 1);
}

/** The token after the `=` or `:` that gives the name at `at` a value, or -1. */
function valueOf(tokens: Tokens, at: number, scope: Scope): number {
  const [before, next] = [tokens.text(at - 1), tokens.text(at + 1)];
  if (scope === 'list' || before === 'type') return -1;
  if (next === '=') return before === ':' ? -1 : at + 2;
  if (next !== ':') return -1;
  if (scope === 'object') return before === '{' || before === ',' ? at + 2 : -1;
  if (scope !== 'class' && !/^(?:const|let|var)$/.test(before)) return -1;
  const equals = pastType(tokens, at + 2, '=');
  return equals < 0 ? -1 : equals + 1;
}

function procedureNamedAt(tokens: Tokens, at: number, scope: Scope): Procedure | undefined {
  const before = tokens.text(at - 1);
  const isDeclared =
    before === 'function' || (before === '*' && tokens.text(at - 2) === 'function');
  const startsMember = BEFORE_MEMBER.has(before) || tokens.isName(at - 1) || tokens.startsLine(at);
  const isMember =
    startsMember && (scope === 'class' || scope === 'object') && !STATEMENTS.has(tokens.text(at));
  const isComputed = tokens.text(at) === '[';
  if (isDeclared || isMember) {
    const next = tokens.after(at);
    const body = pastSignature(tokens, next, '{');
    if (body >= 0) return procedureAt(tokens, at, next - 1, tokens.groupEnd(body));
  }
  const value = isComputed ? -1 : valueOf(tokens, at, scope);
  const end = value < 0 ? -1 : functionValueEnd(tokens, value);
  return end < 0 ? undefined : procedureAt(tokens, tokens.pathStart(at, '.'), at, end);
}

function scopeOpenedAt(tokens: Tokens, at: number, outer: Scope): Scope {
  if (outer === 'type') return outer;
  if (tokens.text(at) !== '{') return 'list';
  const before = tokens.text(at - 1);
  if ((before === '|' || before === '&') && tokens.text(at - 2) !== before) return 'type';
  if (before !== ':') return BEFORE_OBJECT.has(before) ? 'object' : 'block';
  if (outer === 'object' && tokens.text(at - 2) !== ')') return 'object';
  // A label, a case or a type annotation; the members of the last define nothing.
  const isCase = [2, 3, 5].some((back) => /^(?:case|default)$/.test(tokens.text(at - back)));
  return isCase ? 'block' : 'list';
}

export function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const open: { close: number; scope: Scope }[] = [];
  const announced = new Map<number, Scope>();
  for (let at = 0; at < tokens.length; at++) {
    while ((open.at(-1)?.close ?? Infinity) < at) open.pop();
    const scope = open.at(-1)?.scope ?? 'block';
    const { text, kind, partner } = tokens.at(at);
    if (kind === 'keyword' && /^(?:class|interface|type)$/.test(text)) {
      let angles = 0;
      const body = tokens.find(at + 1, (next, index) => {
        // Type parameters may hold braces and colons of their own.
        if (next === '<') angles++;
        else if (next === '>') angles--;
        if (angles > 0 && next !== ';') return false;
        const isBody = next === '{' && !/^(?:[<,]|extends)$/.test(tokens.text(index - 1));
        // Without semicolons, the next statement shows by the keyword that starts its line.
        const isStatement =
          tokens.startsLine(index) && (DECLARERS.has(next) || STATEMENTS.has(next));
        return isBody || isStatement || next === ';' || next === ':';
      });
      announced.set(body, text === 'class' ? 'class' : 'type');
    }
    if (scope !== 'type' && (tokens.isName(at) || kind === 'string' || text === '[')) {
      const procedure = procedureNamedAt(tokens, at, scope);
      if (procedure) procedures.push(procedure);
    }
    if (partner > at) {
      open.push({ close: partner, scope: announced.get(at) ?? scopeOpenedAt(tokens, at, scope) });
    }
  }
  return procedures;
}
