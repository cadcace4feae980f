// l3basics: defining, copying and examining control sequences.
import { meaningFor } from '../../tex/primitives/definitions.ts';
import { sameMeaning } from '../../tex/primitives/conditionals.ts';
import { showMeaning } from '../../tex/primitives/expansion.ts';
import { END, nameOf, RELAX, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { show } from '../framework/showing.ts';
import { readSingle, splitName } from '../framework/signatures.ts';
import { FALSE, TRUE, type Module } from '../framework/table.ts';
import { declareDefinitions } from './definitions.ts';

/** One part of a macro's `\meaning`: 1 its prefixes, 2 its parameters, 3 its body. */
function partOfMacro(x: Expl, token: Token, part: number): Tokens | string {
  const text = showMeaning(x.engine, x.engine.meaningOf(token));
  const found = /^(.*?)macro:(.*?)->(.*)$/s.exec(text);
  return found?.[part] ?? [RELAX];
}

function splitFunction(token: Token): Tokens {
  const [stem, signature] = splitName(nameOf(token));
  const hasColon = signature === undefined ? FALSE : TRUE;
  return call([], stringTokens(stem), stringTokens(signature ?? ''), hasColon);
}

export const declare: Module = (define, x) => {
  const { engine } = x;
  const meaningOf = (token: Token): string => showMeaning(engine, meaningFor(engine, token));
  declareDefinitions(define, x);
  define.primitives({ 'cs:w': 'csname', 'cs_end:': 'endcsname', 'cs_meaning:N': 'meaning' });
  for (const scope of ['set', 'gset', 'new']) {
    define.meanings({
      [`cs_${scope}_eq:NN`]: (name) =>
        x.command(name, () => {
          const target = readSingle(engine);
          if (scope === 'new') x.checkFree(target);
          // The source is any one token, even a brace or a space.
          const source = engine.next();
          if (source !== END) x.copy(target, source, scope !== 'set');
        }),
    });
  }
  define.commands({
    'cs_undefine:N cs_undefine:c': (name) => x.assign(name, undefined, true),
    'cs_show:N cs_show:c cs_log:N cs_log:c': (name) =>
      show(x, `${x.spelling(name)}=${meaningOf(name)}`),
  });
  define.conditionals({
    'cs_if_exist:N cs_if_exist:c': (name) => x.exists(name),
    'cs_if_free:N cs_if_free:c': (name) => !x.exists(name),
    'cs_if_eq:NN': (a, b) => sameMeaning(meaningFor(engine, a), meaningFor(engine, b)),
  });
  define.cases({
    'cs_if_exist_use:N cs_if_exist_use:c': (name) => (x.exists(name) ? [name] : undefined),
  });
  define.expandables({
    'cs_meaning:c': (name) => meaningOf(name),
    'cs_to_str:N': (name) => nameOf(name),
    'cs_split_function:N': (name) => splitFunction(name),
    'cs_prefix_spec:N': (name) => partOfMacro(x, name, 1),
    'cs_parameter_spec:N cs_argument_spec:N': (name) => partOfMacro(x, name, 2),
    'cs_replacement_spec:N': (name) => partOfMacro(x, name, 3),
  });
};
