import { basename } from 'node:path';
import { hotPrototypes, pause, setActivity } from '../../progress.ts';
import type { MessageFields, MessageId } from '../../messages/catalogue.ts';
import type { Place } from '../../messages/report.ts';
import { Budget, RATION } from './budget.ts';
import { printable, type EngineName } from './dialects.ts';
import { entryFor, Op, UNDEFINED, type Entry, type Supplier } from './entries.ts';
import type { Host } from './host.ts';
import { Input } from './input.ts';
import { LimitReached, LIMITS } from './limits.ts';
import type { Meaning } from './meanings.ts';
import { Cell, Scope } from './scope.ts';
import { Source, standardSyntax } from './source.ts';
import { Catcode, cs, END, isDefinable, sourceText, type Token, type Tokens } from './tokens.ts';

/** A binding's own loops take about this many steps for each token or character. */
const BINDING_STEP = 8;
const PUSH_WORK = 10;
/** A manual of a hundred pages takes fewer steps, unless its packages compute. */
const MUCH_WORK = 12_000_000;

/** What all of the engine works on: the input, the meanings of names, and the count of work. */
export class Machine {
  readonly input = new Input({
    overflow: () => this.exceed('expansion grows without end'),
    everyEndOfFile: () => this.everyEndOfFile.value,
  });
  readonly scope = new Scope();
  readonly meanings = this.scope.meanings;
  readonly syntax = standardSyntax();
  readonly budget = new Budget();
  readonly everyEndOfFile = new Cell<Tokens>([]);
  /** `\globaldefs` */
  readonly globalDefinitions = new Cell(0);
  readonly host: Host;
  /** The engine that Sidehead answers as. */
  dialect: EngineName = 'pdftex';
  /** The length of pTeX's `zw`, in a Japanese document. */
  wideUnit: (() => number) | undefined;
  /** The token last read was marked by `\noexpand`, which negates it while it waits. */
  suppressed = false;
  /** The macro or command that is reading its arguments, for messages. */
  current: Token = END;
  /** The latest token that `run` took straight from a real file. */
  written: Token = END;
  /** Told that a limit is passed, while the groups that led there are still open. */
  onLimit: ((what: string) => void) | undefined;
  /** Told of each meaning that a name is given, just before it holds. */
  onDefine:
    ((name: Token, old: Meaning | undefined, meaning: Meaning | undefined) => void) | undefined;
  /** The steps that are left of the current ration. */
  private fuel = RATION;

  constructor(host: Host) {
    this.host = host;
    for (const each of [this, this.input, this.meanings])
      hotPrototypes.add(Object.getPrototypeOf(each));
  }

  /** The entry of any token. One that cannot be defined has that of an undefined name. */
  entryOf(token: Token): Entry {
    const category = token & 15;
    const isName = category === Catcode.escape || category === Catcode.active;
    return isName ? this.meanings.at(token) : UNDEFINED;
  }

  /** The meaning of a control sequence or active character; nothing for any other token. */
  meaningOf(name: Token | string): Meaning | undefined {
    return this.entryOf(typeof name === 'string' ? cs(name) : name).meaning;
  }

  /** Gives a name a meaning, which must not be changed afterwards. */
  define(name: Token | string, meaning: Meaning | undefined, global = false): void {
    // The groups that bindings make for themselves hold even under \globaldefs.
    const isForced = this.globalDefinitions.value > 0 && this.scope.current?.kind !== 'inner';
    this.setEntry(
      typeof name === 'string' ? cs(name) : name,
      entryFor(meaning),
      global || isForced,
    );
  }

  setEntry(name: Token, entry: Entry, global: boolean): void {
    this.onDefine?.(name, this.meanings.at(name).meaning, entry.meaning);
    this.meanings.set(name, entry, global ? 0 : this.scope.groups.length);
  }

  /**
   * Adds a source of meanings that are made only when their names are first met, so that a large
   * library costs nothing until it is used. A name that has been met already is not asked for.
   */
  supply(supplier: Supplier): void {
    this.meanings.suppliers.push(supplier);
  }

  /** Visits every name that has a meaning now, as a control sequence. */
  forEachDefinition(visit: (token: Token, meaning: Meaning) => void): void {
    const { entries } = this.meanings;
    for (let index = 0; index < entries.length; index++) {
      const meaning = entries[index]?.meaning;
      if (meaning) visit(index << 4, meaning);
    }
  }

  /** Gives a function that visits in the same way, but only what has changed since it last did. */
  changedDefinitions(): Machine['forEachDefinition'] {
    const { entries } = this.meanings;
    let seen: typeof entries = [];
    return (visit) => {
      const before = seen;
      seen = entries.slice();
      for (let index = 0, { length } = seen; index < length; index++) {
        const entry = seen[index];
        if (entry !== before[index] && entry?.meaning) visit(index << 4, entry.meaning);
      }
    };
  }

  definitions(): Map<Token, Meaning> {
    const all = new Map<Token, Meaning>();
    this.forEachDefinition((token, meaning) => all.set(token, meaning));
    return all;
  }

  /** A token that `\let` made to act as a character gives that character; others stay. */
  resolved(token: Token): Token {
    const entry = this.entryOf(token);
    return entry.op === Op.character ? entry.value : token;
  }

  setCatcode(character: string, category: number, global = false): void {
    this.scope.set(this.syntax.catcodes.at(character.codePointAt(0) as number), category, global);
  }

  catcode(character: string): number {
    return this.syntax.catcodes.at(character.codePointAt(0) as number).value;
  }

  report<Id extends MessageId>(id: Id, fields: MessageFields<Id>, place?: Place): void {
    this.host.report(id, fields, place ?? this.input.place);
  }

  /** Whether `log` keeps anything, for those who can spare the work of making a line. */
  get hasLog(): boolean {
    return this.host.log?.() !== undefined;
  }

  /** Writes a line to the log. It may hold line ends. */
  log(line: string): void {
    this.host.log?.()?.add(printable(line, this.dialect));
  }

  get currentName(): string {
    return this.current === END ? 'the document' : sourceText([this.current]);
  }

  exceed(what: string, isWork = false): never {
    const { written, current, currentName } = this;
    let macro = currentName;
    if (written !== END && !isDefinable(written)) macro = 'the text';
    else if (written !== END && written !== current) macro += ` (from ${sourceText([written])})`;
    this.onLimit?.(what);
    throw new LimitReached(what, macro, this.input.place, isWork);
  }

  /** Stops a document that builds a list of this many tokens, if that is too many. */
  limitLength(length: number): void {
    if (length > LIMITS.pendingTokens) this.exceed('expansion grows without end');
  }

  /** Counts a whole number of the engine's own steps, and stops a document that would never end. */
  charge(steps: number): void {
    if ((this.fuel -= steps) < 0) this.refuel(0);
  }

  /** Counts a binding's work, in tokens or characters handled. */
  spend(amount: number): void {
    const steps = amount * BINDING_STEP;
    if (steps > RATION) this.refuel(steps);
    else if (steps > 0) this.charge(steps | 0);
  }

  /** Counts one large piece of work, which is no runaway unless it is repeated. */
  spendAtOnce(amount: number): void {
    this.spend(Math.min(amount, this.budget.workWithoutReading / BINDING_STEP / 2));
  }

  /** Allows for the work that a file's text may take, the first time that it is read. */
  allowFor(text: string, path: string | undefined): void {
    this.budget.allowFor(text, path);
  }

  /** Puts tokens in front of the input. */
  push(tokens: Tokens): void {
    this.charge(2 * tokens.length + PUSH_WORK);
    this.input.push(tokens);
  }

  /** Makes a source of text. One without a `path` is not a file: messages point past it. */
  sourceOf(text: string, path?: string, isDocument = false): Source {
    const source = new Source(text, isDocument ? undefined : path, this.syntax);
    source.synthetic = path === undefined && !isDocument;
    if (!source.synthetic) {
      this.allowFor(text, source.path);
      source.isNew = this.budget.countReading(source.path);
    }
    if (this.input.openFiles >= LIMITS.files) this.exceed('files include each other too deeply');
    if (source.isNew) this.budget.noteReading();
    else this.spendAtOnce(2 * text.length + 100);
    return source;
  }

  /** The next token, unexpanded. */
  next(): Token {
    const { input } = this;
    const token =
      input.height > input.floor ? (input.stack[--input.height] as Token) : input.next();
    this.suppressed = token < 0;
    return token < 0 ? -token : token;
  }

  back(token: Token): void {
    this.input.back(token);
  }

  peek(): Token {
    const token = this.next();
    this.back(token);
    return token;
  }

  private refuel(more: number): void {
    const steps = RATION - this.fuel + more;
    this.fuel = RATION;
    if (this.input.hasReadNewText()) this.budget.noteReading();
    this.budget.scale = this.host.workLimit?.() ?? 1;
    const fault = this.budget.charge(steps);
    if (fault) this.exceed(fault, true);
    const { place } = this.input;
    if (place)
      setActivity(`reading line ${place.line}${place.file ? ` of ${basename(place.file)}` : ''}`);
    pause(this.budget.work > MUCH_WORK);
  }
}
