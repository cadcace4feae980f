// The `key=value` lists that bindings take.
import type { Points } from '../../tree/types.ts';
import { Cell } from '../tex/scope.ts';
import { tokenize } from '../tex/source.ts';
import { PAR, type Tokens } from '../tex/tokens.ts';
import { calculateSkip, toPoints } from './calc.ts';
import { familyOf, HANDLER } from './key-families.ts';
import { keyValues } from './key-values.ts';
import type { Latex } from './latex.ts';

/** Keys with their values, in the order given. A key that stands alone has no value. */
export type Setting = readonly [key: string, value: Tokens | undefined];

export function parseSettings(latex: Latex, list: Tokens = []): Setting[] {
  return keyValues(list.filter((token) => token !== PAR))
    .map(({ keyTokens, value }): Setting => [latex.string(keyTokens), value])
    .filter(([key]) => key !== '');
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

/** The keys that a package's setup command has given, until the group ends. */
export class Defaults {
  private readonly cell = new Cell<ReadonlyMap<string, Tokens | undefined>>(new Map());
  private readonly latex: Latex;

  constructor(latex: Latex) {
    this.latex = latex;
  }

  add(settings: readonly Setting[]): void {
    this.latex.engine.scope.set(this.cell, new Map([...this.cell.value, ...settings]));
  }

  /** Makes `\setkeys` add to these, for the family of this name. */
  answerTo(family: string): this {
    this.latex.defineCommand(familyOf(family) + HANDLER, ['string', 'tokens'], (key, value) =>
      this.add([[key, value.length > 0 ? value : undefined]]),
    );
    return this;
  }

  /** The defaults, overridden by each list in turn. */
  with(...lists: (Tokens | undefined)[]): Settings {
    const given = lists.flatMap((list) => parseSettings(this.latex, list));
    return new Settings(this.latex, [...this.cell.value, ...given]);
  }
}
