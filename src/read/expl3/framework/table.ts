// How a module declares its names. Each table maps a name to a few words of TypeScript:
//
//   define.commands({ 'tl_[g]set:Nn': (variable, tokens, global) => x.set(variable, tokens, global) });
//
// A key may list several names, with spaces between. `[g]` stands for a local and a global form,
// which the last argument tells apart. Variants are not declared: they are made when first met.
import { readArgument } from '../../tex/arguments.ts';
import { delimitersOf, plainMacro, withSlots, type Meaning } from '../../tex/meanings.ts';
import { cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { code } from './code.ts';
import type { Expl } from './expl.ts';
import { readArguments, splitName, type ArgumentsOf } from './signatures.ts';

/** Text and numbers become characters of category "other". */
export type Result = Tokens | string | number | void;

type Functions<Names extends string, Gives> = {
  [Name in Names]: (...values: [...ArgumentsOf<Name>, global: boolean]) => Gives;
};

type Handler<Gives> = (...values: unknown[]) => Gives;

/** A module: it is run once for a document, when one of its names is first met. */
export type Module = (define: Table, x: Expl) => void;

export const TRUE = cs('c_true_bool');
export const FALSE = cs('c_false_bool');

function tokensOf(result: Result): Tokens | undefined {
  if (result === undefined) return undefined;
  return typeof result === 'object' ? result : stringTokens(String(result));
}

/** Reads the branches that a form (`T`, `F` or `TF`) has, and gives the one for each outcome. */
export function readBranches({ engine }: Expl, form: string): [yes: Tokens, no: Tokens] {
  return [form === 'F' ? [] : readArgument(engine), form === 'T' ? [] : readArgument(engine)];
}

/** The names of one module, each with what makes its meaning. */
export class Table {
  private readonly makers = new Map<string, () => Meaning | undefined>();
  private readonly rules: ((name: string) => Meaning | undefined)[] = [];
  private readonly x: Expl;
  private type = '';

  constructor(x: Expl) {
    this.x = x;
  }

  has(name: string): boolean {
    return this.makers.has(name);
  }

  make(name: string): Meaning | undefined {
    let meaning = this.makers.get(name)?.();
    for (const rule of this.rules) meaning ??= rule(name);
    return meaning;
  }

  /** Declares names in which `*` stands for `type`, for what several types have alike. */
  forType(type: string, declare: () => void): void {
    const outer = this.type;
    this.type = type;
    declare();
    this.type = outer;
  }

  /** Protected functions. What one returns is read next. */
  commands<Names extends string>(functions: Functions<Names, Result>): void {
    this.each<Handler<Result>>(functions, (name, handler, global) =>
      this.makers.set(name, () => this.x.command(name, this.caller(name, handler, global))),
    );
  }

  /** Expandable functions whose result is expanded further. They take two steps. */
  expandables<Names extends string>(functions: Functions<Names, Result>): void {
    this.each<Handler<Result>>(functions, (name, handler) =>
      this.makers.set(name, () => this.x.expandable(name, this.caller(name, handler))),
    );
  }

  /** Expandable functions whose result is returned as if in `\exp_not:n`. */
  values<Names extends string>(functions: Functions<Names, Result>): void {
    this.each<Handler<Result>>(functions, (name, handler) =>
      this.makers.set(name, () => this.x.expandable(name, this.caller(name, handler), true)),
    );
  }

  /** Expandable tests, named without their branches. Each gets its `_p`, `T`, `F` and `TF` forms. */
  conditionals<Names extends string>(tests: Functions<Names, boolean>): void {
    this.each<Handler<boolean>>(tests, (name, test) => {
      const predicate = name.replace(':', '_p:');
      const decide: Handler<Tokens> = (...values) => [test(...values) ? TRUE : FALSE];
      this.makers.set(predicate, () => this.x.expandable(predicate, this.caller(name, decide)));
      this.branching(name, test, false, 'expandable');
    });
  }

  /** Protected tests, with `T`, `F` and `TF` forms. */
  protectedConditionals<Names extends string>(tests: Functions<Names, boolean>): void {
    this.each<Handler<boolean>>(tests, (name, test, global) =>
      this.branching(name, test, global, 'command'),
    );
  }

  /** Protected functions that exist both with branches and without, as `\seq_pop:NN` does. */
  attempts<Names extends string>(tests: Functions<Names, boolean>): void {
    this.each<Handler<boolean>>(tests, (name, test, global) => {
      const attempt: Handler<void> = (...values) => void test(...values);
      this.makers.set(name, () => this.x.command(name, this.caller(name, attempt, global)));
      this.branching(name, test, global, 'command');
    });
  }

  /**
   * Protected functions that store what they find in their last argument. If nothing is found, the
   * form without branches stores `\q_no_value`, and the others leave the variable as it is.
   */
  retrievals<Names extends string>(finders: Functions<Names, Tokens | undefined>): void {
    this.each<Handler<Tokens | undefined>>(finders, (name, find, global) => {
      const store = (values: unknown[], otherwise?: Tokens): boolean => {
        const found = find(...values) ?? otherwise;
        if (found) this.x.set(values.at(-2) as Token, found);
        return found !== undefined;
      };
      const always: Handler<void> = (...values) => void store(values, [cs('q_no_value')]);
      this.makers.set(name, () => this.x.command(name, this.caller(name, always, global)));
      this.branching(name, (...values) => store(values), global, 'command');
    });
  }

  /** Expandable choices, as `\int_case:nn`: the code that is chosen, if any, then the branch. */
  cases<Names extends string>(
    choices: Functions<Names, Tokens | undefined>,
    kind: 'command' | 'expandable' = 'expandable',
  ): void {
    this.each<Handler<Tokens | undefined>>(choices, (name, choose) => {
      for (const form of ['', 'T', 'F', 'TF']) {
        const expand = (): Tokens => {
          const values = readArguments(this.x, splitName(name)[1] ?? '');
          const [yes, no] = form ? readBranches(this.x, form) : [[], []];
          return choose(...values)?.concat(yes) ?? no;
        };
        this.makers.set(name + form, () => this.x[kind](name + form, expand));
      }
    });
  }

  /**
   * Long macros in expl3's syntax. The parameters follow from the signature, or stand after `|`.
   * In the body, `[g]` is `\global` for the global form.
   */
  macros(macros: Readonly<Record<string, string>>, flags: { protected?: boolean } = {}): void {
    for (const [key, body] of Object.entries(macros)) {
      const [names = '', given] = key.split('|');
      this.each<string>({ [names.trim()]: body }, (name, source, global) =>
        this.makers.set(name, () => {
          const letters = [...(splitName(name)[1] ?? '')];
          const delimiters = delimitersOf(
            code(given ?? letters.map((_, i) => `#${i + 1}`).join('')),
          );
          const text = {
            delimiters,
            body: withSlots(
              code(source.replace('[g]', global ? '\\tex_global:D ' : '')),
              delimiters.length - 1,
            ),
          };
          return { kind: 'macro', text, long: true, ...flags };
        }),
      );
    }
  }

  /** Token list variables and constants, with what they hold at first. */
  variables(variables: Readonly<Record<string, Result | (() => Result)>>): void {
    this.each<Result | (() => Result)>(variables, (name, value) =>
      this.makers.set(name, () =>
        plainMacro(tokensOf(typeof value === 'function' ? value() : value) ?? []),
      ),
    );
  }

  /** Names with any other meaning: registers, implicit characters, conditionals of TeX's kind. */
  meanings(makers: Readonly<Record<string, (name: string) => Meaning | undefined>>): void {
    this.each<(name: string) => Meaning | undefined>(makers, (name, make) =>
      this.makers.set(name, () => make(name)),
    );
  }

  /** Other names for functions or their variants. Each form of a conditional is covered. */
  aliases(aliases: Readonly<Record<string, string>>): void {
    this.each<string>(aliases, (name, given, global) => {
      const original = given.replace('*', this.type).replace('[g]', global ? 'g' : '');
      const alias = (from: string, to: string): unknown =>
        this.makers.set(from, () => this.x.original(to));
      if (!name.endsWith('TF')) return alias(name, original);
      const [from, to] = [name.slice(0, -2), original.slice(0, -2)];
      alias(from.replace(':', '_p:'), to.replace(':', '_p:'));
      for (const form of ['T', 'F', 'TF']) alias(from + form, to + form);
    });
  }

  /** Other names for TeX's primitives. */
  primitives(primitives: Readonly<Record<string, string>>): void {
    this.each<string>(primitives, (name, primitive) =>
      this.makers.set(name, () => this.x.primitive(primitive)),
    );
  }

  /** A family of names that is too large to list. */
  rule(rule: (name: string) => Meaning | undefined): void {
    this.rules.push(rule);
  }

  private each<Value>(
    table: object,
    declare: (name: string, value: Value, global: boolean) => unknown,
  ): void {
    for (const [names, value] of Object.entries(table)) {
      for (const name of names.replaceAll('*', this.type).split(' ')) {
        declare(name.replace('[g]', ''), value, false);
        if (name.includes('[g]')) declare(name.replace('[g]', 'g'), value, true);
      }
    }
  }

  private caller(name: string, handler: Handler<Result>, global = false): () => Tokens | undefined {
    const signature = splitName(name)[1] ?? '';
    const { x } = this;
    return () => tokensOf(handler(...readArguments(x, signature), global));
  }

  private branching(
    name: string,
    test: Handler<boolean>,
    global: boolean,
    kind: 'command' | 'expandable',
  ): void {
    const { x } = this;
    const signature = splitName(name)[1] ?? '';
    for (const form of ['T', 'F', 'TF']) {
      const choose = (): Tokens => {
        const values = readArguments(x, signature);
        const early = signature.includes('w') ? test(...values, global) : undefined;
        const [yes, no] = readBranches(x, form);
        return (early ?? test(...values, global)) ? yes : no;
      };
      this.makers.set(name + form, () => x[kind](name + form, choose));
    }
  }
}
