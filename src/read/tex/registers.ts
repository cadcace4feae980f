import { readBalanced, readExpanded, skipEquals } from './arguments.ts';
import type { Engine } from './engine.ts';
import { fixedSkip, type Register } from './meanings.ts';
import { readDimen, readInteger, readQuantity, readSkip } from './numbers.ts';
import { INITIAL_VALUES } from './primitives/initial-values.ts';
import { Cell } from './scope.ts';
import { Catcode, categoryOf, type Tokens } from './tokens.ts';

export function newRegister(type: Register['type'], name: string, value = 0): Register {
  if (type === 'skip') return { kind: 'register', type, name, cell: new Cell(fixedSkip(value)) };
  if (type === 'toks') return { kind: 'register', type, name, cell: new Cell<Tokens>([]) };
  return { kind: 'register', type, name, cell: new Cell(value) };
}

/** Above the numbers that documents use as scratch registers. */
const FIRST_ALLOCATED = 256;

/** The numbered registers, and TeX's parameters under their own names. */
export class Registers {
  private readonly byName = new Map<string, Register>();
  private readonly byNumber: Record<Register['type'], Register[]> = {
    count: [],
    dimen: [],
    skip: [],
    toks: [],
  };
  private allocated = FIRST_ALLOCATED;

  /** A parameter such as `escapechar`, whatever the document has since called that. */
  named(type: Register['type'], name: string, initial?: number): Register {
    let register = this.byName.get(name);
    if (register) return register;
    const usual = Object.hasOwn(INITIAL_VALUES, name) ? INITIAL_VALUES[name] : 0;
    this.byName.set(name, (register = newRegister(type, name, initial ?? usual)));
    return register;
  }

  numbered(type: Register['type'], index: number): Register {
    return (this.byNumber[type][index] ??= this.named(type, `${type}${index}`));
  }

  /** A register of glue in math units. */
  muGlue(name: string): Register {
    return Object.assign(this.named('skip', name), { mu: true });
  }

  /** Packages tell a length from a counter by a meaning such as `\skip41`, so LaTeX's own get a number. */
  numberedName(register: Register): string {
    const { type, name } = register;
    if (/\d$/.test(name) || this.byName.get(name) !== register) return name;
    const registers = this.byNumber[type];
    if (!registers.includes(register)) registers[this.nextNumber()] = register;
    return `${type}${registers.indexOf(register)}`;
  }

  nextNumber(): number {
    return this.allocated++;
  }

  integer(name: string): number {
    return this.named('count', name).cell.value as number;
  }
}

/** A list in braces, which is expanded if `expands`, or the value of a token register. */
export function readTokenList(engine: Engine, expands = false): Tokens {
  for (;;) {
    const token = engine.nextNonBlank();
    if (categoryOf(engine.resolved(token)) === Catcode.beginGroup)
      return expands ? readExpanded(engine) : readBalanced(engine);
    const quantity = readQuantity(engine, token);
    if (quantity?.type === 'toks') return quantity.value;
    if (engine.isRelax(token)) continue;
    engine.back(token);
    engine.report('missing-argument', { command: engine.currentName });
    return [];
  }
}

/** Reads `= value` and stores it. */
export function assignRegister(engine: Engine, register: Register): void {
  const { scope } = engine;
  const { global } = engine.prefix;
  skipEquals(engine);
  if (register.type === 'skip') scope.set(register.cell, readSkip(engine), global);
  else if (register.type === 'toks') scope.set(register.cell, readTokenList(engine), global);
  else if (register.type === 'dimen') scope.set(register.cell, readDimen(engine), global);
  else scope.set(register.cell, readInteger(engine), global);
}
