import type { MessageFields, MessageId } from '../../messages/catalogue.ts';
import { report, type Place } from '../../messages/report.ts';
import { standardLayout } from '../../tree/layout.ts';
import { TREE_VERSION, type Alignment, type Block, type Inline } from '../../tree/types.ts';
import type { Points, RootData } from '../../tree/types.ts';
import type { ReadContext, SourceFile } from '../context.ts';
import { expandFully } from '../tex/arguments.ts';
import { Engine } from '../tex/engine.ts';
import { defineMacros, defineSwitch } from '../tex/macro-definitions.ts';
import { fixedSkip, plainMacro, type Macro, type Register } from '../tex/meanings.ts';
import { POINT } from '../tex/numbers.ts';
import { Cell } from '../tex/scope.ts';
import { tokenize } from '../tex/source.ts';
import {
  Catcode,
  categoryOf,
  cs,
  frozen,
  nameOf,
  sourceText,
  stringTokens,
} from '../tex/tokens.ts';
import type { Token, Tokens } from '../tex/tokens.ts';
import { argumentReaders, type ArgumentKind, type ValuesOf } from './argument-kinds.ts';
import { words, type Difference } from './binding.ts';
import { TreeBuilder } from './build/builder.ts';
import { BLACK, type Style } from './build/style.ts';
import { toPoints } from './calc.ts';
import type { Registry } from './registry.ts';
import { texAction, type TexAction } from './tex-action.ts';
import { askForEngineBehind } from './engine-choice.ts';
import { hostOf, surroundingsOf } from './host.ts';
import { MemoryFiles } from './memory-files.ts';
import { MessageFilters, type Report } from './message-filters.ts';

/** Tokens, or TeX source in which `@` is a letter. */
export type Code = Tokens | string;

interface OpenEnvironment {
  end: (() => void) | void;
  outer: OpenEnvironment | undefined;
}

/** A message costs this much work, so that a loop cannot fill memory with them. */
const MESSAGE_WORK = 100;

const tokensOf = (code: Code): Tokens => (typeof code === 'string' ? tokenize(code) : code);

/** One document being read, and the interface that bindings are written against. */
export class Latex {
  readonly engine: Engine = new Engine(hostOf(this));
  readonly tree: TreeBuilder = new TreeBuilder(surroundingsOf(this));
  readonly data: RootData = { version: TREE_VERSION, language: 'en', layout: standardLayout() };
  /** The type of running text, which the class sets. */
  normalStyle: Style = {
    family: 'serif',
    face: '',
    weight: 'normal',
    shape: 'upright',
    size: 10,
    color: BLACK,
    language: '',
  };
  readonly currentStyle = new Cell(this.normalStyle);
  readonly alignment = new Cell<Alignment | undefined>(undefined);
  /** Inside a box, and not on the page. */
  readonly isInner = new Cell(false);
  /** What `&` does here. */
  readonly alignmentTab = new Cell<(() => void) | undefined>(undefined);
  /** Files that the document wrote, or that were extracted for it, by name. */
  readonly memoryFiles = new MemoryFiles();
  /** `start` lasts until `\documentclass`, and `preamble` until `\begin{document}`. */
  phase: 'start' | 'preamble' | 'document' = 'start';
  /** False for a fragment, which has no `\end{document}`. */
  needsEnd = true;
  /** Special characters that this format lets stand for themselves in text. */
  plainCharacters = '';
  /** What `inputenc` declared. */
  encoding: string | undefined;
  readonly filters = new MessageFilters();
  /** The kinds of message that this run has given. */
  readonly reported = new Set<MessageId>();
  readonly document: SourceFile;
  readonly context: ReadContext;
  readonly registry: Registry;
  private readonly spareActions: Token[] = [];
  private actionCount = 0;

  constructor(document: SourceFile, context: ReadContext, registry: Registry) {
    this.document = document;
    this.context = context;
    this.registry = registry;
  }

  report<Id extends MessageId>(id: Id, fields: MessageFields<Id>, place?: Place): void {
    this.engine.spend(MESSAGE_WORK);
    askForEngineBehind(this, { id, fields });
    const passed = this.filters.apply({ id, fields, place: place ?? this.engine.input.place });
    if (passed) this.deliver(passed);
  }

  /** Gives a message to the user, past all filters. */
  deliver({ id, fields, place }: Report): void {
    this.reported.add(id);
    report(this.context.file, id, fields as never, place);
  }

  read<const Kinds extends readonly ArgumentKind[]>(kinds: Kinds): ValuesOf<Kinds> {
    return kinds.map((kind) => argumentReaders[kind](this)) as ValuesOf<Kinds>;
  }

  /**
   * Defines a command that does something. It is robust: `\edef` leaves it alone. An action in TeX
   * has the arguments as `#1` and so on: a star is dropped, and an absent option is empty.
   */
  defineCommand<const Kinds extends readonly ArgumentKind[]>(
    name: Token | string,
    kinds: Kinds,
    action: ((...values: ValuesOf<Kinds>) => void) | TexAction<Kinds>,
  ): void {
    const shown = typeof name === 'string' ? name : nameOf(name);
    const act = typeof action === 'string' ? texAction(this.engine, shown, kinds, action) : action;
    const run = (_token: Token, prelude?: () => void): void => {
      if (!prelude) return act(...this.read(kinds));
      // An argument that is typeset as it is read must come after the prelude.
      const isEarly = kinds.includes('inline');
      if (isEarly) prelude();
      const values = this.read(kinds);
      if (!isEarly) prelude();
      act(...values);
    };
    this.engine.define(name, { kind: 'command', name: shown, run, bound: true });
  }

  /** Defines a command that turns into other tokens, also inside `\edef` and `\csname`. */
  defineExpandable<const Kinds extends readonly ArgumentKind[]>(
    name: string,
    kinds: Kinds,
    expansion: (...values: ValuesOf<Kinds>) => Tokens,
  ): void {
    const expand = (token: Token): Tokens => {
      this.engine.current = token;
      return expansion(...this.read(kinds));
    };
    this.engine.define(name, { kind: 'expandable', name, expand });
  }

  /** Defines `\name` and `\endname`. What `begin` returns is run by the second. */
  defineEnvironment<const Kinds extends readonly ArgumentKind[]>(
    name: string,
    kinds: Kinds,
    begin: (...values: ValuesOf<Kinds>) => (() => void) | void,
  ): void {
    const open = new Cell<OpenEnvironment | undefined>(undefined);
    const { scope } = this.engine;
    this.defineCommand(name, kinds, (...values) => {
      const environment: OpenEnvironment = { end: undefined, outer: open.value };
      scope.set(open, environment);
      environment.end = begin(...values);
    });
    this.defineCommand(`end${name}`, [], () => {
      const environment = open.value;
      scope.set(open, environment?.outer);
      environment?.end?.();
    });
  }

  /** Defines macros in TeX. A key is a name with its parameter text: `'@gobbletwo#1#2'`. */
  defineMacros(macros: Readonly<Record<string, string>>, flags: Partial<Macro> = {}): void {
    defineMacros(this.engine, macros, flags);
  }

  /** Defines commands, named in a list, that take their arguments and have nothing to do here. */
  ignore(names: string, kinds: readonly ArgumentKind[] = []): void {
    for (const name of words(names)) this.defineCommand(name, kinds, () => {});
  }

  /** Tells the user that a command, key or option was accepted and not carried out. */
  leaveOut(what: string, difference: Difference): void {
    this.report(difference === 'words' ? 'words-left-out' : 'look-left-out', { what });
  }

  /** Defines commands, named in a list, that take their arguments and say that they do nothing. */
  defineLeftOut(names: string, kinds: readonly ArgumentKind[], difference: Difference): void {
    for (const name of words(names)) {
      this.defineCommand(name, kinds, () => this.leaveOut(`\\${name}`, difference));
    }
  }

  /** Gives each name in a list the present meaning of `original`. */
  alias(names: string, original: string): void {
    for (const name of words(names)) this.engine.define(name, this.engine.meaningOf(original));
  }

  /** Makes `\name` expand to these tokens, or to this text with no character special. */
  setMacro(name: Token | string, value: Tokens | string, global = false): void {
    const body = typeof value === 'string' ? stringTokens(value) : value;
    this.engine.define(name, plainMacro(body), global);
  }

  /** Defined, and not as `\relax`: the opposite of `\@ifundefined`. */
  isDefined(name: Token | string): boolean {
    const meaning = this.engine.meaningOf(name);
    return meaning !== undefined && !(meaning.kind === 'command' && meaning.name === 'relax');
  }

  /** Puts code in front of the input, to be read when the running command returns. */
  push(...parts: Code[]): void {
    for (const part of parts.toReversed()) this.engine.push(tokensOf(part));
  }

  /** Runs code now, to its end, in the current group and frame. */
  run(...parts: Code[]): void {
    this.engine.run(([] as Token[]).concat(...parts.map(tokensOf)));
  }

  /** A token that calls `callback`, once, when the engine reaches it. */
  action(callback: () => void): Token {
    const token = this.spareActions.pop() ?? frozen('relax', -++this.actionCount);
    let isSpent = false;
    const run = (): void => {
      if (isSpent) return;
      isSpent = true;
      this.spareActions.push(token);
      callback();
    };
    this.engine.define(token, { kind: 'command', name: 'action', run }, true);
    return token;
  }

  /** Code expanded into plain text, for a name, a key or a file. */
  string(code: Code): string {
    const { engine } = this;
    // A name is spelt by its characters, whatever an active one would print.
    const given = tokensOf(code);
    const isActive = (token: Token): boolean => categoryOf(token) === Catcode.active;
    const inert = given.some(isActive)
      ? given.flatMap((token) => (isActive(token) ? stringTokens(nameOf(token)) : token))
      : given;
    const tokens = expandFully(engine, inert).filter((token) => nameOf(token) !== 'protect');
    return sourceText(tokens).trim();
  }

  /** Typesets code as one line, in a group. With `base`, it starts in that type. */
  inline(code: Code, base?: Style): Inline[] {
    let nodes: Inline[] = [];
    this.engine.grouped(() => {
      if (base) this.setStyle(base);
      const frame = this.tree.openInline((gathered) => (nodes = gathered));
      this.run(code);
      this.tree.close(frame);
    });
    return nodes;
  }

  /** Typesets code as blocks, in a group, after `prepare` has changed what it needs to. */
  blocks(code: Code, prepare?: () => void): Block[] {
    const blocks: Block[] = [];
    this.engine.grouped(() => {
      prepare?.();
      const frame = this.tree.openBlocks(blocks);
      this.run(code);
      this.tree.close(frame);
    });
    return blocks;
  }

  get style(): Style {
    return this.currentStyle.value;
  }

  /** Changes the type until the group ends. */
  setStyle(changes: Partial<Style>): void {
    const face = changes.face ?? (changes.family ? '' : this.style.face);
    this.engine.scope.set(this.currentStyle, { ...this.style, ...changes, face });
  }

  /** The register that `\name` is now. One is made if it is something else. */
  register(name: string, type: Register['type'] = 'skip'): Register {
    const meaning = this.engine.meaningOf(name);
    if (meaning?.kind === 'register') return meaning;
    const register = this.engine.registers.named(type, name);
    if (!meaning) this.engine.define(name, register, true);
    return register;
  }

  /** Declares lengths, named in a list. */
  defineLengths(names: string): void {
    for (const name of words(names)) this.register(name);
  }

  length(name: string): Points {
    const register = this.register(name);
    if (register.type === 'toks') return 0;
    return toPoints(register.type === 'skip' ? register.cell.value.width : register.cell.value);
  }

  setLength(name: string, value: Points, global = false): void {
    const register = this.register(name);
    const scaled = Math.round(value * POINT);
    if (register.type === 'skip') this.engine.scope.set(register.cell, fixedSkip(scaled), global);
    else if (register.type === 'dimen') this.engine.scope.set(register.cell, scaled, global);
  }

  /** The value of a `\newif` switch, named without its `if`. */
  flag(name: string): boolean {
    const meaning = this.engine.meaningOf(`if${name}`);
    return meaning?.kind === 'expandable' && meaning.name === 'iftrue';
  }

  setFlag(name: string, value: boolean, global = false): void {
    this.engine.define(`if${name}`, this.engine.meaningOf(value ? 'iftrue' : 'iffalse'), global);
  }

  /** Declares switches, named in a list without their `if`, as `\newif` does. */
  defineFlags(names: string, value = false): void {
    for (const name of words(names)) defineSwitch(this.engine, cs(`if${name}`), value);
  }
}
