import { romanNumeral } from '../../../roman-numeral.ts';
import type { Place } from '../../../messages/report.ts';
import { expectOpenBrace, readExpanded, readGeneralText } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { Op, UNDEFINED, type Entry } from '../entries.ts';
import { fontOf } from '../fonts/font.ts';
import type { Input } from '../input.ts';
import { textOf, type Command, type Meaning } from '../meanings.ts';
import { readInteger, readQuantity, showSkip } from '../numbers.ts';
import { dimenTokens, integerTokens } from '../scaled.ts';
import {
  Catcode,
  categoryOf,
  csOfUnits,
  END,
  frozen,
  isDefinable,
  nameCount,
  nameOf,
} from '../tokens.ts';
import { PAR, RELAX, showTokens, stringTokens, type Token, type Tokens } from '../tokens.ts';
import { defineExpandable } from './declare.ts';
import { readEntry } from './definitions.ts';

const CATEGORY_NAMES: Record<number, string> = {
  [Catcode.beginGroup]: 'begin-group character',
  [Catcode.endGroup]: 'end-group character',
  [Catcode.mathShift]: 'math shift character',
  [Catcode.alignment]: 'alignment tab character',
  [Catcode.parameter]: 'macro parameter character',
  [Catcode.superscript]: 'superscript character',
  [Catcode.subscript]: 'subscript character',
  [Catcode.space]: 'blank space',
  [Catcode.letter]: 'the letter',
  [Catcode.other]: 'the character',
};

const END_OF_NAME: Command = { kind: 'command', name: 'endcsname', run() {} };

export function escapeCharacter(engine: Engine): string {
  const code = engine.registers.integer('escapechar');
  const last = engine.syntax.isUnicode ? 0x10ffff : 255;
  return code >= 0 && code <= last ? String.fromCodePoint(code) : '';
}

/** Tokens as `\detokenize` and `\write` print them. */
export function detokenize(engine: Engine, tokens: Tokens): string {
  engine.charge(10 * tokens.length);
  return showTokens(tokens, escapeCharacter(engine), true, engine.syntax.catcodes);
}

/** A token as `\string` prints it. */
export function stringOf(engine: Engine, token: Token): string {
  if (token === END) return '';
  if (categoryOf(token) !== Catcode.escape) return nameOf(token);
  const escape = escapeCharacter(engine);
  return escape + (nameOf(token) || `csname${escape}endcsname`);
}

/** The names being spelt, one after the other, since one may be needed for another. */
let spelt = new Uint16Array(1024);
let speltLength = 0;
/** A name that is new stays in memory, so it costs this many steps. */
const NEW_NAME_WORK = 1000;

function spell(engine: Engine, unit: number): void {
  if (speltLength === spelt.length) {
    engine.limitLength(speltLength);
    const larger = new Uint16Array(2 * speltLength);
    larger.set(spelt);
    spelt = larger;
  }
  spelt[speltLength++] = unit;
}

/** Takes the letters and other characters that wait. */
function spellWaiting(input: Input): void {
  const { stack } = input;
  const into = spelt;
  let { height } = input;
  let length = speltLength;
  for (
    const floor = Math.max(input.floor, height - (into.length - length));
    height > floor;
    height--
  ) {
    const token = stack[height - 1] as Token;
    const category = token & 15;
    if ((category !== Catcode.letter && category !== Catcode.other) || token >>> 20 !== 0) break;
    into[length++] = token >> 4;
  }
  input.height = height;
  speltLength = length;
}

/** Whether the token, which is no plain character, ends the name. If not, it becomes part of it. */
function endsName(engine: Engine, token: Token, opened: Place | undefined): boolean {
  if (token === END || engine.entryOf(token).meaning === END_OF_NAME) return true;
  if (token === PAR && engine.input.directSource) {
    engine.report('unclosed-argument', { command: '\\csname' }, opened);
    engine.back(token);
    return true;
  }
  // TeX stops at any other command. Its name keeps the result distinct, and reading goes on.
  const name = nameOf(token);
  for (let i = 0; i < name.length; i++) spell(engine, name.charCodeAt(i));
  return false;
}

/** The control sequence that the characters up to `\endcsname` spell. */
export function readSequence(engine: Engine): Token {
  const opened = engine.input.directSource && engine.input.place;
  const start = speltLength;
  engine.openNames++;
  try {
    for (;;) {
      spellWaiting(engine.input);
      const token = engine.nextExpanded();
      const category = token & 15;
      if (category !== Catcode.escape && category !== Catcode.active && token >> 4 <= 0xffff) {
        spell(engine, token >> 4);
      } else if (endsName(engine, token, opened)) break;
    }
    const known = nameCount();
    const token = csOfUnits(spelt, start, speltLength);
    engine.lastNamed = token;
    engine.charge(2 * (speltLength - start) + (nameCount() > known ? NEW_NAME_WORK : 0));
    return token;
  } finally {
    speltLength = start;
    engine.openNames--;
  }
}

/** The characters up to `\endcsname`. */
export function readSequenceName(engine: Engine): string {
  return nameOf(readSequence(engine));
}

const aliases = new WeakMap<Engine, Map<Command, Token>>();

/** A token that keeps a bound command's meaning, whatever becomes of its name. */
export function aliasOf(engine: Engine, command: Command): Token {
  let known = aliases.get(engine);
  if (!known) aliases.set(engine, (known = new Map()));
  let alias = known.get(command);
  if (alias === undefined) {
    known.set(command, (alias = frozen(command.name, known.size + 1)));
    engine.define(alias, command, true);
  }
  return alias;
}

/** Whether it is a bound command for what is a macro in LaTeX, and not for a primitive. */
function standsForMacro(engine: Engine, meaning: Meaning | undefined): boolean {
  return (
    meaning?.kind === 'command' &&
    meaning.bound === true &&
    engine.primitives.get(meaning.name) !== meaning
  );
}

export function showMeaning(engine: Engine, meaning: Meaning | undefined): string {
  const escape = escapeCharacter(engine);
  if (!meaning) return 'undefined';
  switch (meaning.kind) {
    case 'character':
      return `${CATEGORY_NAMES[categoryOf(meaning.token)]} ${nameOf(meaning.token)}`;
    case 'constant':
      return `${escape}${meaning.math ? 'math' : ''}char"${meaning.value.toString(16).toUpperCase()}`;
    case 'macro': {
      const { delimiters, body } = textOf(meaning);
      const prefixes = [
        meaning.protected && 'protected',
        meaning.long && 'long',
        meaning.outer && 'outer',
      ];
      const prefix = prefixes.map((name) => (name ? escape + name : '')).join('');
      const parameters = delimiters.map((each, i) => (i ? `#${i}` : '') + detokenize(engine, each));
      return `${prefix}${prefix && ' '}macro:${parameters.join('')}->${detokenize(engine, body)}`;
    }
    case 'register':
      return (
        escape +
        (engine.primitives.get(meaning.name)
          ? meaning.name
          : engine.registers.numberedName(meaning))
      );
    default:
      if (meaning.kind === 'command' && meaning.font) return `select font ${meaning.font.fullName}`;
      return `${standsForMacro(engine, meaning) ? 'macro:->' : ''}${escape}${meaning.name}`;
  }
}

export function expandThe(engine: Engine): Tokens {
  const token = engine.nextExpanded();
  const quantity = readQuantity(engine, token);
  switch (quantity?.type) {
    case 'toks':
      return quantity.value;
    case 'count':
      return integerTokens(quantity.value);
    case 'dimen':
      return dimenTokens(quantity.value);
    case 'skip':
      return stringTokens(showSkip(quantity.value, quantity.mu ? 'mu' : 'pt'));
    default: {
      const font = fontOf(engine, engine.meaningOf(token));
      if (font) return [font.identifier];
      if (isDefinable(token) && !engine.meaningOf(token)) engine.host.undefinedQuantity(token);
      else engine.report('missing-register', { command: '\\the' });
      return stringTokens('0');
    }
  }
}

function installConversions(engine: Engine): void {
  const convert = (name: string, text: () => string): void =>
    defineExpandable(engine, name, () => stringTokens(text()));
  defineExpandable(engine, 'number', () => integerTokens(readInteger(engine)));
  defineExpandable(engine, 'romannumeral', () => {
    const value = readInteger(engine);
    engine.limitLength(value / 1000);
    return value > 0 ? stringTokens(romanNumeral(value)) : undefined;
  });
  convert('meaning', () => showMeaning(engine, readEntry(engine).meaning));
  convert('detokenize', () => detokenize(engine, readGeneralText(engine)));
  convert('eTeXrevision', () => '.6');
  convert('string', () => stringOf(engine, engine.next()));
}

/** Expands the token after the next. A chain of `\expandafter`s is followed without recursion. */
function expandAfter(engine: Engine, waiting: Token[], self: Entry['act']): void {
  const { input } = engine;
  const { length } = waiting;
  let second: Token;
  let entry: Entry;
  do {
    waiting.push(engine.next());
    second = engine.next();
    entry = engine.suppressed ? UNDEFINED : engine.entryOf(second);
  } while (entry.act === self);
  if (entry.op >= Op.macro) engine.expand(second, entry);
  // Documents extend a macro by expanding it inside its own new definition.
  else if (entry.op === Op.command && standsForMacro(engine, entry.meaning)) {
    input.back(aliasOf(engine, entry.meaning as Command));
  } else input.back(second);
  engine.charge(8 * (waiting.length - length));
  while (waiting.length > length) input.back(waiting.pop() as Token);
}

export function installExpansion(engine: Engine): void {
  const { input } = engine;
  const waiting: Token[] = [];
  const expandAfterNext = (): void => expandAfter(engine, waiting, expandAfterNext);
  defineExpandable(engine, 'expandafter', expandAfterNext);
  defineExpandable(engine, 'noexpand', () => {
    const token = engine.next();
    input.back(isDefinable(token) ? -token : token);
  });
  const relaxEntry = engine.entryOf(RELAX);
  defineExpandable(engine, 'csname', () => {
    const token = readSequence(engine);
    if (engine.entryOf(token) === UNDEFINED) engine.setEntry(token, relaxEntry, false);
    input.back(token);
  });
  engine.define('endcsname', END_OF_NAME);
  defineExpandable(engine, 'the', () => expandThe(engine), true);
  defineExpandable(engine, 'unexpanded', () => readGeneralText(engine), true);
  defineExpandable(engine, 'expanded', () => (expectOpenBrace(engine) ? readExpanded(engine) : []));
  installConversions(engine);
}
