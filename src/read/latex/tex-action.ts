import type { Engine } from '../tex/engine.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';
import type { ArgumentKind } from './argument-kinds.ts';

/** A command's action may be TeX source, if its arguments are read as they stand. */
export type TexAction<Kinds extends readonly ArgumentKind[]> = Kinds[number] extends
  'star' | 'optional' | 'optionalNested' | 'tokens'
  ? string
  : never;

/** The action that runs `source` on a command's arguments. */
export function texAction(
  engine: Engine,
  name: string,
  kinds: readonly ArgumentKind[],
  source: string,
): (...values: unknown[]) => void {
  const parameters = kinds.filter((kind) => kind !== 'star').map((_, i) => `#${i + 1}`);
  const body = cs(`${name} body`);
  engine.define(body, { kind: 'macro', text: { parameters: parameters.join(''), source } }, true);
  return (...values) => {
    const given = values.filter((value) => typeof value !== 'boolean') as (Tokens | undefined)[];
    engine.push([body, ...given.flatMap((value) => braced(value ?? []))]);
  };
}
