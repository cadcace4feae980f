// The \cs_new, \cs_set and \cs_gset families, which stand on TeX's own definitions.
import { cs, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import { call, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { readArguments, splitName } from '../framework/signatures.ts';
import type { Table } from '../framework/table.ts';

const MOST_ARGUMENTS = 9;

const PREFIXES = {
  '': '\\tex_long:D',
  _nopar: '',
  _protected: '\\tex_protected:D \\tex_long:D',
  _protected_nopar: '\\tex_protected:D',
};

/** `#1#2…` for so many arguments, if a function can take them. */
export function parameterText(x: Expl, name: Token, count: number): Tokens | undefined {
  if (count >= 0 && count <= MOST_ARGUMENTS) return code('#1#2#3#4#5#6#7#8#9').slice(0, 2 * count);
  return void x.misuse(`${x.spelling(name)} cannot take ${count} arguments`);
}

/** The parameters that a function's own signature announces. */
function parametersOf(x: Expl, name: Token): Tokens | undefined {
  const [, signature] = splitName(nameOf(name));
  if (signature === undefined) return void x.misuse(`${x.spelling(name)} has no signature`);
  if (/^[nNTF]*$/.test(signature)) return parameterText(x, name, signature.length);
  return void x.misuse(`${x.spelling(name)} is not a base function: make it as a variant`);
}

export function declareDefinitions(define: Table, x: Expl): void {
  for (const [kind, prefixes] of Object.entries(PREFIXES)) {
    for (const letter of 'nex') {
      const [local, global] = letter === 'n' ? ['def', 'gdef'] : ['edef', 'xdef'];
      for (const [scope, primitive] of Object.entries({ set: local, gset: global })) {
        const name = `cs_${scope}${kind}:Np${letter}`;
        if (!prefixes) define.primitives({ [name]: primitive });
        else
          define.macros({ [`${name}|`]: `${prefixes} \\tex_${primitive}:D` }, { protected: true });
      }
      define.meanings({
        [`cs_new${kind}:Np${letter}`]: (name) =>
          x.command(name, () => {
            const [target] = readArguments(x, 'N') as [Token];
            x.checkFree(target);
            return [...code(`${prefixes} \\tex_${global}:D`), target];
          }),
      });
      for (const scope of ['new', 'set', 'gset']) {
        define.meanings({
          [`cs_${scope}${kind}:N${letter}`]: (name) =>
            x.command(name, () => {
              const [target, body] = readArguments(x, 'Nn') as [Token, Tokens];
              const parameters = parametersOf(x, target);
              const definer = cs(`cs_${scope}${kind}:Np${letter}`);
              return parameters && call([definer, target, ...parameters], body);
            }),
        });
      }
    }
  }
  define.commands({
    'cs_generate_from_arg_count:NNnn': (name, definer, count, body) => {
      const parameters = parameterText(x, name, x.int(count));
      return parameters && call([definer, name, ...parameters], body);
    },
  });
}
