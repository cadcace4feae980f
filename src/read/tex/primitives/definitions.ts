import type { Place } from '../../../messages/report.ts';
import { readBalanced, readDefinable, readExpanded } from '../arguments.ts';
import { readGeneralText, skipEquals } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { blankEntry, entryFor, Op, UNDEFINED, type Entry } from '../entries.ts';
import { delimitersOf, NO_PARAMETERS, relax, unexpanded, withSlots } from '../meanings.ts';
import type { Macro, Meaning } from '../meanings.ts';
import { readInteger } from '../numbers.ts';
import { forbidOuter } from '../outer.ts';
import { cutAfter, recoverRunaway, type Cut } from '../runaway.ts';
import { CellTable } from '../scope.ts';
import { Catcode, categoryOf, charToken, codeOf, END, isDefinable, other } from '../tokens.ts';
import { cs, PAR, RELAX, SPACE, type Token, type Tokens } from '../tokens.ts';
import { defineAssignment, definePrimitive } from './declare.ts';
import { defineCodeTable } from './variables.ts';

const BEGIN = cs('begin');
const END_OF_ENVIRONMENT = cs('end');
const EQUALS = other('=');
const IN_DEFINITION = { definition: true };

/** The tokens from `first` up to and with the `{` of the body, unless that never comes. */
function readParameterText(
  engine: Engine,
  first: Token,
  opened: Place | undefined,
): Token[] | undefined {
  const text: Token[] = [];
  let cut: Cut | undefined;
  let token = first;
  for (; token !== END && categoryOf(token) !== Catcode.beginGroup; token = engine.next()) {
    text.push(token);
    if (token === PAR) cut ??= cutAfter(engine, text);
  }
  // A delimiter may be \par, but no definition ends at the \begin or \end of a later paragraph.
  if (cut && (text.at(-1) === BEGIN || text.at(-1) === END_OF_ENVIRONMENT)) {
    return void recoverRunaway(engine, text, opened, cut);
  }
  text.push(token);
  return text;
}

function hasHash(tokens: Tokens): boolean {
  for (let i = 0; i < tokens.length; i++) {
    if (((tokens[i] as Token) & 15) === Catcode.parameter) return true;
  }
  return false;
}

function defineMacro(engine: Engine, expands: boolean, alwaysGlobal: boolean): void {
  const { global, long, protected: isProtected, outer } = engine.prefix;
  const name = readDefinable(engine);
  if (name === undefined) return;
  const opened = engine.input.directSource && engine.input.place;
  const first = engine.next();
  let delimiters = NO_PARAMETERS;
  let brace = END;
  if (categoryOf(first) !== Catcode.beginGroup) {
    const parameterText = readParameterText(engine, first, opened);
    if (!parameterText) return;
    const last = parameterText.pop() as Token;
    // A final # makes the brace itself the last delimiter, and puts it back after the body.
    if (categoryOf(parameterText.at(-1) ?? END) === Catcode.parameter) {
      brace = parameterText[parameterText.length - 1] = last;
    }
    delimiters = delimitersOf(parameterText);
  }
  const text = expands ? readExpanded(engine, IN_DEFINITION) : readBalanced(engine);
  if (engine.hasOuter && !expands) forbidOuter(engine, text, 'a definition');
  if (outer) engine.hasOuter = true;
  const body = hasHash(text) ? withSlots(text, Math.min(delimiters.length - 1, 9)) : text;
  if (brace !== END) body.push(brace);
  const macro: Macro = {
    kind: 'macro',
    text: { delimiters, body },
    long,
    outer,
    protected: isProtected,
  };
  const isGlobal = global || (alwaysGlobal && engine.globalDefinitions.value >= 0);
  engine.setEntry(name, blankEntry(isProtected ? Op.protectedMacro : Op.macro, macro), isGlobal);
}

const UNEXPANDED = entryFor(unexpanded);
const characterEntries = new Map<Token, Entry>();

/** The entry that `\let` copies from the token last read. */
export function entryOfLast(engine: Engine, token: Token): Entry {
  if (token === END) return engine.entryOf(RELAX);
  if (isDefinable(token)) {
    const entry = engine.meanings.at(token);
    return engine.suppressed && (entry.op >= Op.macro || entry === UNDEFINED) ? UNEXPANDED : entry;
  }
  let entry = characterEntries.get(token);
  if (!entry) characterEntries.set(token, (entry = entryFor({ kind: 'character', token })));
  return entry;
}

export function readEntry(engine: Engine): Entry {
  return entryOfLast(engine, engine.next());
}

/** What `\let` copies from a token. */
export function meaningFor(engine: Engine, token: Token): Meaning | undefined {
  if (token === END) return relax;
  return isDefinable(token) ? engine.meaningOf(token) : { kind: 'character', token };
}

function installLet(engine: Engine): void {
  defineAssignment(engine, 'let', () => {
    const name = readDefinable(engine);
    if (name === undefined) return;
    let token: Token;
    do token = engine.next();
    while (engine.resolved(token) === SPACE);
    if (token === EQUALS) {
      token = engine.next();
      if (engine.resolved(token) === SPACE) token = engine.next();
    }
    engine.setEntry(name, entryOfLast(engine, token), engine.prefix.global);
  });
  defineAssignment(engine, 'futurelet', () => {
    const name = readDefinable(engine);
    if (name === undefined) return;
    const first = engine.next();
    engine.setEntry(name, entryOfLast(engine, engine.peek()), engine.prefix.global);
    engine.back(first);
  });
}

function installShorthands(engine: Engine): void {
  const shorthand = (primitive: string, meaning: (value: number) => Meaning): void =>
    defineAssignment(engine, primitive, () => {
      const { global } = engine.prefix;
      const name = readDefinable(engine);
      if (name === undefined) return;
      engine.define(name, relax, global);
      skipEquals(engine);
      engine.define(name, meaning(readInteger(engine)), global);
    });
  shorthand('chardef', (value) => ({ kind: 'constant', value }));
  shorthand('mathchardef', (value) => ({ kind: 'constant', value, math: true }));
  for (const type of ['count', 'dimen', 'skip', 'toks'] as const) {
    shorthand(`${type}def`, (index) => engine.registers.numbered(type, index));
  }
  shorthand('muskipdef', (index) => engine.registers.muGlue(`muskip${index}`));
}

function installPrefixes(engine: Engine): void {
  const prefixes = ['global', 'long', 'protected', 'outer'] as const;
  for (const name of prefixes) {
    definePrimitive(engine, name, () => {
      let token = engine.nextNonBlank();
      while (engine.isRelax(token)) token = engine.nextNonBlank();
      if (token === END) return;
      engine.prefix[name] = true;
      engine.descend();
      engine.execute(token);
      engine.ascend();
      engine.prefix[name] = false;
    });
  }
}

function installCaseChanges(engine: Engine): void {
  const changes = [
    ['lowercase', 'lccode', (text: string) => text.toLowerCase()],
    ['uppercase', 'uccode', (text: string) => text.toUpperCase()],
  ] as const;
  for (const [name, tableName, change] of changes) {
    const table = new CellTable((code) => {
      const character = String.fromCodePoint(code);
      const isCased = character.toLowerCase() !== character.toUpperCase();
      return isCased && change(character).length === 1 ? change(character).charCodeAt(0) : 0;
    });
    defineCodeTable(engine, tableName, table, 0x10ffff);
    const convert = (token: Token): Token => {
      const code = categoryOf(token) === Catcode.escape ? 0 : table.at(codeOf(token)).value;
      return code === 0 ? token : charToken(code, categoryOf(token));
    };
    definePrimitive(engine, name, () => engine.push(readGeneralText(engine).map(convert)));
  }
}

function installGroups(engine: Engine): void {
  const beginGroup = cs('begingroup');
  definePrimitive(engine, 'begingroup', () => {
    engine.beginGroup('semisimple').isWritten = engine.written === beginGroup;
  });
  definePrimitive(engine, 'endgroup', () => {
    const { groups, current } = engine.scope;
    if (current?.kind === 'semisimple') return engine.endGroup();
    const index = groups.findLastIndex((group) => group.kind !== 'brace');
    if (groups[index]?.kind !== 'semisimple') {
      return engine.report('extra-group-end', { what: '\\endgroup' });
    }
    engine.endGroupsTo(index);
  });
  definePrimitive(engine, 'aftergroup', () => {
    const token = engine.next();
    const group = engine.scope.current;
    if (group && token !== END) (group.after ??= []).push(token);
  });
  definePrimitive(engine, 'afterassignment', () => {
    engine.afterAssignment = engine.next();
  });
}

export function installDefinitions(engine: Engine): void {
  defineAssignment(engine, 'def', () => defineMacro(engine, false, false));
  defineAssignment(engine, 'gdef', () => defineMacro(engine, false, true));
  defineAssignment(engine, 'edef', () => defineMacro(engine, true, false));
  defineAssignment(engine, 'xdef', () => defineMacro(engine, true, true));
  definePrimitive(engine, 'ignorespaces', () => engine.back(engine.nextNonBlank()));
  installLet(engine);
  installShorthands(engine);
  installPrefixes(engine);
  installCaseChanges(engine);
  installGroups(engine);
}
