import { optionState } from '../../latex/kernel/options.ts';
import type { Latex } from '../../latex/latex.ts';
import { takeVariable } from '../../latex/unbound/beyond-binding.ts';
import { relax, type Engine } from '../../tex/engine.ts';
import { readExpression } from '../../tex/expressions.ts';
import { LIMITS } from '../../tex/limits.ts';
import { plainMacro, textOf, type Meaning, type Quantity, type Skip } from '../../tex/meanings.ts';
import { MAX_INTEGER } from '../../tex/numbers.ts';
import { aliasOf, detokenize, readSequenceName, stringOf } from '../../tex/primitives/expansion.ts';
import { Catcode, cs, frozen, isDefinable, nameOf, RELAX } from '../../tex/tokens.ts';
import { sourceText, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { expandAs } from './signatures.ts';
import { Table, type Module } from './table.ts';
import { possibleBases, variantOf } from './variants.ts';

/** Keeps the tokens that stand for native code apart from other frozen ones. */
const NATIVE_SERIAL = 1_000_003;
const FIRST_DIGIT = (48 << 4) | Catcode.other;
/** Copying a token is much cheaper than reading one. */
const TOKENS_COPIED_PER_STEP = 4;

const RANDOM_BANDS = 2 ** 14;

/** The value of a short run of digits, which most integer expressions are. */
function plainNumber(tokens: Tokens): number | undefined {
  let value = 0;
  for (const token of tokens) {
    const digit = (token - FIRST_DIGIT) / 16;
    if (digit < 0 || digit > 9 || !Number.isInteger(digit)) return undefined;
    value = value * 10 + digit;
  }
  return tokens.length > 0 && tokens.length < 10 ? value : undefined;
}

/** expl3 in one document: it finds the meanings of names, and is what modules are written against. */
export class Expl {
  readonly latex: Latex;
  readonly engine: Engine;
  /** The meaning of a primitive, whatever the document has done to its name. */
  readonly primitive: (name: string) => Meaning | undefined;
  /** Variants that exist only because they were asked for, and so may be defined anew. */
  readonly implied = new WeakSet<Meaning>();
  private readonly modulesFor: (name: string) => readonly Module[];
  private readonly tables = new Map<Module, Table>();
  private readonly originals = new Map<string, Meaning>();
  private isFreezing = false;

  constructor(latex: Latex, modulesFor: Expl['modulesFor'], primitive: Expl['primitive']) {
    this.latex = latex;
    this.engine = latex.engine;
    this.modulesFor = modulesFor;
    this.primitive = primitive;
  }

  /** The meaning that a name has at the start of a document. */
  original(name: string): Meaning | undefined {
    if (this.isFreezing) return undefined;
    const meaning = this.declared(name) ?? this.impliedVariant(name);
    if (meaning) this.originals.set(name, meaning);
    return meaning;
  }

  /** A token that no document can redefine, with this meaning. */
  freeze(name: string, meaning: Meaning): Token {
    const token = frozen(name, NATIVE_SERIAL);
    this.isFreezing = true;
    this.engine.define(token, meaning, true);
    this.isFreezing = false;
    return token;
  }

  /**
   * A function is a macro whose body is one token of native code. So it can be copied and examined
   * as any macro, and gives its result in the two steps that expl3 promises.
   */
  expandable(name: string, expand: () => Tokens | void, final = false): Meaning {
    const native = this.freeze(name, { kind: 'expandable', name, expand, final });
    return { ...plainMacro([native]), long: true };
  }

  command(name: string, action: () => Tokens | void): Meaning {
    const run = (): void => {
      const result = action();
      if (result) this.engine.push(result);
    };
    const native = this.freeze(name, { kind: 'command', name, run });
    return { ...plainMacro([native]), long: true, protected: true };
  }

  /** Tells the user, with the place, that the running function was used wrongly. */
  misuse(cause: string): void {
    this.latex.report('expl3-misuse', { command: this.engine.currentName, cause });
  }

  /** Writes a line to TeX's log. */
  log(text: string): void {
    this.engine.log(text);
  }

  /** Counts the work of copying or searching this many tokens or items. */
  spendOn(count: number): void {
    this.engine.spend(Math.ceil(count / TOKENS_COPIED_PER_STEP));
  }

  exists(token: Token): boolean {
    const meaning = this.engine.meaningOf(token);
    return meaning === undefined ? !isDefinable(token) : meaning !== relax;
  }

  /** Makes a name `\relax` if it has no meaning, as `\csname` does. */
  made(token: Token): Token {
    if (!this.engine.meaningOf(token)) this.engine.define(token, relax);
    return token;
  }

  /** The control sequence that a `c` argument names. */
  sequence(tokens: Tokens): Token {
    return this.made(cs(this.name(tokens)));
  }

  /** The characters that tokens expand to between `\cs:w` and `\cs_end:`. */
  name(tokens: Tokens): string {
    if (!tokens.some(isDefinable)) return tokens.map(nameOf).join('');
    this.engine.back(cs('cs_end:'));
    this.engine.push(tokens);
    return readSequenceName(this.engine);
  }

  /**
   * What a variable holds, as a `V` argument gives it. Packages count on most functions taking a
   * name that `c` has only just made for an empty variable, so that is a misuse only if `isStrict`.
   */
  value(variable: Token, isStrict = false): Tokens {
    const meaning = this.engine.meaningOf(variable);
    if (meaning === relax && !isStrict) return [];
    if (meaning?.kind === 'macro') {
      const { delimiters, body } = textOf(meaning);
      return delimiters.length === 1 ? body : expandAs(this.engine, 'o', [variable]);
    }
    if (meaning?.kind === 'expandable') return expandAs(this.engine, 'o', [variable]);
    // A bound command stands for a macro, which code may be added to.
    if (meaning?.kind === 'command' && meaning.bound) return [aliasOf(this.engine, meaning)];
    if (meaning?.kind === 'character' || !isDefinable(variable)) return [variable];
    if (this.exists(variable)) return expandAs(this.engine, 'o', [cs('tex_the:D'), variable]);
    if (takeVariable(this.latex, variable)) return this.value(variable, isStrict);
    this.misuse(`the variable ${sourceText([variable])} is not defined`);
    return [];
  }

  /** Makes `variable` a macro that holds these tokens, which must not be changed afterwards. */
  set(variable: Token, tokens: Tokens, global = false): void {
    if (tokens.length > LIMITS.pendingTokens) this.engine.exceed('a variable grows without end');
    this.spendOn(tokens.length);
    this.assign(variable, plainMacro(tokens), global);
  }

  assign(name: Token, meaning: Meaning | undefined, global = false): void {
    if (isDefinable(name)) this.engine.define(name, meaning, global || this.engine.prefix.global);
    else this.misuse(`“${nameOf(name)}” is not a control sequence`);
  }

  /** It is a misuse to declare a name that has a meaning. */
  checkFree(name: Token): void {
    const old = this.engine.meaningOf(name);
    if (!old || old === relax || this.implied.has(old)) return;
    // A package may be older than a function of expl3's that it defines for itself.
    if (optionState(this.latex).current && old === this.originals.get(nameOf(name))) return;
    this.misuse(`${sourceText([name])} is already defined`);
  }

  /** Defines a name globally, as the `_new` functions do. */
  create(name: Token, meaning: Meaning | undefined): void {
    this.checkFree(name);
    this.assign(name, meaning, true);
  }

  /** The `_set_eq` functions. */
  copy(target: Token, source: Token, global = false): void {
    const meaning = this.engine.meaningOf(source);
    this.assign(
      target,
      isDefinable(source) ? meaning : { kind: 'character', token: source },
      global,
    );
  }

  /** Tokens as `\tl_to_str:n` spells them. */
  text(tokens: Tokens): string {
    this.spendOn(tokens.length);
    return detokenize(this.engine, tokens);
  }

  /** Tokens expanded as an `e` argument is. */
  expand(tokens: Tokens): Tokens {
    return expandAs(this.engine, 'e', tokens);
  }

  /** A token as `\token_to_str:N` spells it. */
  spelling(token: Token): string {
    return stringOf(this.engine, token);
  }

  /** The outcome of a conditional of TeX's kind, given with what it tests. */
  holds(...test: Tokens): boolean {
    return this.expand([...test, FIRST_DIGIT, cs('fi:')]).length > 0;
  }

  /** One draw of the engine's random numbers, from 0 up to, but not including, `limit`. */
  deviate(limit: number): number {
    return this.int([cs('tex_uniformdeviate:D'), ...stringTokens(`${limit} `)]);
  }

  /** As `deviate`, but more even: one draw picks a band of the range, and another a place in it. */
  randomBelow(limit: number): number {
    const band = this.deviate(RANDOM_BANDS);
    return Math.floor((band * limit + this.deviate(Math.min(limit, MAX_INTEGER))) / RANDOM_BANDS);
  }

  int(expression: Tokens): number {
    return plainNumber(expression) ?? (this.evaluate(expression, 'count').value as number);
  }

  /** In scaled points. */
  dim(expression: Tokens): number {
    return this.evaluate(expression, 'dimen').value as number;
  }

  skip(expression: Tokens): Skip {
    return this.evaluate(expression, 'skip').value as Skip;
  }

  /** As in TeX, what is not part of the expression is left in the input. */
  private evaluate(expression: Tokens, type: Parameters<typeof readExpression>[1]): Quantity {
    this.engine.back(RELAX);
    this.engine.push(expression);
    return readExpression(this.engine, type);
  }

  private declared(name: string): Meaning | undefined {
    let meaning = this.originals.get(name);
    for (const module of this.modulesFor(name)) meaning ??= this.tableOf(module).make(name);
    return meaning;
  }

  private impliedVariant(name: string): Meaning | undefined {
    for (const [base, letters] of possibleBases(name)) {
      const meaning = this.declared(base);
      if (!meaning) continue;
      this.originals.set(base, meaning);
      const variant = variantOf(cs(base), meaning, letters);
      this.implied.add(variant);
      return variant;
    }
    return undefined;
  }

  private tableOf(module: Module): Table {
    let table = this.tables.get(module);
    if (!table) {
      this.tables.set(module, (table = new Table(this)));
      module(table, this);
    }
    return table;
  }
}
