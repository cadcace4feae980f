import type { Group } from '../../tex/scope.ts';
import { cs, END, nesting, stringTokens, type Token } from '../../tex/tokens.ts';
import { braced } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';

/** The groups that `\begin` opened, with the name and how many frames were open then. */
export const environments = new WeakMap<Group, { name: string; frames: number }>();

/** The name of the environment that opened this group, if one did. */
export function environmentOf(group: Group): string | undefined {
  return environments.get(group)?.name;
}

export function currentEnvironment(latex: Latex): string {
  return latex.string('\\@currenvir');
}

/** The tokens up to the `\end` of the current environment, which is left to be read. */
export function readEnvironmentBody(latex: Latex): Token[] {
  const { engine } = latex;
  const body: Token[] = [];
  let braces = 0;
  for (let depth = 0, token = engine.next(); token !== END; token = engine.next()) {
    braces += nesting(token);
    if (braces === 0 && token === cs('begin')) depth++;
    if (braces < 0 || (braces === 0 && token === cs('end') && depth-- === 0)) {
      engine.back(token);
      break;
    }
    body.push(token);
  }
  return body;
}

/** The tokens of `\end{name}`. */
export function endTokens(name: string): Token[] {
  return [cs('end'), ...braced(stringTokens(name))];
}
