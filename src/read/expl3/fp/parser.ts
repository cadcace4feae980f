// Reads a floating point expression, and works it out on the way.
import { fromText, INVALID, multiply, NAN, negated, nearest, ONE, zero } from './float.ts';
import type { Exception, Float } from './float.ts';
import { ARITHMETIC, constantNamed, operationNamed, relationOf } from './operations.ts';
import type { Arithmetic, Random } from './operations.ts';
import { workOfFunction, workOfPower } from './transcendental.ts';
import { isFloat, isTrue, valueText, type Value } from './values.ts';

/** A character that is not a space, or the value of a register. */
export type Item = string | Float;

/** These enclose the text of a variable's value, which is one operand whatever it holds. */
export const VALUE_START = '\\s__fp';
export const VALUE_END = ';';

/** What an expression needs from the document. */
export interface Surroundings {
  exception(kind: Exception, operation: string): void;
  mistake(text: string): void;
  /** The value of `em`, `ex` or one of the document's variables. */
  variable(word: string): Value | undefined;
  userFunction(word: string): ((values: readonly Value[]) => Value) | undefined;
  random: Random;
  /** Runs `read` within the limits on work and depth. */
  nested(read: () => Value): Value;
  spend(work: number): void;
}

/** How tightly each operator binds. */
const Binding = {
  choice: 1,
  or: 2,
  and: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  juxtaposition: 7,
  sign: 8,
  power: 9,
  call: 10,
} as const;

const isDigit = (item: Item | undefined): boolean =>
  typeof item === 'string' && item >= '0' && item <= '9';
const isLetter = (item: Item | undefined): boolean =>
  typeof item === 'string' && /^[a-z]$/i.test(item);
const truth = (holds: boolean): Float => (holds ? ONE : zero());
const formula = (text: string): Value => ({ kind: 'formula', text });

export const itemsIn = (text: string): Item[] => [...text.replaceAll(' ', '')];

export function callText(word: string, values: readonly Value[]): string {
  return `${word}(${values.map((value) => valueText(value)).join(', ')})`;
}

export class Parser {
  private readonly items: readonly Item[];
  private readonly around: Surroundings;
  private position = 0;

  constructor(items: readonly Item[], around: Surroundings) {
    this.items = items;
    this.around = around;
  }

  whole(): Value {
    let value = this.tuple(undefined);
    while (this.next !== undefined) {
      this.around.mistake(`"${this.nextText}" is out of place`);
      this.position++;
      value = this.operations(value, 0);
    }
    return value;
  }

  arithmetic(operator: Arithmetic, a: Value, b: Value): Value {
    if (isFloat(a) && isFloat(b)) {
      if (operator === '^') this.around.spend(workOfPower(b));
      const result = ARITHMETIC[operator](a, b);
      return result.raised ? this.checked(result, this.infixText(operator, a, b)) : result;
    }
    if (a.kind === 'formula' || b.kind === 'formula')
      return formula(this.infixText(operator, a, b));
    let items: Value[] | undefined;
    if (a.kind === 'tuple' && b.kind === 'tuple') {
      if ('+-'.includes(operator) && a.items.length === b.items.length) {
        items = a.items.map((item, i) => this.arithmetic(operator, item, b.items[i] as Value));
      }
    } else if (a.kind === 'tuple' && '*/'.includes(operator)) {
      items = a.items.map((item) => this.arithmetic(operator, item, b));
    } else if (b.kind === 'tuple' && operator === '*') {
      items = b.items.map((item) => this.arithmetic(operator, a, item));
    }
    return items ? { kind: 'tuple', items } : this.checked(INVALID, this.infixText(operator, a, b));
  }

  private get next(): Item | undefined {
    return this.items[this.position];
  }

  private get nextText(): string {
    const { next = '' } = this;
    return typeof next === 'string' ? next : valueText(next);
  }

  private take(character: string): boolean {
    if (this.next !== character) return false;
    this.position++;
    return true;
  }

  private takeWhile(test: (item: Item | undefined) => boolean): string {
    let text = '';
    while (test(this.next)) text += this.items[this.position++] as string;
    return text;
  }

  private infixText(operator: string, a: Value, b: Value): string {
    return `(${valueText(a)})${operator}(${valueText(b)})`;
  }

  private checked(result: Float, operation: string): Float {
    if (!result.raised) return result;
    this.around.exception(result.raised, operation);
    return { ...result, raised: undefined };
  }

  /** The items up to `close`, and whether a comma makes them a tuple. */
  private list(close: string | undefined): [Value[], boolean] {
    const values: Value[] = [];
    let hasComma = false;
    while (this.next !== close && this.next !== undefined) {
      values.push(this.expression(0));
      if (!this.take(',')) break;
      hasComma = true;
    }
    if (close && !this.take(close)) this.around.mistake(`a "${close}" is missing`);
    return [values, hasComma];
  }

  private tuple(close: string | undefined): Value {
    const [items, hasComma] = this.list(close);
    return items[0] && !hasComma ? items[0] : { kind: 'tuple', items };
  }

  /** An operand, with the operators after it that bind more tightly than `floor`. */
  private expression(floor: number): Value {
    return this.around.nested(() => this.operations(this.operand(floor), floor));
  }

  private binding(): number {
    const { next } = this;
    if (next === undefined) return 0;
    if (typeof next !== 'string') return Binding.juxtaposition;
    if (next === '+' || next === '-') return Binding.sum;
    if (next === '*')
      return this.items[this.position + 1] === '*' ? Binding.power : Binding.product;
    if (next === '/' || next === '(') return Binding.product;
    if (next === '^') return Binding.power;
    if ('<=>!'.includes(next)) return Binding.comparison;
    if (next === '&' || next === '|') return next === '&' ? Binding.and : Binding.or;
    if (next === '?') return Binding.choice;
    const begins = next === '.' || next === VALUE_START || isDigit(next) || isLetter(next);
    return begins ? Binding.juxtaposition : 0;
  }

  private operations(first: Value, floor: number): Value {
    let value = first;
    for (let binding = this.binding(); binding > floor; binding = this.binding()) {
      const operator = this.next as string;
      if (binding === Binding.comparison) value = this.comparisons(value);
      else if (binding === Binding.choice) value = this.choice(value);
      else if (binding === Binding.and || binding === Binding.or) {
        this.position += this.items[this.position + 1] === operator ? 2 : 1;
        const second = this.expression(binding);
        if (isTrue(value) === (binding === Binding.and)) value = second;
      } else if (binding === Binding.power) {
        this.position += operator === '*' ? 2 : 1;
        value = this.arithmetic('^', value, this.expression(Binding.sign));
      } else if (binding === Binding.juxtaposition || operator === '(') {
        value = this.arithmetic('*', value, this.expression(binding));
      } else {
        this.position++;
        value = this.arithmetic(operator as Arithmetic, value, this.expression(binding));
      }
    }
    return value;
  }

  private comparisons(first: Value): Value {
    let holds = true;
    for (let left = first; this.binding() === Binding.comparison;) {
      const isNegated = this.take('!');
      const relations = this.takeWhile((item) => typeof item === 'string' && '<=>?'.includes(item));
      const right = this.expression(Binding.comparison);
      if (relations.includes(relationOf(left, right)) === isNegated) holds = false;
      left = right;
    }
    return truth(holds);
  }

  private choice(test: Value): Value {
    this.position++;
    const yes = this.expression(0);
    if (!this.take(':')) {
      this.around.mistake('a ":" is missing after "?"');
      return isTrue(test) ? yes : NAN;
    }
    const no = this.expression(0);
    return isTrue(test) ? yes : no;
  }

  private operand(floor: number): Value {
    const { next } = this;
    if (typeof next === 'object') {
      this.position++;
      const exponent = this.exponent();
      if (exponent === 0) return next;
      return this.checked(multiply(next, nearest(false, 1n, exponent)), `e${exponent}`);
    }
    if (next === '.' || isDigit(next)) return this.numeral();
    if (isLetter(next)) return this.word(this.takeWhile(isLetter));
    if (this.take('(')) return this.tuple(')');
    if (this.take(VALUE_START)) return this.tuple(VALUE_END);
    if (this.take('+')) return this.expression(Math.max(floor, Binding.sign));
    if (this.take('-')) return this.opposite(this.expression(Math.max(floor, Binding.sign)));
    if (this.take('!')) {
      const value = this.expression(Math.max(floor, Binding.sign));
      return value.kind === 'formula' ? formula(`!(${value.text})`) : truth(!isTrue(value));
    }
    this.around.mistake(`a number is missing ${next ? `before "${this.nextText}"` : 'at the end'}`);
    return NAN;
  }

  private opposite(value: Value): Value {
    if (value.kind === 'formula') return formula(`-(${value.text})`);
    if (value.kind !== 'tuple') return negated(value);
    return { kind: 'tuple', items: value.items.map((item) => this.opposite(item)) };
  }

  private numeral(): Float {
    const whole = this.takeWhile(isDigit);
    const text = `${whole}.${this.take('.') ? this.takeWhile(isDigit) : ''}e${this.exponent()}`;
    return this.checked(fromText(text), text);
  }

  /** An `e` that begins a word, as in `2exp(1)`, is left. */
  private exponent(): number {
    const start = this.position;
    if (!this.take('e') && !this.take('E')) return 0;
    const signs = this.takeWhile((item) => item === '+' || item === '-');
    const sign = signs.replaceAll('+', '').length % 2 === 1 ? -1 : 1;
    const size = typeof this.next === 'object' ? this.nextText : this.takeWhile(isDigit);
    if (size === '') this.position = start;
    else if (typeof this.items[start + 1 + signs.length] === 'object') this.position++;
    return sign * Math.min(Math.trunc(Number(size)), 2 ** 31) || 0;
  }

  private word(word: string): Value {
    const known = this.around.variable(word) ?? constantNamed(word);
    if (known) return known;
    const own = this.around.userFunction(word);
    if (own) return own(this.arguments());
    const operation = operationNamed(word);
    if (!operation) {
      const special = /^(?:(inf)(?:inity|ty)?|[qs]?nan)$/i.exec(word);
      if (special) return constantNamed(special[1] ? 'inf' : 'nan') as Float;
      this.around.mistake(`"${word}" is not a known word`);
      return NAN;
    }
    const values = this.arguments();
    const [fewest, most] = operation.takes;
    if (values.length < fewest || values.length > most) {
      this.around.mistake(`${word} cannot take ${values.length} arguments`);
      return NAN;
    }
    if (values.some(({ kind }) => kind === 'formula')) return formula(callText(word, values));
    if (!values.every(isFloat)) return this.checked(INVALID, callText(word, values));
    this.around.spend(workOfFunction(word, values[0] ?? NAN));
    const result = operation.apply(values, this.around.random);
    return result.raised ? this.checked(result, callText(word, values)) : result;
  }

  private arguments(): Value[] {
    return this.take('(') ? this.list(')')[0] : [this.expression(Binding.call)];
  }
}
