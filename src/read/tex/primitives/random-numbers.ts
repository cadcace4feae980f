// pdfTeX's random numbers, so that a document which sets the seed gets the numbers that it knows.
import { readInteger } from '../numbers.ts';
import type { Family } from './declare.ts';

/** Numbers are fractions of this. */
const ONE = 2 ** 28;
const [LONG_LAG, SHORT_LAG] = [55, 24];
/** pdfTeX starts from the clock. Here a document gives the same pages each time. */
const FIRST_SEED = 48271;

const difference = (a: number, b: number): number => (a < b ? a - b + ONE : a - b);

/** Knuth's subtractive generator. */
class Generator {
  seed = 0;
  private readonly numbers = new Int32Array(LONG_LAG);
  private left = 0;

  start(seed: number): void {
    this.seed = Math.abs(seed);
    let [value, following] = [this.seed, 1];
    while (value >= ONE) value = Math.floor(value / 2);
    for (let i = 0; i < LONG_LAG; i++) {
      [value, following] = [following, difference(value, following)];
      this.numbers[(i * 21) % LONG_LAG] = value;
    }
    for (let round = 0; round < 3; round++) this.renew();
  }

  next(): number {
    if (this.left === 0) this.renew();
    else this.left--;
    return this.numbers[this.left] as number;
  }

  /** From 0 up to `limit`, which is not reached. */
  uniform(limit: number): number {
    const size = BigInt(Math.abs(limit));
    const value = (size * BigInt(this.next()) + BigInt(ONE / 2)) / BigInt(ONE);
    return value === size ? 0 : Math.sign(limit) * Number(value);
  }

  /** With a standard deviation of 65536, by the ratio of two uniform numbers. */
  normal(): number {
    for (;;) {
      const top = Math.round(Math.sqrt(8 / Math.E) * 65536) * (this.next() / ONE - 0.5);
      const bottom = this.next();
      const value = (Math.round(top) * ONE) / bottom;
      if ((value / 65536) ** 2 <= -4 * Math.log(bottom / ONE)) return Math.round(value);
    }
  }

  private renew(): void {
    const { numbers } = this;
    for (let i = 0; i < LONG_LAG; i++) {
      const lagging = numbers[(i + LONG_LAG - SHORT_LAG) % LONG_LAG] as number;
      numbers[i] = difference(numbers[i] as number, lagging);
    }
    this.left = LONG_LAG - 1;
  }
}

export function declareRandomNumbers(family: Family): void {
  const { engine } = family;
  const generator = new Generator();
  generator.start(FIRST_SEED);
  family.commands('pdfsetrandomseed', () => generator.start(readInteger(engine)));
  family.values('count', 'pdfrandomseed', () => generator.seed);
  family.texts('pdfuniformdeviate', () => generator.uniform(readInteger(engine)));
  family.texts('pdfnormaldeviate', () => generator.normal());
}
