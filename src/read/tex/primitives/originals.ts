import type { Engine } from '../engine.ts';
import type { Entry, Supplier } from '../entries.ts';
import type { Meaning } from '../meanings.ts';
import { cs, frozen, type Token } from '../tokens.ts';
import { isPrimitiveName } from './names.ts';

/** Keeps the frozen names of primitives apart from all others. */
const SERIAL = -0.5;

/** The primitives as they were before the document, whatever it has done to their names since. */
export class Originals {
  private readonly engine: Engine;
  private readonly suppliers: Supplier[] = [];
  private readonly changed = new Map<string, Meaning | undefined>();
  private entries: readonly (Entry | undefined)[] | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** Adds primitives that are made when their names are first met. */
  supply(supplier: Supplier): void {
    this.suppliers.push(supplier);
    this.engine.supply(supplier);
  }

  /** Adds a primitive that pdfTeX lacks, or takes one away. */
  set(name: string, meaning: Meaning | undefined): void {
    this.changed.set(name, meaning);
    this.engine.define(name, meaning, true);
  }

  /** Notes the meanings as they stand, once the format has defined those that typeset. */
  seal(): void {
    this.entries ??= this.engine.meanings.entries.slice();
  }

  /** The meaning that the format gave any name, unless that is made only when it is met. */
  atStart(name: string): Meaning | undefined {
    return (this.entries ?? this.engine.meanings.entries)[cs(name) >> 4]?.meaning;
  }

  get(name: string): Meaning | undefined {
    if (this.changed.has(name)) return this.changed.get(name);
    if (!isPrimitiveName(name)) return undefined;
    // LaTeX keeps those that it redefines under other names.
    let meaning = this.atStart(`@@${name}`) ?? this.atStart(name);
    for (const supplier of this.suppliers) meaning ??= supplier(name);
    return meaning;
  }

  /** A token that has the primitive's meaning, and that no document can redefine. */
  tokenFor(name: string): Token | undefined {
    const meaning = this.get(name);
    if (!meaning) return undefined;
    const token = frozen(name, SERIAL);
    if (this.engine.meaningOf(token) !== meaning) this.engine.define(token, meaning, true);
    return token;
  }
}
