import type { Engine } from '../engine.ts';
import type { Command, Expandable, Meaning, Quantity, Register } from '../meanings.ts';
import { assignRegister } from '../registers.ts';
import { stringTokens, type Tokens } from '../tokens.ts';

export function defineExpandable(
  engine: Engine,
  name: string,
  expand: Expandable['expand'],
  final = false,
): void {
  engine.define(name, { kind: 'expandable', name, expand, final });
}

export function definePrimitive(engine: Engine, name: string, run: Command['run']): void {
  engine.define(name, { kind: 'command', name, run });
}

export function defineAssignment(engine: Engine, name: string, run: Command['run']): void {
  engine.define(name, { kind: 'command', name, run, assignment: true });
}

/** A value that can be read but not set. */
export function defineQuantity(engine: Engine, name: string, quantity: () => Quantity): void {
  engine.define(name, { kind: 'command', name, run: quantity, quantity });
}

/** Declares primitives in lists, for a family that is made only when a document uses it. */
export class Family {
  readonly meanings = new Map<string, Meaning>();
  readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  add(names: string, make: (name: string) => Meaning): void {
    for (const name of names.trim().split(/\s+/)) this.meanings.set(name, make(name));
  }

  commands(names: string, run: (name: string) => unknown): void {
    this.add(names, (name) => ({ kind: 'command', name, run: () => void run(name) }));
  }

  assignments(names: string, run: (name: string) => unknown): void {
    this.add(names, (name) => ({
      kind: 'command',
      name,
      run: () => void run(name),
      assignment: true,
    }));
  }

  /** Commands that read their arguments and say that they do nothing. */
  leftOut(names: string, difference: 'words' | 'look', read?: () => unknown): void {
    this.commands(names, (name) => {
      read?.();
      this.engine.host.leaveOut?.(`\\${name}`, difference);
    });
  }

  expandables(names: string, expand: (name: string) => Tokens | void): void {
    this.add(names, (name) => ({
      kind: 'expandable',
      name,
      expand: (token) => {
        this.engine.current = token;
        return expand(name);
      },
    }));
  }

  /** Primitives that expand to characters. */
  texts(names: string, text: (name: string) => string | number): void {
    this.expandables(names, (name) => stringTokens(String(text(name))));
  }

  /** Values that can be read but not set. */
  values(type: 'count' | 'dimen', names: string, value: (name: string) => number): void {
    this.add(names, (name) => {
      const quantity = (): Quantity => ({ type, value: value(name) });
      return { kind: 'command', name, run: quantity, quantity };
    });
  }

  parameters(type: Register['type'], names: string): void {
    this.add(names, (name) => this.engine.registers.named(type, name));
  }

  /** Registers that something follows to say which, as with `\efcode`. `readKey` reads that. */
  tables(
    type: Register['type'],
    names: string,
    readKey: () => string | number,
    initial?: number,
  ): void {
    this.add(names, (name) => {
      const register = (): Register =>
        this.engine.registers.named(type, `${name} ${readKey()}`, initial);
      const run = (): void => assignRegister(this.engine, register());
      return { kind: 'command', name, run, register, assignment: true };
    });
  }

  /** Gives a primitive of another name this one too. */
  alias(name: string, original: string): void {
    const meaning = this.meanings.get(original) ?? this.engine.primitives.get(original);
    if (meaning) this.meanings.set(name, meaning);
  }
}

/** Has a family declared when the first name that `pattern` matches is met. */
export function supplyFamily(
  engine: Engine,
  pattern: RegExp,
  declare: (family: Family) => void,
): void {
  let family: Family | undefined;
  engine.primitives.supply((name) => {
    if (!pattern.test(name)) return undefined;
    if (!family) declare((family = new Family(engine)));
    return family.meanings.get(name);
  });
}
