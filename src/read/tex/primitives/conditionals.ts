import type { Place } from '../../../messages/report.ts';
import type { Conditional, Engine } from '../engine.ts';
import { LIMITS } from '../limits.ts';
import { textOf, type Expandable, type Meaning } from '../meanings.ts';
import { readDimen, readInteger } from '../numbers.ts';
import type { Source } from '../source.ts';
import { Catcode, categoryOf, codeOf, END, isDefinable, other, RELAX } from '../tokens.ts';
import { sameTokens, type Token } from '../tokens.ts';
import { defineExpandable } from './declare.ts';
import { meaningFor } from './definitions.ts';
import { readSequenceName } from './expansion.ts';

type Part = 'or' | 'else' | 'fi';

/**
 * Skips to the `\or`, `\else` or `\fi` of the conditional that is open. If the file has none, its
 * text is read after all.
 */
function skipBranch(engine: Engine): Part {
  const { input } = engine;
  let start: { source: Source; place: Place; tokens: number; rewind: () => void } | undefined;
  for (let depth = 0; ;) {
    const source = start ? undefined : input.sourceOfNext;
    if (source?.synthetic === false) {
      start = { source, place: source.place, tokens: input.fileTokens, rewind: input.bookmark() };
    }
    const token = engine.next();
    if (token === END || (start && input.source !== start.source)) {
      engine.report('unclosed-conditional', {}, start?.place);
      if (start) engine.spend(input.fileTokens - start.tokens);
      start?.rewind();
      return 'fi';
    }
    const meaning = engine.meaningOf(token);
    const part = meaning?.kind === 'expandable' ? meaning.conditional : undefined;
    if (part === 'if') depth++;
    else if (part && depth === 0) return part;
    else if (part === 'fi') depth--;
  }
}

/** Skips branches of `conditional` while `wanted` refuses them. Its test may have left others open. */
function skipUntil(
  engine: Engine,
  conditional: Conditional,
  wanted: (part: Part) => boolean,
): void {
  const open = engine.conditionals;
  for (;;) {
    const part = skipBranch(engine);
    const isOwn = open.length === 0 || open[open.length - 1] === conditional;
    if (part === 'fi') open.pop();
    if (isOwn && (part === 'fi' || wanted(part))) {
      conditional.state = part === 'or' ? 'case' : 'else';
      return;
    }
  }
}

function begin(engine: Engine): Conditional {
  const conditional: Conditional = { state: 'test' };
  if (engine.conditionals.push(conditional) > LIMITS.conditionals) {
    engine.exceed('conditionals nest too deeply');
  }
  return conditional;
}

function branch(engine: Engine, test: () => boolean): void {
  const conditional = begin(engine);
  if (test()) conditional.state = 'then';
  else skipUntil(engine, conditional, (part) => part === 'else');
}

const tests = new WeakMap<Meaning, () => boolean>();

/** Defines a conditional, which `\else` and `\fi` complete. The name includes its `if`. */
export function defineConditional(engine: Engine, name: string, test: () => boolean): void {
  const expand = (token: Token): void => {
    engine.current = token;
    branch(engine, test);
  };
  const meaning: Expandable = { kind: 'expandable', name, conditional: 'if', expand };
  tests.set(meaning, test);
  engine.define(name, meaning);
}

export function sameMeaning(a: Meaning | undefined, b: Meaning | undefined): boolean {
  if (a === b) return true;
  if (a?.kind === 'character' && b?.kind === 'character') return a.token === b.token;
  if (a?.kind === 'constant' && b?.kind === 'constant') {
    return a.value === b.value && a.math === b.math;
  }
  if (a?.kind !== 'macro' || b?.kind !== 'macro') return false;
  const [x, y] = [textOf(a), textOf(b)];
  return (
    !a.long === !b.long &&
    !a.protected === !b.protected &&
    sameTokens(x.body, y.body) &&
    x.delimiters.length === y.delimiters.length &&
    x.delimiters.every((delimiter, i) => sameTokens(delimiter, y.delimiters[i] ?? []))
  );
}

const NOT_A_CHARACTER = -1;

/** The character code and category that `\if` and `\ifcat` see in the next token. */
function readCharacter(engine: Engine): [code: number, category: number] {
  const token = engine.resolved(engine.nextExpanded());
  const isActive = categoryOf(token) === Catcode.active && engine.suppressed;
  if (isDefinable(token) && !isActive) return [NOT_A_CHARACTER, NOT_A_CHARACTER];
  return [codeOf(token), categoryOf(token)];
}

function compare(engine: Engine, read: (engine: Engine) => number): boolean {
  const left = read(engine);
  const relation = engine.nextNonBlank();
  const sign = [other('<'), other('='), other('>')].indexOf(relation) - 1;
  if (sign < -1) {
    engine.back(relation);
    engine.report('missing-relation', { command: engine.currentName });
  }
  return Math.sign(left - read(engine)) === (sign < -1 ? 0 : sign);
}

function readMeaning(engine: Engine): Meaning | undefined {
  const token = engine.next();
  const meaning = meaningFor(engine, token);
  const expands = !meaning || meaning.kind === 'macro' || meaning.kind === 'expandable';
  return engine.suppressed && expands ? { kind: 'command', name: 'relax', run() {} } : meaning;
}

function installParts(engine: Engine): void {
  for (const name of ['or', 'else', 'fi'] as const) {
    const expand = (token: Token): Token[] | void => {
      const conditional = engine.conditionals.at(-1);
      if (!conditional) return engine.report('extra-conditional-part', { name });
      // A number is still being read, and this ends it.
      if (conditional.state === 'test') return [RELAX, token];
      if (name === 'fi') engine.conditionals.pop();
      else skipUntil(engine, conditional, () => false);
    };
    engine.define(name, { kind: 'expandable', name, conditional: name, expand });
  }
}

export function installConditionals(engine: Engine): void {
  const define = (name: string, test: () => boolean): void => defineConditional(engine, name, test);
  define('iftrue', () => true);
  define('iffalse', () => false);
  define('if', () => readCharacter(engine)[0] === readCharacter(engine)[0]);
  define('ifcat', () => readCharacter(engine)[1] === readCharacter(engine)[1]);
  define('ifx', () => sameMeaning(readMeaning(engine), readMeaning(engine)));
  define('ifnum', () => compare(engine, readInteger));
  define('ifdim', () => compare(engine, readDimen));
  define('ifodd', () => readInteger(engine) % 2 !== 0);
  define('ifdefined', () => meaningFor(engine, engine.next()) !== undefined);
  define('ifcsname', () => engine.meaningOf(readSequenceName(engine)) !== undefined);
  define('ifincsname', () => false);
  installParts(engine);

  const expandCase = (): void => {
    const conditional = begin(engine);
    let remaining = readInteger(engine);
    if (remaining === 0) conditional.state = 'case';
    else skipUntil(engine, conditional, (part) => part === 'else' || --remaining === 0);
  };
  engine.define('ifcase', {
    kind: 'expandable',
    name: 'ifcase',
    conditional: 'if',
    expand: expandCase,
  });
  defineExpandable(engine, 'unless', () => {
    const token = engine.next();
    const meaning = engine.meaningOf(token);
    const test = meaning && tests.get(meaning);
    if (test) branch(engine, () => !test());
    else engine.back(token);
  });
}
