// Meanings come in many shapes, which V8 is slow to tell apart. The engine keeps each in an entry of
// one shape, with all that its inner loops ask about.
import { textOf, type Macro, type Meaning, type Quantity, type Register } from './meanings.ts';
import type { LaidBody } from './laid-body.ts';
import type { Cell } from './cells.ts';
import { ARGUMENT_SLOT, Catcode, END, nameOf, type Token, type Tokens } from './tokens.ts';

/** What the engine does with a meaning. All from `macro` on can be expanded. */
export enum Op {
  undefined,
  character,
  constant,
  count,
  dimen,
  otherRegister,
  command,
  assignment,
  macro,
  protectedMacro,
  expandable,
  /** Like `\the`, whose result `\edef` takes as it is. */
  final,
  if,
  or,
  else,
  fi,
}

export interface Entry {
  op: Op;
  meaning: Meaning | undefined;
  /** Runs a command or expands a primitive. */
  act: (token: Token) => Tokens | void;
  /** Reads the value that a command such as `\numexpr` stands for. */
  quantity: (() => Quantity) | undefined;
  register: (() => Register) | undefined;
  /** The value of a count or a length. */
  cell: Cell<number> | undefined;
  /** A character's token, a constant's value, a command's work, or a bit for each parameter that a macro uses. */
  value: number;
  /** A macro's text, from its first use on. */
  delimiters: readonly Tokens[] | undefined;
  body: Tokens;
  /** The same for a long macro that has been called often enough to repay it. */
  laid: LaidBody | undefined;
  calls: number;
}

/** Gives the meaning that a name has had from the start, or nothing. It must define no other name. */
export type Supplier = (name: string) => Meaning | undefined;

/** The steps that a bound command takes beyond those of a primitive. */
const BINDING_WORK = 300;
const NO_TOKENS: Tokens = [];
const doNothing = (): void => {};

export function blankEntry(op: Op, meaning: Meaning | undefined): Entry {
  return {
    op,
    meaning,
    act: doNothing,
    quantity: undefined,
    register: undefined,
    cell: undefined,
    value: 0,
    delimiters: undefined,
    body: NO_TOKENS,
    laid: undefined,
    calls: 0,
  };
}

export const UNDEFINED = blankEntry(Op.undefined, undefined);

const PARTS = { if: Op.if, or: Op.or, else: Op.else, fi: Op.fi };

export function entryFor(meaning: Meaning | undefined): Entry {
  if (meaning === undefined) return UNDEFINED;
  const entry = blankEntry(Op.otherRegister, meaning);
  switch (meaning.kind) {
    case 'macro':
      entry.op = meaning.protected ? Op.protectedMacro : Op.macro;
      break;
    case 'command':
      entry.op = meaning.assignment ? Op.assignment : Op.command;
      entry.act = meaning.run;
      entry.value = meaning.bound ? BINDING_WORK : 0;
      entry.quantity = meaning.quantity;
      entry.register = meaning.register;
      break;
    case 'expandable':
      entry.op = meaning.final ? Op.final : Op.expandable;
      if (meaning.conditional) entry.op = PARTS[meaning.conditional];
      entry.act = meaning.expand;
      break;
    case 'register':
      if (meaning.type !== 'count' && meaning.type !== 'dimen') break;
      entry.op = meaning.type === 'count' ? Op.count : Op.dimen;
      entry.cell = meaning.cell;
      break;
    default:
      entry.op = meaning.kind === 'character' ? Op.character : Op.constant;
      entry.value = meaning.kind === 'character' ? meaning.token : meaning.value;
  }
  return entry;
}

/** The bit of a macro's `value` that says that its first argument is optional. */
export const HAS_OPTION = 1;

/** Fills in a macro's text, and gives its delimiters. */
export function prepareMacro(entry: Entry): readonly Tokens[] {
  const macro = entry.meaning as Macro;
  const { delimiters, body } = textOf(macro);
  let used = macro.optional ? HAS_OPTION : 0;
  for (let i = delimiters.length > 1 ? body.length - 1 : -1; i >= 0; i--) {
    const token = body[i] as Token;
    if ((token & 15) === ARGUMENT_SLOT) used |= 1 << (token >> 4);
  }
  entry.value = used;
  entry.body = body;
  return (entry.delimiters = delimiters);
}

/** The meaning of each name, with what takes it back when a group ends. */
export class MeaningTable {
  /** By the index of the name. One that has not been met yet has none. */
  readonly entries: (Entry | undefined)[] = [UNDEFINED];
  readonly suppliers: Supplier[] = [];
  /** One more than the `op` of each, or 0. Skipping looks at no more, and these lie close together. */
  private ops = new Uint8Array(8192);
  /** The depth of the group that last set each; 0 is global. */
  private depths = new Uint16Array(8192);
  private readonly undoEntries: Entry[] = [];
  /** The index and the depth that go with each of those. */
  private readonly undoPlaces: number[] = [];

  get undoHeight(): number {
    return this.undoEntries.length;
  }

  /** The entry of a control sequence or an active character. */
  at(token: Token): Entry {
    const { entries } = this;
    const index = token >> 4;
    return (index < entries.length ? entries[index] : undefined) ?? this.meet(token);
  }

  opAt(token: Token): Op {
    const { ops } = this;
    const index = token >> 4;
    const known = index < ops.length ? (ops[index] as number) : 0;
    return known > 0 ? known - 1 : this.at(token).op;
  }

  set(token: Token, entry: Entry, depth: number): void {
    if (token === END) return;
    const index = token >> 4;
    if (index >= this.entries.length) this.extend(index);
    if (depth > 0 && this.depths[index] !== depth) {
      this.undoEntries.push(this.at(token));
      this.undoPlaces.push(index);
      this.undoPlaces.push(this.depths[index] as number);
    }
    this.entries[index] = entry;
    this.ops[index] = entry.op + 1;
    this.depths[index] = depth;
  }

  undoTo(height: number): void {
    const { entries, ops, depths, undoEntries, undoPlaces } = this;
    while (undoEntries.length > height) {
      const entry = undoEntries.pop() as Entry;
      const depth = undoPlaces.pop() as number;
      const index = undoPlaces.pop() as number;
      if (depths[index] === 0) continue; // A global assignment outlives the group.
      entries[index] = entry;
      ops[index] = entry.op + 1;
      depths[index] = depth;
    }
  }

  private extend(index: number): void {
    while (this.entries.length <= index) this.entries.push(undefined);
    const { ops, depths } = this;
    if (index < ops.length) return;
    (this.ops = new Uint8Array(2 * index)).set(ops);
    (this.depths = new Uint16Array(2 * index)).set(depths);
  }

  private meet(token: Token): Entry {
    const index = token >> 4;
    this.extend(index);
    this.entries[index] = UNDEFINED;
    const suppliers = (token & 15) === Catcode.escape ? this.suppliers : [];
    for (let i = 0; i < suppliers.length && this.entries[index] === UNDEFINED; i++) {
      const meaning = (suppliers[i] as Supplier)(nameOf(token));
      if (meaning) this.entries[index] = entryFor(meaning);
    }
    const entry = this.entries[index];
    this.ops[index] = entry.op + 1;
    return entry;
  }
}
