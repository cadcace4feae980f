// l3intarray and l3fparray: arrays of a fixed size, whose assignments are all global.
import type { Meaning } from '../tex/meanings.ts';
import { MAX_DIMEN } from '../tex/numbers.ts';
import type { Token, Tokens } from '../tex/tokens.ts';
import { clistItems } from './clist/items.ts';
import { finiteText, floatOf } from './fp/evaluate.ts';
import { zero, type Float } from './fp/float.ts';
import { decimalText, valueText } from './fp/values.ts';
import type { Expl } from './framework/expl.ts';
import type { Module, Table } from './framework/table.ts';

/** Only the entries that have been set take memory. */
interface Entries<Entry> {
  size: number;
  values: Map<number, Entry>;
}

/** Declares what both kinds of array have, and gives the means to declare the rest. */
class Arrays<Entry> {
  private readonly all = new WeakMap<Meaning, Entries<Entry>>();
  private readonly x: Expl;
  private readonly type: string;
  private readonly blank: Entry;

  constructor(x: Expl, type: string, blank: Entry) {
    this.x = x;
    this.type = type;
    this.blank = blank;
  }

  declare(define: Table, evaluate: (expression: Tokens) => Entry): void {
    const { x, type } = this;
    define.forType(type, () => {
      define.commands({
        '*_new:Nn': (name, size) => void this.create(name, x.int(size)),
        '*_gzero:N': (name) => this.of(name).values.clear(),
        '*_gset:Nnn': (name, index, value) =>
          void this.of(name).values.set(this.position(name, x.int(index)), evaluate(value)),
      });
      define.values({ '*_count:N': (name) => this.of(name).size });
      define.conditionals({ '*_if_exist:N': (name) => x.exists(name) });
    });
  }

  create(name: Token, size: number): Entries<Entry> {
    if (size < 0) this.x.misuse(`an array cannot have ${size} entries`);
    const meaning: Meaning = { kind: 'command', name: this.type, run() {} };
    const entries = { size: Math.max(size, 0), values: new Map<number, Entry>() };
    this.all.set(meaning, entries);
    this.x.create(name, meaning);
    return entries;
  }

  of(name: Token): Entries<Entry> {
    const meaning = this.x.engine.meaningOf(name);
    const entries = meaning && this.all.get(meaning);
    if (!entries) this.x.misuse(`${this.x.spelling(name)} is not an ${this.type}`);
    return entries ?? { size: 0, values: new Map() };
  }

  item(name: Token, index: number): Entry {
    const position = this.position(name, index);
    return (position ? this.of(name).values.get(position) : undefined) ?? this.blank;
  }

  /** Zero for an index that is out of bounds. */
  private position(name: Token, index: number): number {
    const { size } = this.of(name);
    if (index >= 1 && index <= size) return index;
    this.x.misuse(`${this.x.spelling(name)} has ${size} entries, and none at ${index}`);
    return 0;
  }
}

export const declare: Module = (define, x) => {
  const integers = new Arrays(x, 'intarray', 0);
  const floats = new Arrays<Float>(x, 'fparray', zero());
  const integer = (expression: Tokens): number => {
    const value = x.int(expression);
    if (Math.abs(value) > MAX_DIMEN) x.misuse(`${value} is too large for an array`);
    return Math.max(-MAX_DIMEN, Math.min(MAX_DIMEN, value));
  };
  integers.declare(define, integer);
  floats.declare(define, (expression) => floatOf(x, expression));
  define.commands({
    'intarray_const_from_clist:Nn': (name, list) => {
      const items = clistItems(list);
      const { values } = integers.create(name, items.length);
      items.forEach((item, i) => values.set(i + 1, integer(item)));
    },
    'intarray_show:N intarray_log:N': (name) => {
      const { size } = integers.of(name);
      x.engine.spend(size);
      const items = Array.from({ length: size }, (_, i) => integers.item(name, i + 1)).join(', ');
      x.log(`The integer array ${x.spelling(name)} contains ${size} items:\n>  ${items}.`);
    },
  });
  define.values({
    'intarray_item:Nn': (name, index) => integers.item(name, x.int(index)),
    'intarray_rand_item:N': (name) =>
      integers.item(name, 1 + x.randomBelow(integers.of(name).size || 1)),
    'fparray_item:Nn': (name, index) => finiteText(x, floats.item(name, x.int(index)), decimalText),
    'fparray_item_to_tl:Nn': (name, index) => valueText(floats.item(name, x.int(index))),
  });
};
