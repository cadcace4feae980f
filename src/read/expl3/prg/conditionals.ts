// Conditionals that a document defines. Their code ends in \prg_return_true: or \prg_return_false:,
// which expands what is left of it, up to the \exp_end: that stands before the two branches.
import { readArgument } from '../../tex/arguments.ts';
import { cs, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import { parameterText } from '../basics/definitions.ts';
import { generateVariants } from '../expan.ts';
import { append, call, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { splitName } from '../framework/signatures.ts';
import type { Table } from '../framework/table.ts';

/** What each form puts after the code, so that two branches follow. */
const ENDINGS: Readonly<Record<string, string>> = {
  p: '\\exp_end: \\c_true_bool \\c_false_bool',
  T: '\\exp_end: \\use:n \\use_none:n',
  F: '\\exp_end: {}',
  TF: '\\exp_end:',
};

function formsIn(x: Expl, list: Tokens): string[] {
  return x
    .text(list)
    .replaceAll(' ', '')
    .split(',')
    .filter((form) => {
      if (form && !Object.hasOwn(ENDINGS, form)) x.misuse(`“${form}” is not a form of conditional`);
      return Object.hasOwn(ENDINGS, form);
    });
}

function nameOfForm(conditional: Token, form: string): Token {
  const name = nameOf(conditional);
  return cs(form === 'p' ? name.replace(':', '_p:') : name + form);
}

function definitions(
  x: Expl,
  definer: string,
  name: Token,
  parameters: Tokens,
  forms: Tokens,
  body: Tokens,
): Token[] {
  const all: Token[] = [];
  if (splitName(nameOf(name))[1] === undefined) x.misuse(`${x.spelling(name)} has no signature`);
  else {
    for (const form of formsIn(x, forms)) {
      const head = [cs(definer), nameOfForm(name, form), ...parameters];
      if (form === 'p' && definer.includes('protected')) x.misuse('a predicate must be expandable');
      else append(all, call(head, body.concat(code(ENDINGS[form] as string))));
    }
  }
  return all;
}

function branch(x: Expl, outcome: boolean): Tokens {
  const { engine } = x;
  const end = engine.nextNonBlank();
  if (engine.meaningOf(end)?.kind !== 'constant') {
    engine.back(end);
    x.misuse('it must be the last thing that a conditional does');
    return [];
  }
  const [yes, no] = [readArgument(engine), readArgument(engine)];
  return outcome ? yes : no;
}

export function declareConditionals(define: Table, x: Expl): void {
  for (const scope of ['new', 'set', 'gset']) {
    for (const kind of [scope, `${scope}_protected`]) {
      const definer = `cs_${kind}:Npn`;
      define.forType(kind, () =>
        define.commands({
          'prg_*_conditional:Npnn': (name, parameters, forms, body) =>
            definitions(x, definer, name, parameters, forms, body),
          'prg_*_conditional:Nnn': (name, forms, body) => {
            const parameters = parameterText(x, name, splitName(nameOf(name))[1]?.length ?? 0);
            return parameters && definitions(x, definer, name, parameters, forms, body);
          },
        }),
      );
    }
    define.forType(scope, () =>
      define.commands({
        'prg_*_eq_conditional:NNn': (target, source, forms) =>
          formsIn(x, forms).flatMap((form) => [
            cs(`cs_${scope}_eq:NN`),
            nameOfForm(target, form),
            nameOfForm(source, form),
          ]),
      }),
    );
  }
  define.commands({
    'prg_generate_conditional_variant:Nnn': (name, variants, forms) => {
      for (const form of formsIn(x, forms)) generateVariants(x, nameOfForm(name, form), variants);
    },
  });
  define.expandables({
    'prg_return_true:': () => branch(x, true),
    'prg_return_false:': () => branch(x, false),
  });
}
