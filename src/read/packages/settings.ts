// The `key=value` lists that bindings take.
import { calculateSkip, toPoints } from '../latex/calc.ts';
import type { Points } from '../../tree/types.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { other, PAR, splitTokens, trimSpaces, unbraced, type Tokens } from '../tex/tokens.ts';

/** Keys with their values, in the order given. A key that stands alone has no value. */
export type Setting = readonly [key: string, value: Tokens | undefined];

export function parseSettings(latex: Latex, list: Tokens = []): Setting[] {
  return splitTokens(list, other(',')).flatMap((item): Setting[] => {
    const [key = [], ...rest] = splitTokens(item, other('='));
    const name = latex.string(key.filter((token) => token !== PAR));
    const value = unbraced(trimSpaces(item.slice(key.length + 1)));
    return name === '' ? [] : [[name, rest.length > 0 ? value : undefined]];
  });
}

export function optionSettings(latex: Latex, options: readonly string[]): Setting[] {
  return parseSettings(latex, tokenize(options.join(',')));
}

/** The last value of each key, read as the kind that the caller wants. */
export class Settings {
  readonly values: ReadonlyMap<string, Tokens | undefined>;
  private readonly latex: Latex;

  constructor(latex: Latex, settings: Iterable<Setting>) {
    this.latex = latex;
    this.values = new Map(settings);
  }

  static of(latex: Latex, list: Tokens | undefined): Settings {
    return new Settings(latex, parseSettings(latex, list));
  }

  has(key: string): boolean {
    return this.values.has(key);
  }

  tokens(key: string): Tokens | undefined {
    return this.values.get(key);
  }

  string(key: string): string | undefined {
    const value = this.tokens(key);
    return value && this.latex.string(value);
  }

  isOn(key: string): boolean {
    return this.has(key) && !/^(f|no|off)/.test(this.string(key) ?? '');
  }

  number(key: string): number | undefined {
    const value = parseFloat(this.string(key) ?? '');
    return Number.isFinite(value) ? value : undefined;
  }

  /** Absent for `!` and `*`, which ask for a length to be worked out. */
  length(key: string): Points | undefined {
    return lengthOf(this.latex, this.tokens(key));
  }
}

export function lengthOf(latex: Latex, value: Tokens | undefined): Points | undefined {
  if (!value || /^[!*]?$/.test(latex.string(value))) return undefined;
  return toPoints(calculateSkip(latex, value).width);
}
