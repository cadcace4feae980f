// C and C++ have no keyword for a function, and macros may stand anywhere in its header. So each
// brace among declarations is judged by the tokens before it.
import type { Procedure } from '../../analysis.ts';
import { LOOKAHEAD, procedureAt, type Tokens } from '../../lexer/tokens.ts';

const CLASS_KEYS = new Set(['class', 'struct', 'union', 'enum', 'namespace']);
const DEEPEST_TEMPLATE = 12;
const ACCESS = new Set(['public', 'protected', 'private']);
const MACRO_LIKE = /^(?:[A-Z_][A-Z\d_]+|__attribute(?:__)?|__declspec|__asm__|_Pragma|asm)$/;

/** A name with a parameter list after it. */
interface Declarator {
  first: number;
  last: number;
  parameters: number;
}

/** What has been seen of the declaration being read. */
interface Header {
  declarator?: Declarator;
  /** Its brace would open a class or a namespace. */
  opensScope: boolean;
  /** After `=`: its brace opens a value. */
  assigns: boolean;
  /** After a constructor's colon, or the arrow before a return type. */
  tail: '' | ':' | '->';
}

function emptyHeader(): Header {
  return { declarator: undefined, opensScope: false, assigns: false, tail: '' };
}

/** The other end of the `<…>` that starts or ends at `index`, or `index` itself. */
function otherAngle(tokens: Tokens, index: number, step: 1 | -1): number {
  let depth = 0;
  for (let at = index, count = 0; count < LOOKAHEAD; at += step, count++) {
    const { text, partner } = tokens.at(at);
    if (text === ';' || text === '{' || text === '}') break;
    if (text === '<') depth += step;
    if (text === '>') depth -= step;
    if (depth === 0) return at;
    if (depth > DEEPEST_TEMPLATE) break;
    if (partner >= 0 && (partner - at) * step > 0) at = partner;
  }
  return index;
}

/** The start of the name, as in `Outer<T>::~Inner`, whose last part is at `index`. */
function qualifiedStart(tokens: Tokens, index: number): number {
  let first = tokens.text(index - 1) === '~' ? index - 1 : index;
  while (tokens.text(first - 1) === '::' && index - first < LOOKAHEAD) {
    let scope = first - 2;
    if (tokens.text(scope) === '>') scope = otherAngle(tokens, scope, -1) - 1;
    if (!tokens.isWord(scope)) break;
    first = scope;
  }
  return first;
}

function declarator(tokens: Tokens, name: number, last: number, parameters: number): Declarator {
  return { first: qualifiedStart(tokens, name), last, parameters };
}

function operatorAt(tokens: Tokens, at: number): Declarator | undefined {
  const isCall = tokens.text(at + 1) === '(' && tokens.text(at + 3) === '(';
  const ends = (text: string): boolean => text === '(' || text === ';';
  // A conversion's type may have parentheses of its own, as in `operator Action<R(int)>()`.
  const angle = tokens.isName(at + 1) ? tokens.find(at + 1, (t) => t === '<' || ends(t)) : -1;
  const from = tokens.text(angle) === '<' ? otherAngle(tokens, angle, 1) : at + 1;
  const open = isCall ? at + 3 : tokens.find(from, ends);
  const isOperator = open > at + 1 && tokens.text(open) === '(';
  return isOperator ? declarator(tokens, at, open - 1, open) : undefined;
}

/** `(name)(…)`, which keeps a macro away, and `(*name(…))(…)`, which returns a function. */
function parenthesizedAt(tokens: Tokens, open: number): Declarator | undefined {
  const next = tokens.after(open);
  if (tokens.text(next) !== '(' && tokens.text(next) !== '[') return undefined;
  if (next === open + 3 && tokens.isWord(open + 1) && tokens.text(next) === '(') {
    return declarator(tokens, open + 1, open + 1, next);
  }
  const name = tokens.find(open + 1, (text) => text !== '*' && text !== '&');
  const found = name > open + 1 && tokens.isWord(name) && tokens.text(name + 1) === '(';
  return found ? declarator(tokens, name, name, name + 1) : undefined;
}

function declaratorAt(tokens: Tokens, at: number): Declarator | undefined {
  const text = tokens.text(at);
  if (text === 'operator') {
    const found = operatorAt(tokens, at);
    if (found) return found;
  }
  if (text === '(') return parenthesizedAt(tokens, at);
  if (!tokens.isWord(at) || CLASS_KEYS.has(tokens.text(at - 1))) return undefined;
  let open = at + 1;
  if (tokens.text(open) === '<') open = otherAngle(tokens, open, 1) + 1;
  // A macro that hides the prototype from old compilers: name ARGS((int a)).
  else if (tokens.text(open + 1) === '(' && tokens.text(open + 2) === '(') {
    if (/^_*[A-Z]+_?$/.test(tokens.text(open))) open++;
  }
  if (tokens.text(open) !== '(' || parenthesizedAt(tokens, open)) return undefined;
  return declarator(tokens, at, at, open);
}

/** A later declarator is the real one, unless it looks like a macro that annotates the earlier. */
function outranks(tokens: Tokens, later: Declarator, header: Header): boolean {
  const earlier = header.declarator;
  if (!earlier) return true;
  const name = tokens.text(later.last);
  if (MACRO_LIKE.test(tokens.text(earlier.last))) return !name.startsWith('__attribute');
  const follows = tokens.after(earlier.parameters) === later.first;
  return !MACRO_LIKE.test(name) && !(follows && name.startsWith('__'));
}

/** The brace after `name(a, b) int a; char *b;`, or -1. */
function oldStyleBody(tokens: Tokens, { parameters }: Declarator): number {
  const next = tokens.after(parameters);
  const names = new Set<string>();
  for (let at = parameters + 1; at < next - 1; at += 2) {
    if (!tokens.isWord(at) || (at < next - 2 && tokens.text(at + 1) !== ',')) return -1;
    names.add(tokens.text(at));
  }
  const start = tokens.text(next) === ')' ? tokens.after(next + 1) : next;
  if (names.size === 0 || !tokens.isName(start)) return -1;
  let semicolons = 0;
  const body = tokens.find(start, (text) => {
    if (text === ';') semicolons++;
    return text === '{' || text === '}' || text === '=' || semicolons > names.size;
  });
  return tokens.text(body) === '{' && tokens.text(body - 1) === ';' ? body : -1;
}

/** Takes in the token at `at`, and gives the next one to look at. */
function readHeader(tokens: Tokens, header: Header, at: number): number {
  const text = tokens.text(at);
  if (header.assigns) return tokens.after(at);
  if (text === '<') return otherAngle(tokens, at, 1) + 1;
  if (text === '=') header.assigns = true;
  if (header.tail !== '') return tokens.after(at);
  if (text === ':' && ACCESS.has(tokens.text(at - 1))) Object.assign(header, emptyHeader());
  else if ((text === ':' || text === '->') && header.declarator && !header.opensScope) {
    header.tail = text;
  } else if (CLASS_KEYS.has(text) || (text === 'extern' && tokens.text(at + 2) === '{')) {
    header.opensScope = true;
    header.declarator = undefined;
  } else {
    const found = declaratorAt(tokens, at);
    if (!found) return tokens.after(at);
    if (outranks(tokens, found, header)) {
      header.declarator = found;
      header.opensScope &&= tokens.text(found.last).startsWith('__');
    }
    return Math.max(tokens.after(found.parameters), tokens.after(at));
  }
  return at + 1;
}

/** Whether a class is defined at `at`, among statements. */
function startsLocalClass(tokens: Tokens, at: number): boolean {
  const text = tokens.text(at);
  if (text !== 'class' && text !== 'struct') return false;
  return tokens.text(tokens.find(at + 1, (next) => /^[{;=()]$/.test(next))) === '{';
}

export function findFunctions(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  // The closing braces of the bodies and the local classes around the token, innermost last.
  const enclosing: { close: number; isBody: boolean }[] = [];
  let header = emptyHeader();

  function enterBody(found: Declarator, brace: number): void {
    const procedure = procedureAt(tokens, found.first, found.last, tokens.groupEnd(brace));
    if (procedure.name.includes('>::')) procedure.name = procedure.name.replace(/<[^:]*>::/g, '::');
    procedures.push(procedure);
    // An unclosed body is read as declarations, so that the functions after it are found.
    const close = tokens.at(brace).partner;
    if (close > brace) enclosing.push({ close, isBody: true });
    header = emptyHeader();
  }

  for (let at = 0; at < tokens.length;) {
    while ((enclosing.at(-1)?.close ?? Infinity) < at) enclosing.pop();
    const text = tokens.text(at);
    if (enclosing.at(-1)?.isBody) {
      if (startsLocalClass(tokens, at)) {
        at = tokens.find(at, (next) => next === '{');
        enclosing.push({ close: tokens.at(at).partner, isBody: false });
      }
      at++;
    } else if (text === ';' || text === '}') {
      header = emptyHeader();
      at++;
    } else if (text !== '{') {
      const before = header.declarator;
      at = readHeader(tokens, header, at);
      const found = header.declarator;
      const body = found && found !== before ? oldStyleBody(tokens, found) : -1;
      if (!found || body < 0) continue;
      enterBody(found, body);
      at = body + 1;
    } else if (header.assigns || (header.tail === ':' && !/^[)}.]$/.test(tokens.text(at - 1)))) {
      at = tokens.after(at);
    } else if (header.declarator && !header.opensScope) enterBody(header.declarator, at++);
    else {
      at = header.opensScope ? at + 1 : tokens.after(at);
      header = emptyHeader();
    }
  }
  return procedures;
}
