import type { Place } from '../../../messages/report.ts';
import type { Engine } from '../engine.ts';
import { Op, prepareMacro, UNDEFINED, type Entry } from '../entries.ts';
import { LIMITS } from '../limits.ts';
import { textOf, type Expandable, type Macro, type Meaning } from '../meanings.ts';
import { readDimen, readInteger } from '../numbers.ts';
import { forbidOuter } from '../outer.ts';
import type { Source } from '../source.ts';
import { Catcode, categoryOf, codeOf, END, isDefinable, other, RELAX } from '../tokens.ts';
import { sameTokens, type Token } from '../tokens.ts';
import { defineExpandable, defineQuantity } from './declare.ts';
import { readEntry } from './definitions.ts';
import { readSequence } from './expansion.ts';

/** An open conditional is still testing, in a branch that `\else` ends, or in its last branch. */
enum State {
  test,
  then,
  case,
  else,
}

/** An open conditional is its state plus this times its `\currentiftype`. */
const KIND = 4;
const KINDS =
  `if ifcat ifnum ifdim ifodd ifvmode ifhmode ifmmode ifinner ifvoid ifhbox ifvbox ifx ifeof
  iftrue iffalse ifcase ifdefined ifcsname iffontchar ifincsname ifpdfprimitive ifpdfabsnum
  ifpdfabsdim`.split(/\s+/);

/** Skips on in a file, `depth` conditionals deep. If it has no `\fi`, its text is read after all. */
function skipInFile(engine: Engine, depth: number): Op {
  const { input } = engine;
  let start: { source: Source; place: Place; tokens: number; rewind: () => void } | undefined;
  for (;;) {
    const source = start ? undefined : input.sourceOfNext;
    if (source?.synthetic === false) {
      start = { source, place: source.place, tokens: input.fileTokens, rewind: input.bookmark() };
    }
    const token = engine.next();
    if (token === END || (start && input.source !== start.source)) {
      engine.report('unclosed-conditional', {}, start?.place);
      if (start) engine.spend(input.fileTokens - start.tokens);
      start?.rewind();
      return Op.fi;
    }
    if (engine.hasOuter && start) forbidOuter(engine, [token], 'the skipped text of a conditional');
    const { op } = engine.entryOf(token);
    if (op < Op.if || engine.suppressed) continue;
    if (op === Op.if) depth++;
    else if (depth === 0) return op;
    else if (op === Op.fi) depth--;
  }
}

/** Skips to the `\or`, `\else` or `\fi` of the conditional that is open. */
function skipBranch(engine: Engine): Op {
  const { input, meanings } = engine;
  const { stack, floor } = input;
  let { height } = input;
  let depth = 0;
  // The last token may have come from the file, and been put back.
  while (height > floor + 1) {
    const token = stack[--height] as Token;
    const category = token & 15;
    if ((category !== Catcode.escape && category !== Catcode.active) || token < 0) continue;
    const op = meanings.opAt(token);
    if (op < Op.if) continue;
    if (op === Op.if) depth++;
    else if (depth === 0) {
      input.height = height;
      return op;
    } else if (op === Op.fi) depth--;
  }
  input.height = height;
  return skipInFile(engine, depth);
}

function enter(open: number[], index: number, state: State): void {
  if (index < open.length) open[index] = ((open[index] as number) & -KIND) | state;
}

/**
 * Skips branches of the conditional at `index`, up to its `\else` or past this many `\or`s. Its test
 * may have left others open.
 */
function skipCases(engine: Engine, index: number, cases: number): void {
  const open = engine.conditionals;
  for (;;) {
    const part = skipBranch(engine);
    const isOwn = open.length <= index + 1;
    if (part === Op.fi) open.pop();
    if (!isOwn) continue;
    if (part === Op.fi) return;
    if (part === Op.else) return enter(open, index, State.else);
    if (cases > 0 && --cases === 0) return enter(open, index, State.case);
  }
}

function begin(engine: Engine, kind: number): number {
  const count = engine.conditionals.push(kind * KIND);
  if (count > LIMITS.conditionals) engine.exceed('conditionals nest too deeply');
  return count - 1;
}

function branch(engine: Engine, index: number, isTrue: boolean): void {
  if (isTrue) enter(engine.conditionals, index, State.then);
  else skipCases(engine, index, 0);
}

const opposites = new WeakMap<Meaning, () => void>();

/** A conditional, which `\else` and `\fi` complete. The name includes its `if`. */
export function conditional(engine: Engine, name: string, test: () => boolean): Expandable {
  const kind = KINDS.indexOf(name) + 1 || KINDS.indexOf('iftrue') + 1;
  const expand = (token: Token): void => {
    engine.current = token;
    branch(engine, begin(engine, kind), test());
  };
  const meaning: Expandable = { kind: 'expandable', name, conditional: 'if', expand };
  opposites.set(meaning, () => branch(engine, begin(engine, -kind), !test()));
  return meaning;
}

export function defineConditional(engine: Engine, name: string, test: () => boolean): void {
  engine.define(name, conditional(engine, name, test));
}

/** The open conditionals as TeX names them, the outermost first. */
export function openConditionals({ conditionals }: Engine): string[] {
  return conditionals.map((each) => {
    const kind = Math.floor(each / KIND);
    const branch = (each & (KIND - 1)) === State.else ? '\\else' : '';
    return `${kind < 0 ? '\\unless' : ''}\\${KINDS[Math.abs(kind) - 1]}${branch}`;
  });
}

export function sameMeaning(a: Meaning | undefined, b: Meaning | undefined): boolean {
  if (a === b) return true;
  if (a?.kind === 'character' && b?.kind === 'character') return a.token === b.token;
  if (a?.kind === 'constant' && b?.kind === 'constant') {
    return a.value === b.value && a.math === b.math;
  }
  if (a?.kind !== 'macro' || b?.kind !== 'macro') return false;
  const x = textOf(a);
  const y = textOf(b);
  return (
    sameTokens(x.body, y.body) &&
    samePrefixes(a, b) &&
    x.delimiters.length === y.delimiters.length &&
    (x.delimiters === y.delimiters ||
      x.delimiters.every((delimiter, i) => sameTokens(delimiter, y.delimiters[i] ?? [])))
  );
}

function samePrefixes(a: Macro, b: Macro): boolean {
  return !a.long === !b.long && !a.protected === !b.protected && !a.outer === !b.outer;
}

function sameEntry(a: Entry, b: Entry): boolean {
  if (a.meaning === b.meaning) return true;
  if (a.op !== b.op) return false;
  if (a.op === Op.character) return a.value === b.value;
  if (a.op === Op.constant) return sameMeaning(a.meaning, b.meaning);
  if (a.op !== Op.macro && a.op !== Op.protectedMacro) return false;
  if (!a.delimiters) prepareMacro(a);
  if (!b.delimiters) prepareMacro(b);
  return a.body.length === b.body.length && sameMeaning(a.meaning, b.meaning);
}

const NOT_A_CHARACTER = -1;

/** The character code and category that `\if` and `\ifcat` see next, packed as in a token. */
function readCharacter(engine: Engine): number {
  const token = engine.nextExpanded();
  if (!isDefinable(token)) return token;
  const { op, value } = engine.entryOf(token);
  if (op === Op.character) return value;
  const isActive =
    categoryOf(token) === Catcode.active &&
    engine.suppressed &&
    (op >= Op.macro || op === Op.undefined);
  return isActive ? (codeOf(token) << 4) | Catcode.active : NOT_A_CHARACTER;
}

const LESS = other('<');
const EQUAL = other('=');
const GREATER = other('>');

function compare(engine: Engine, read: (engine: Engine) => number): boolean {
  const left = read(engine);
  const relation = engine.nextNonBlank();
  if (relation === LESS) return left < read(engine);
  if (relation === GREATER) return left > read(engine);
  if (relation !== EQUAL) {
    engine.back(relation);
    engine.report('missing-relation', { command: engine.currentName });
  }
  return left === read(engine);
}

function installParts(engine: Engine): void {
  const open = engine.conditionals;
  for (const name of ['or', 'else', 'fi'] as const) {
    const isEnd = name === 'fi';
    const expand = (token: Token): Token[] | void => {
      if (open.length === 0) return engine.report('extra-conditional-part', { name });
      // A number is still being read, and this ends it.
      if (((open[open.length - 1] as number) & (KIND - 1)) === State.test) return [RELAX, token];
      if (!isEnd) while (skipBranch(engine) !== Op.fi);
      open.pop();
    };
    engine.define(name, { kind: 'expandable', name, conditional: name, expand });
  }
}

function installState(engine: Engine): void {
  const open = engine.conditionals;
  const define = (name: string, value: (innermost: number) => number): void =>
    defineQuantity(engine, name, () => ({ type: 'count', value: value(open.at(-1) ?? 0) }));
  define('currentiflevel', () => open.length);
  define('currentiftype', (innermost) => Math.floor(innermost / KIND));
  define('currentifbranch', (innermost) => [0, 1, 1, -1][innermost & (KIND - 1)] as number);
}

export function installConditionals(engine: Engine): void {
  const define = (name: string, test: () => boolean): void => defineConditional(engine, name, test);
  define('iftrue', () => true);
  define('iffalse', () => false);
  define('if', () => readCharacter(engine) >> 4 === readCharacter(engine) >> 4);
  define('ifcat', () => (readCharacter(engine) & 15) === (readCharacter(engine) & 15));
  define('ifx', () => sameEntry(readEntry(engine), readEntry(engine)));
  define('ifnum', () => compare(engine, readInteger));
  define('ifdim', () => compare(engine, readDimen));
  define('ifpdfabsnum', () => compare(engine, () => Math.abs(readInteger(engine))));
  define('ifpdfabsdim', () => compare(engine, () => Math.abs(readDimen(engine))));
  define('ifodd', () => (readInteger(engine) & 1) === 1);
  define('ifdefined', () => readEntry(engine) !== UNDEFINED);
  define('ifcsname', () => engine.entryOf(readSequence(engine)) !== UNDEFINED);
  define('ifincsname', () => engine.openNames > 0);
  installParts(engine);
  installState(engine);

  const caseKind = KINDS.indexOf('ifcase') + 1;
  const expand = (token: Token): void => {
    engine.current = token;
    const index = begin(engine, caseKind);
    const cases = readInteger(engine);
    if (cases === 0) enter(engine.conditionals, index, State.case);
    else skipCases(engine, index, cases);
  };
  engine.define('ifcase', { kind: 'expandable', name: 'ifcase', conditional: 'if', expand });
  defineExpandable(engine, 'unless', () => {
    const token = engine.next();
    const meaning = engine.meaningOf(token);
    const opposite = meaning && opposites.get(meaning);
    if (opposite) opposite();
    else engine.back(token);
  });
}
