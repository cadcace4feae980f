import type { MessageFields, MessageId } from '../../messages/catalogue.ts';
import type { Place } from '../../messages/report.ts';
import type { SourceFile } from '../context.ts';
import type { Log } from '../log.ts';
import { Input } from './input.ts';
import { LIMITS } from './limits.ts';
import { callMacro } from './macro-call.ts';
import type { Command, Meaning } from './meanings.ts';
import { assignRegister, Registers } from './registers.ts';
import { Cell, CellTable, Scope, type Group, type GroupKind } from './scope.ts';
import { Source, standardSyntax } from './source.ts';
import { Catcode, categoryOf, cs, END, isDefinable, nameOf, RELAX, SPACE } from './tokens.ts';
import { sourceText, type Token, type Tokens } from './tokens.ts';

/** What the engine needs from the reader around it. It knows nothing of typesetting itself. */
export interface Host {
  /** Takes every character token that is not a brace. */
  character(token: Token): void;
  /** Offered the file that a letter has just come from, to take the words that follow at once. */
  words?(source: Source): void;
  /** Takes a character given by its place in the font, as by `\char`. */
  glyph(code: number, math: boolean): void;
  /** Told of each `{` and `}` that begins or ends a plain group. */
  brace(opens: boolean): void;
  /** Told of a `}` that meets another kind of group, which it may end to make way. */
  strayBrace?(): void;
  undefinedCommand(token: Token): void;
  /** Told of an undefined name that stood for a number, and was taken as zero. */
  undefinedQuantity(token: Token): void;
  findFile(name: string): SourceFile | undefined;
  /** Takes a file that the document wrote. */
  keepFile(name: string, text: string): void;
  /** What takes the lines for the terminal and the log, if anything does. */
  log?(): Log | undefined;
  /** `em` and `ex` of the current font, in scaled points. */
  fontUnit(unit: 'em' | 'ex'): number;
  report<Id extends MessageId>(id: Id, fields: MessageFields<Id>, place: Place | undefined): void;
}

/** Thrown when a document passes one of the limits. */
export class LimitReached extends Error {
  readonly macro: string;
  readonly place: Place | undefined;

  constructor(what: string, macro: string, place: Place | undefined) {
    super(what);
    this.macro = macro;
    this.place = place;
  }
}

/** An open conditional: still testing, in a branch that `\else` ends, or in its last branch. */
export interface Conditional {
  state: 'test' | 'then' | 'case' | 'else';
}

/** Gives the meaning that a name has had from the start, or nothing. It must define no other name. */
export type Supplier = (name: string) => Meaning | undefined;

const EXPANSION_WORK = 4;
const COMMAND_WORK = 8;
const CHARACTER_WORK = 3;

export const relax: Command = { kind: 'command', name: 'relax', run() {} };

/** TeX's expansion and execution, without boxes. */
export class Engine {
  readonly input = new Input();
  readonly scope = new Scope();
  readonly syntax = standardSyntax();
  readonly registers = new Registers();
  readonly conditionals: Conditional[] = [];
  readonly mathCodes = new CellTable((code) => code & 0xff);
  readonly host: Host;
  /** The prefixes of the assignment being read. */
  readonly prefix = { global: false, long: false, protected: false };
  afterAssignment: Token = END;
  /** The token last read was marked by `\noexpand`, which negates it while it waits. */
  suppressed = false;
  /** The macro or command that is reading its arguments, for messages. */
  current: Token = END;
  /** Where the latest command that came straight from a file began. */
  commandPlace: Place | undefined;
  /** The latest token that `run` took straight from a real file. */
  written: Token = END;
  /** Offered each command that `run` meets. True if it has carried the command out itself. */
  supervisor: ((token: Token) => boolean) | undefined;
  /** Set to end all reading, as `\end` does. */
  finished = false;
  private readonly meanings: (Cell<Meaning | undefined> | undefined)[] = [];
  private readonly suppliers: Supplier[] = [];
  private readonly filesRead = new Set<string | undefined>();
  private work = 0;
  private allowance: number = LIMITS.work;
  private workAtLastRead = 0;
  private fileTokensSeen = 0;
  private recursion = 0;

  constructor(host: Host) {
    this.host = host;
    this.define(RELAX, relax);
    this.define('relax', relax);
  }

  /** The meaning of a control sequence or active character; nothing for any other token. */
  meaningOf(name: Token | string): Meaning | undefined {
    const token = typeof name === 'string' ? cs(name) : name;
    return isDefinable(token) ? this.cellOf(token).value : undefined;
  }

  define(name: Token | string, meaning: Meaning | undefined, global = false): void {
    this.scope.set(this.cellOf(typeof name === 'string' ? cs(name) : name), meaning, global);
  }

  /**
   * Adds a source of meanings that are made only when their names are first met, so that a large
   * library costs nothing until it is used. A name that has been met already is not asked for.
   */
  supply(supplier: Supplier): void {
    this.suppliers.push(supplier);
  }

  /** Visits every name that has a meaning now, as a control sequence. */
  forEachDefinition(visit: (token: Token, meaning: Meaning) => void): void {
    const { meanings } = this;
    for (let index = 0; index < meanings.length; index++) {
      const meaning = meanings[index]?.value;
      if (meaning) visit(index << 4, meaning);
    }
  }

  definitions(): Map<Token, Meaning> {
    const all = new Map<Token, Meaning>();
    this.forEachDefinition((token, meaning) => all.set(token, meaning));
    return all;
  }

  /** A token that `\let` made to act as a character gives that character; others stay. */
  resolved(token: Token): Token {
    const meaning = this.meaningOf(token);
    return meaning?.kind === 'character' ? meaning.token : token;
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
    this.host.log?.()?.add(line);
  }

  get currentName(): string {
    return this.current === END ? 'the document' : sourceText([this.current]);
  }

  exceed(what: string): never {
    const { written, current, currentName } = this;
    let macro = currentName;
    if (written !== END && !isDefinable(written)) macro = 'the text';
    else if (written !== END && written !== current) macro += ` (from ${sourceText([written])})`;
    throw new LimitReached(what, macro, this.input.place);
  }

  /** Counts work, and stops a document that would never end. */
  spend(steps: number): void {
    if (this.input.fileTokens !== this.fileTokensSeen) {
      this.fileTokensSeen = this.input.fileTokens;
      this.workAtLastRead = this.work;
    }
    this.work += steps;
    if (this.work > this.allowance || this.work - this.workAtLastRead > LIMITS.workWithoutReading) {
      this.exceed('expansion does not end');
    }
  }

  /** Counts one large piece of work, which is no runaway unless it is repeated. */
  spendAtOnce(steps: number): void {
    this.spend(Math.min(steps, LIMITS.workWithoutReading / 2));
  }

  /** Allows for the work that a file's text may take, the first time that it is read. */
  allowFor(text: string, path: string | undefined): void {
    if (this.filesRead.has(path)) return;
    this.filesRead.add(path);
    this.allowance += text.length * LIMITS.workPerCharacter;
    this.fileTokensSeen = -1;
  }

  /** Runs `attempt` with its own allowance, so that its runaway costs the document nothing. */
  withSeparateAllowance(attempt: () => void): void {
    const { work, recursion } = this;
    try {
      attempt();
    } finally {
      // A little is kept, or a loop of failing attempts would itself never end.
      this.work = this.workAtLastRead = work + (this.work - work) / 4;
      this.recursion = recursion;
    }
  }

  /** Puts tokens in front of the input. */
  push(tokens: Tokens): void {
    this.spend(tokens.length + EXPANSION_WORK);
    this.input.push(tokens);
    if (this.input.pending > LIMITS.pendingTokens) this.exceed('expansion grows without end');
  }

  /** Makes a source of text. One without a `path` is not a file: messages point past it. */
  sourceOf(text: string, path?: string, isDocument = false): Source {
    const source = new Source(text, isDocument ? undefined : path, this.syntax);
    source.synthetic = path === undefined && !isDocument;
    if (!source.synthetic) this.allowFor(text, source.path);
    if (this.input.openFiles >= LIMITS.files) this.exceed('files include each other too deeply');
    this.fileTokensSeen = -1;
    this.spendAtOnce(text.length + 100);
    return source;
  }

  /** The next token, unexpanded. */
  next(): Token {
    const token = this.input.next();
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

  /** Expands a token once. False, with nothing done, if it cannot be expanded. */
  expandOnce(token: Token, meaning = this.meaningOf(token)): boolean {
    if (meaning?.kind === 'macro') callMacro(this, token, meaning);
    else if (meaning?.kind === 'expandable') {
      if (++this.recursion > LIMITS.recursion) this.exceed('expansions nest too deeply');
      const result = meaning.expand(token);
      this.recursion--;
      if (result) this.push(result);
      else this.spend(EXPANSION_WORK);
    } else return false;
    return true;
  }

  /** The next token that cannot be expanded. */
  nextExpanded(): Token {
    for (;;) {
      const token = this.next();
      if (!isDefinable(token) || this.suppressed) return token;
      if (!this.expandOnce(token, this.cellOf(token).value)) return token;
    }
  }

  /** The next token after expansion that is not a space. */
  nextNonBlank(): Token {
    let token: Token;
    do token = this.nextExpanded();
    while (this.resolved(token) === SPACE);
    return token;
  }

  /** Whether the token last read acts as `\relax`. */
  isRelax(token: Token): boolean {
    return this.meaningOf(token) === relax;
  }

  /** Counts a call that may come back here, until `ascend`, within the limit on recursion. */
  descend(): void {
    if (++this.recursion > LIMITS.recursion) this.exceed('expressions nest too deeply');
  }

  ascend(): void {
    this.recursion--;
  }

  /** Runs `read`, which may come back here, within the limit on recursion. */
  nested<Result>(read: () => Result): Result {
    this.descend();
    const result = read();
    this.ascend();
    return result;
  }

  /** Runs `read` on these tokens or this source alone. What it leaves unread is dropped. */
  isolated<Result>(from: Tokens | Source, read: () => Result): Result {
    if (++this.recursion > LIMITS.recursion) this.exceed('arguments nest too deeply');
    const mark = this.input.isolate(from instanceof Source ? from : undefined);
    const { current } = this;
    try {
      if (!(from instanceof Source)) this.push(from);
      return read();
    } finally {
      this.input.release(mark);
      this.recursion--;
      this.current = current;
    }
  }

  /** Executes these tokens or this source, to the end. */
  run(from: Tokens | Source): void {
    this.isolated(from, () => {
      while (!this.finished) {
        const { directSource, sourceOfNext } = this.input;
        const token = this.next();
        if (token === END) break;
        const isCommand = isDefinable(token);
        if (sourceOfNext) this.commandPlace = isCommand ? this.input.place : undefined;
        if (sourceOfNext?.synthetic === false) this.written = token;
        if (!isCommand) {
          this.executeCharacter(token);
          const goesOn = directSource && directSource === this.input.directSource;
          if (goesOn && categoryOf(token) === Catcode.letter) this.host.words?.(directSource);
        } else if (!this.suppressed && this.supervisor?.(token)) continue;
        else if (this.suppressed || !this.expandOnce(token)) this.execute(token);
      }
    });
  }

  execute(token: Token): void {
    if (!isDefinable(token)) return this.executeCharacter(token);
    const meaning = this.cellOf(token).value;
    this.spend(COMMAND_WORK);
    switch (meaning?.kind) {
      case undefined:
        return this.host.undefinedCommand(token);
      case 'command':
        this.current = token;
        meaning.run(token);
        if (meaning.assignment) this.endAssignment();
        return;
      case 'register':
        this.current = token;
        assignRegister(this, meaning);
        return this.endAssignment();
      case 'character':
        return this.executeCharacter(meaning.token);
      case 'constant':
        return this.host.glyph(meaning.value, meaning.math === true);
      default: // Kept from expanding by \noexpand, so it acts as \relax.
    }
  }

  beginGroup(kind: GroupKind): Group {
    if (this.scope.depth >= LIMITS.groups) this.exceed('groups nest too deeply');
    return this.scope.begin(kind, this.input.place);
  }

  endGroup(): void {
    const group = this.scope.current;
    if (!group) return;
    const { closing } = group;
    group.closing = undefined;
    closing?.();
    if (this.scope.current !== group) return;
    this.scope.end();
    if (group.after) this.push(group.after);
    group.closed?.();
  }

  /** Ends groups until `depth` are left, reporting the braces that the document left open. */
  endGroupsTo(depth: number): void {
    while (this.scope.depth > depth) {
      const { kind, opened } = this.scope.current as Group;
      if (kind === 'brace' && !this.finished) {
        this.report('unclosed-group', { line: opened?.line ?? 0 }, opened);
      }
      this.endGroup();
    }
  }

  /** Runs `action` in a group of its own, which also ends whatever it leaves open. */
  grouped<Result>(action: () => Result): Result {
    const { depth } = this.scope;
    this.beginGroup('inner');
    const result = action();
    if (this.scope.depth > depth) {
      this.endGroupsTo(depth + 1);
      this.endGroup();
    }
    return result;
  }

  private cellOf(token: Token): Cell<Meaning | undefined> {
    return this.meanings[token >> 4] ?? this.firstCell(token);
  }

  private firstCell(token: Token): Cell<Meaning | undefined> {
    const cell = new Cell<Meaning | undefined>(undefined);
    while (this.meanings.length <= token >> 4) this.meanings.push(undefined);
    this.meanings[token >> 4] = cell;
    if (categoryOf(token) !== Catcode.escape) return cell;
    for (const supplier of this.suppliers) cell.value ??= supplier(nameOf(token));
    return cell;
  }

  private executeCharacter(token: Token): void {
    const category = categoryOf(token);
    // Text from a file is bounded by the file; text from a macro is not.
    if (this.input.pending > 0) this.work += CHARACTER_WORK;
    if (category === Catcode.beginGroup) {
      this.beginGroup('brace');
      this.host.brace(true);
    } else if (category !== Catcode.endGroup) this.host.character(token);
    else this.closeBrace();
  }

  private closeBrace(): void {
    if (this.scope.current?.kind !== 'brace') this.host.strayBrace?.();
    const group = this.scope.current;
    if (group?.kind !== 'brace') return this.report('extra-group-end', { what: '}' });
    if (!group.closing) this.host.brace(false);
    this.endGroup();
  }

  private endAssignment(): void {
    this.prefix.global = this.prefix.long = this.prefix.protected = false;
    this.back(this.afterAssignment);
    this.afterAssignment = END;
  }
}
