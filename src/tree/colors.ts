import type { Color } from './types.ts';

/** Whether a colour looks lighter than this share of white. */
export function isPale(color: Color, share: number): boolean {
  const channel = (at: number): number => parseInt(color.slice(at, at + 2), 16) / 255;
  return 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5) > share;
}
