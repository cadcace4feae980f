import { nextNonSpace, readBalanced, readDefinable, readExpanded } from '../arguments.ts';
import { readGeneralText, skipEquals } from '../arguments.ts';
import { relax, type Engine } from '../engine.ts';
import { delimitersOf, withSlots, type Meaning } from '../meanings.ts';
import { readInteger } from '../numbers.ts';
import { cutAfter, recoverRunaway, type Cut } from '../runaway.ts';
import { CellTable } from '../scope.ts';
import { Catcode, categoryOf, charToken, codeOf, END, isDefinable, other } from '../tokens.ts';
import { cs, PAR, SPACE, type Token } from '../tokens.ts';
import { defineAssignment, definePrimitive } from './declare.ts';
import { defineCodeTable } from './variables.ts';

function defineMacro(engine: Engine, expands: boolean, alwaysGlobal: boolean): void {
  const { global, long, protected: isProtected } = engine.prefix;
  const name = readDefinable(engine);
  if (name === undefined) return;
  const parameterText: Token[] = [];
  const opened = engine.input.directSource && engine.input.place;
  let cut: Cut | undefined;
  let token = engine.next();
  for (; token !== END && categoryOf(token) !== Catcode.beginGroup; token = engine.next()) {
    parameterText.push(token);
    if (token === PAR) cut ??= cutAfter(engine, parameterText);
  }
  // A delimiter may be \par, but no definition ends at the \begin or \end of a later paragraph.
  const isAstray = cut && [cs('begin'), cs('end')].includes(parameterText.at(-1) ?? END);
  if (isAstray) return void recoverRunaway(engine, parameterText, opened, cut);
  // A final # makes the brace itself the last delimiter, and puts it back after the body.
  const endsAtBrace = categoryOf(parameterText.at(-1) ?? END) === Catcode.parameter;
  if (endsAtBrace) parameterText[parameterText.length - 1] = token;
  const delimiters = delimitersOf(parameterText);
  const text = expands ? readExpanded(engine, { definition: true }) : readBalanced(engine);
  const body = withSlots(text, delimiters.length - 1);
  if (endsAtBrace) body.push(token);
  const macro: Meaning = {
    kind: 'macro',
    text: { delimiters, body },
    long,
    protected: isProtected,
  };
  engine.define(name, macro, global || alwaysGlobal);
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
    let token = nextNonSpace(engine);
    if (token === other('=')) {
      token = engine.next();
      if (engine.resolved(token) === SPACE) token = engine.next();
    }
    engine.define(name, meaningFor(engine, token), engine.prefix.global);
  });
  defineAssignment(engine, 'futurelet', () => {
    const name = readDefinable(engine);
    if (name === undefined) return;
    const first = engine.next();
    engine.define(name, meaningFor(engine, engine.peek()), engine.prefix.global);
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
      while (engine.meaningOf(token) === relax) token = engine.nextNonBlank();
      if (token === END) return;
      if (name !== 'outer') engine.prefix[name] = true;
      engine.nested(() => engine.execute(token));
      if (name !== 'outer') engine.prefix[name] = false;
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
  definePrimitive(engine, 'begingroup', () => {
    engine.beginGroup('semisimple').isWritten = engine.written === cs('begingroup');
  });
  definePrimitive(engine, 'endgroup', () => {
    const { groups } = engine.scope;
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
