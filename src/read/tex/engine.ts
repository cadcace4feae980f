import type { Place } from '../../messages/report.ts';
import { entryFor, Op, type Entry } from './entries.ts';
import { Fonts } from './fonts/font.ts';
import type { Host } from './host.ts';
import { LimitReached, LIMITS } from './limits.ts';
import { Machine } from './machine.ts';
import { callEntry } from './macro-call.ts';
import {
  relax,
  unexpanded,
  type Constant,
  type Macro,
  type Meaning,
  type Register,
} from './meanings.ts';
import { initialMathCode, initialSpaceFactor } from './primitives/initial-values.ts';
import { Originals } from './primitives/originals.ts';
import { assignRegister, Registers } from './registers.ts';
import { CellTable, type Cell, type Group, type GroupKind } from './scope.ts';
import { Source } from './source.ts';
import { Catcode, END, RELAX, SPACE, type Token, type Tokens } from './tokens.ts';

export type { Supplier } from './entries.ts';
export { LimitReached, relax, type Host };

/** What each costs, in steps. */
const EXPANSION_WORK = 15;
const COMMAND_WORK = 40;
/** Far more than its time, so that endless text is stopped before it fills the memory. */
const CHARACTER_WORK = 150;

/** TeX's expansion and execution, without boxes. */
export class Engine extends Machine {
  readonly registers = new Registers();
  /** The open conditionals, each as its state and its kind in one number. */
  readonly conditionals: number[] = [];
  readonly mathCodes = new CellTable(initialMathCode);
  readonly spaceFactors = new CellTable(initialSpaceFactor);
  readonly primitives: Originals = new Originals(this);
  readonly fonts: Fonts = new Fonts(this);
  /** The prefixes of the assignment being read. */
  /** Some macro was made `\outer`. Until then, nothing looks for one. */
  hasOuter = false;
  readonly prefix = { global: false, long: false, protected: false, outer: false };
  afterAssignment: Token = END;
  /** Where the latest command that came straight from a file began. */
  commandPlace: Place | undefined;
  /** Offered each command that `run` meets. True if it has carried the command out itself. */
  supervisor: ((token: Token) => boolean) | undefined;
  /** Set to end all reading, as `\end` does. */
  finished = false;
  /** How many names `\csname` and `\ifcsname` are in the middle of. */
  openNames = 0;
  /** The control sequence that either made last. */
  lastNamed: Token = END;
  readonly tracingMacros = this.registers.named('count', 'tracingmacros').cell as Cell<number>;
  /** Logs a call of a macro. */
  traceCall: ((name: Token, macro: Macro, values: readonly Tokens[]) => void) | undefined;
  /** The latest token that `run` took up. One that is expanded without that is wanted for a value. */
  stepped: Token = END;
  private recursion = 0;
  private isolations = 0;

  constructor(host: Host) {
    super(host);
    this.define(RELAX, relax);
    this.define('relax', relax);
  }

  /** Runs `attempt` with its own allowance, so that its runaway costs the document little. */
  withSeparateAllowance(attempt: () => void): void {
    const { recursion, openNames } = this;
    const { work } = this.budget;
    try {
      attempt();
    } catch (error) {
      this.recursion = recursion;
      this.openNames = openNames;
      const fault = this.withinCallStack(error);
      if (fault instanceof LimitReached && fault.isWork) this.budget.forgiveSince(work);
      throw fault;
    }
  }

  /** Expands a token once. False, with nothing done, if it cannot be expanded. */
  expandOnce(token: Token, meaning?: Meaning): boolean {
    let entry = this.entryOf(token);
    if (meaning !== undefined && meaning !== entry.meaning) entry = entryFor(meaning);
    if (entry.op < Op.macro) return false;
    this.expand(token, entry);
    return true;
  }

  /** Expands a token whose entry says that it can be. */
  expand(token: Token, entry: Entry): void {
    if (entry.op <= Op.protectedMacro) return callEntry(this, token, entry);
    if (++this.recursion > LIMITS.recursion) this.exceed('expansions nest too deeply');
    const result = entry.act(token);
    this.recursion--;
    if (result) this.push(result);
    this.charge(EXPANSION_WORK);
  }

  /** The next token that cannot be expanded. */
  nextExpanded(): Token {
    const { input } = this;
    for (;;) {
      const token =
        input.height > input.floor ? (input.stack[--input.height] as Token) : input.next();
      this.suppressed = token < 0;
      if (token < 0) return -token;
      const category = token & 15;
      if (category !== Catcode.escape && category !== Catcode.active) return token;
      const entry = this.meanings.at(token);
      if (entry.op < Op.macro) return token;
      this.expand(token, entry);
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
    const { meaning, op } = this.entryOf(token);
    return meaning === relax || meaning === unexpanded || (this.suppressed && op >= Op.macro);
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
    if (this.isolations >= LIMITS.arguments) this.exceed('arguments nest too deeply');
    const mark = this.input.isolate(from instanceof Source ? from : undefined);
    const { current, recursion } = this;
    this.isolations++;
    try {
      if (!(from instanceof Source)) this.push(from);
      return read();
    } catch (error) {
      throw this.withinCallStack(error);
    } finally {
      this.input.release(mark);
      this.isolations--;
      this.recursion = recursion;
      this.current = current;
    }
  }

  /** Executes these tokens or this source, to the end. */
  run(from: Tokens | Source): void {
    this.isolated(from, () => this.runAbove(-1));
  }

  /** Executes the present input until at most `pending` tokens wait. One token is always taken. */
  runAbove(pending: number): void {
    const { input, meanings } = this;
    while (!this.finished) {
      if (input.height - input.floor <= 1) {
        if (!this.stepNearFile()) return;
      } else {
        const token = input.stack[input.height - 1] as Token;
        // Most tokens are commands that nobody watches.
        if ((token & 15) !== Catcode.escape || token < 0 || this.supervisor) this.step(this.next());
        else {
          input.height--;
          this.stepped = token;
          const entry = meanings.at(token);
          if (entry.op >= Op.macro) this.expand(token, entry);
          else this.perform(token, entry);
        }
      }
      if (input.height <= pending) return;
    }
  }

  execute(token: Token): void {
    const category = token & 15;
    if (category !== Catcode.escape && category !== Catcode.active) this.executeCharacter(token);
    else if (token !== END) this.perform(token, this.meanings.at(token));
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

  /** Ends an assignment: its prefixes are spent, and the token of `\afterassignment` comes next. */
  endAssignment(): void {
    const { prefix } = this;
    prefix.global = prefix.long = prefix.protected = prefix.outer = false;
    if (this.afterAssignment === END) return;
    this.back(this.afterAssignment);
    this.afterAssignment = END;
  }

  /** JavaScript's stack may end before TeX's limit on recursion does. */
  private withinCallStack(error: unknown): unknown {
    if (!(error instanceof RangeError) || !error.message.includes('call stack')) return error;
    return new LimitReached('expansions nest too deeply', this.currentName, this.input.place);
  }

  /** Carries out a token that may come from a file. False at the end of the input. */
  private stepNearFile(): boolean {
    const { input } = this;
    const { directSource, sourceOfNext } = input;
    const token = this.next();
    if (token === END) return false;
    const category = token & 15;
    const isCommand = category === Catcode.escape || category === Catcode.active;
    if (sourceOfNext) this.commandPlace = isCommand ? input.place : undefined;
    if (sourceOfNext?.synthetic === false) this.written = token;
    this.step(token);
    const goesOn =
      category === Catcode.letter && directSource && directSource === input.directSource;
    if (goesOn) this.host.words?.(directSource);
    return true;
  }

  private step(token: Token): void {
    const category = token & 15;
    if (category !== Catcode.escape && category !== Catcode.active) {
      return this.executeCharacter(token);
    }
    const { suppressed } = this;
    this.stepped = token;
    if (!suppressed && this.supervisor?.(token)) return;
    const entry = this.meanings.at(token);
    if (entry.op >= Op.macro) {
      if (!suppressed) this.expand(token, entry);
    } else this.perform(token, entry);
  }

  private perform(token: Token, entry: Entry): void {
    this.charge(COMMAND_WORK);
    switch (entry.op) {
      case Op.undefined:
        return this.host.undefinedCommand(token);
      case Op.command:
        this.current = token;
        this.charge(entry.value);
        return void entry.act(token);
      case Op.assignment:
      case Op.count:
      case Op.dimen:
      case Op.otherRegister:
        this.current = token;
        if (this.globalDefinitions.value !== 0)
          this.prefix.global = this.globalDefinitions.value > 0;
        if (entry.op === Op.assignment) entry.act(token);
        else assignRegister(this, entry.meaning as Register);
        return this.endAssignment();
      case Op.character:
        return this.executeCharacter(entry.value);
      case Op.constant:
        return this.host.glyph(entry.value, (entry.meaning as Constant).math === true);
      default: // Kept from expanding by \noexpand, so it acts as \relax.
    }
  }

  private executeCharacter(token: Token): void {
    const category = token & 15;
    if (category === Catcode.beginGroup) {
      this.charge(COMMAND_WORK);
      this.beginGroup('brace');
      this.host.brace(true);
    } else if (category === Catcode.endGroup) this.closeBrace();
    else {
      // Text from a file is bounded by the file; text from a macro is not.
      if (this.input.height > 0)
        this.charge(category === Catcode.space ? EXPANSION_WORK : CHARACTER_WORK);
      this.host.character(token);
    }
  }

  private closeBrace(): void {
    if (this.scope.current?.kind !== 'brace') this.host.strayBrace?.();
    const group = this.scope.current;
    if (group?.kind !== 'brace') return this.report('extra-group-end', { what: '}' });
    if (!group.closing) this.host.brace(false);
    this.endGroup();
  }
}
