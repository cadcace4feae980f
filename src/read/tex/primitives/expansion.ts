import { romanNumeral } from '../../../roman-numeral.ts';
import { expectOpenBrace, readExpanded, readGeneralText } from '../arguments.ts';
import { relax, type Engine } from '../engine.ts';
import { textOf, type Command, type Meaning } from '../meanings.ts';
import { readInteger, readQuantity, showScaled, showSkip } from '../numbers.ts';
import { Catcode, categoryOf, cs, END, frozen, isDefinable, nameOf } from '../tokens.ts';
import { PAR, showTokens, stringTokens, type Token, type Tokens } from '../tokens.ts';
import { defineExpandable, definePrimitive } from './declare.ts';
import { meaningFor } from './definitions.ts';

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

export function escapeCharacter(engine: Engine): string {
  const code = engine.registers.integer('escapechar');
  return code >= 0 && code < 256 ? String.fromCharCode(code) : '';
}

/** Tokens as `\detokenize` and `\write` print them. */
export function detokenize(engine: Engine, tokens: Tokens): string {
  return showTokens(tokens, escapeCharacter(engine), true);
}

/** A token as `\string` prints it. */
export function stringOf(engine: Engine, token: Token): string {
  if (token === END) return '';
  return (categoryOf(token) === Catcode.escape ? escapeCharacter(engine) : '') + nameOf(token);
}

/** The characters up to `\endcsname`. */
export function readSequenceName(engine: Engine): string {
  const opened = engine.input.directSource && engine.input.place;
  let name = '';
  for (;;) {
    const token = engine.nextExpanded();
    if (token === PAR && engine.input.directSource) {
      engine.report('unclosed-argument', { command: '\\csname' }, opened);
      engine.back(token);
      return name;
    }
    const meaning = engine.meaningOf(token);
    if (token === END || (meaning?.kind === 'command' && meaning.name === 'endcsname')) return name;
    // TeX stops at any other command. Its name keeps the result distinct, and reading goes on.
    name += nameOf(token);
  }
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
      const prefixes = [meaning.protected && 'protected', meaning.long && 'long'];
      const prefix = prefixes.map((name) => (name ? escape + name : '')).join('');
      const parameters = delimiters.map((each, i) => (i ? `#${i}` : '') + detokenize(engine, each));
      return `${prefix}${prefix && ' '}macro:${parameters.join('')}->${detokenize(engine, body)}`;
    }
    default:
      return `${'bound' in meaning ? 'macro:->' : ''}${escape}${meaning.name}`;
  }
}

export function expandThe(engine: Engine): Tokens {
  const token = engine.nextExpanded();
  const quantity = readQuantity(engine, token);
  switch (quantity?.type) {
    case 'toks':
      return quantity.value;
    case 'count':
      return stringTokens(String(quantity.value));
    case 'dimen':
      return stringTokens(`${showScaled(quantity.value)}pt`);
    case 'skip':
      return stringTokens(showSkip(quantity.value, quantity.mu ? 'mu' : 'pt'));
    default:
      if (isDefinable(token) && !engine.meaningOf(token)) engine.host.undefinedQuantity(token);
      else engine.report('missing-register', { command: '\\the' });
      return stringTokens('0');
  }
}

function installConversions(engine: Engine): void {
  const convert = (name: string, text: () => string): void =>
    defineExpandable(engine, name, () => stringTokens(text()));
  const expandedText = (): string =>
    expectOpenBrace(engine) ? detokenize(engine, readExpanded(engine)) : '';
  convert('number', () => String(readInteger(engine)));
  convert('romannumeral', () => romanNumeral(readInteger(engine)));
  convert('meaning', () => showMeaning(engine, meaningFor(engine, engine.next())));
  convert('detokenize', () => detokenize(engine, readGeneralText(engine)));
  convert('eTeXrevision', () => '.6');
  convert('string', () => stringOf(engine, engine.next()));
  convert('pdfstrcmp', () => {
    const [a, b] = [expandedText(), expandedText()];
    return a === b ? '0' : a < b ? '-1' : '1';
  });
}

export function installExpansion(engine: Engine): void {
  defineExpandable(engine, 'expandafter', () => {
    const first = engine.next();
    const second = engine.next();
    const meaning = engine.meaningOf(second);
    // Documents extend a macro by expanding it inside its own new definition.
    if (meaning?.kind === 'command' && meaning.bound) engine.back(aliasOf(engine, meaning));
    else if (!engine.expandOnce(second, meaning)) engine.back(second);
    engine.back(first);
  });
  defineExpandable(engine, 'noexpand', () => {
    const token = engine.next();
    engine.back(isDefinable(token) ? -token : token);
  });
  defineExpandable(engine, 'csname', () => {
    const token = cs(readSequenceName(engine));
    if (!engine.meaningOf(token)) engine.define(token, relax);
    return [token];
  });
  definePrimitive(engine, 'endcsname', () => {});
  defineExpandable(engine, 'the', () => expandThe(engine), true);
  defineExpandable(engine, 'unexpanded', () => readGeneralText(engine), true);
  defineExpandable(engine, 'expanded', () => (expectOpenBrace(engine) ? readExpanded(engine) : []));
  installConversions(engine);
}
