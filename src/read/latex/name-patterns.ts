// Packages with thousands of like commands, which are defined as they are met.
import { nameOf, type Token } from '../tex/tokens.ts';
import { perDocument } from './binding.ts';
import type { Latex } from './latex.ts';

export const namePatterns = perDocument(() => new Map<RegExp, (name: string) => void>());

/** Whether an undefined command has been defined, and will be read again. */
export function defineByPattern(latex: Latex, token: Token): boolean {
  const name = nameOf(token);
  const define = [...namePatterns(latex)].find(([pattern]) => pattern.test(name))?.[1];
  define?.(name);
  if (define) latex.push([token]);
  return define !== undefined;
}
