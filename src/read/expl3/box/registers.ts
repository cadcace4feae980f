// Reading and arranging box registers. Lengths are in scaled points.
import type { Meaning } from '../../tex/meanings.ts';
import { cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { append, call, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';

export interface Size {
  width: number;
  height: number;
  depth: number;
}

/** A box, and where its reference point is to be. */
export type Placement = readonly [box: Token, right: number, up: number];

export const length = (scaled: number): Tokens => stringTokens(`${Math.round(scaled)}sp `);

export function newBox({ engine }: Expl): Meaning {
  return { kind: 'constant', value: engine.registers.nextNumber() };
}

export function sizeOf(x: Expl, box: Token): Size {
  const part = (name: string): number => x.dim([cs(`tex_${name}:D`), box]);
  return { width: part('wd'), height: part('ht'), depth: part('dp') };
}

/** What sets the boxes where they belong, and takes no room. */
export function placed(placements: readonly Placement[]): Token[] {
  const list: Token[] = [];
  for (const [box, right, up] of placements) {
    const raised = call(cs('box_move_up:nn'), length(up), [cs('tex_copy:D'), box]);
    append(list, call(cs('hbox_overlap_right:n'), [cs('tex_kern:D'), ...length(right), ...raised]));
  }
  return list;
}

/** Makes `box` a horizontal box of this size, whatever the size of `content`. */
export function setBox(x: Expl, box: Token, content: Tokens, size: Size, global: boolean): void {
  const list = call(cs(global ? 'hbox_gset:Nn' : 'hbox_set:Nn'), box, content);
  for (const [name, value] of Object.entries({ wd: size.width, ht: size.height, dp: size.depth })) {
    list.push(...code(`\\tex_${name}:D`), box, ...length(value));
  }
  x.engine.run(list);
}

export function rule({ width, height, depth }: Size): Tokens {
  const parts = Object.entries({ width, height, depth });
  return [
    cs('tex_vrule:D'),
    ...parts.flatMap(([name, value]) => [...code(name), ...length(value)]),
  ];
}
