import type { Points } from '../../../tree/types.ts';
import { POINT } from '../../tex/numbers.ts';
import { defineQuantity } from '../../tex/primitives/declare.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { TexBox } from '../boxes/items.ts';
import { sizeOf } from '../boxes/pack.ts';
import { calculateSkip } from '../calc.ts';
import type { Latex } from '../latex.ts';

/** Runs `read` while `\width`, `\height`, `\depth` and `\totalheight` are those of a box. */
export function withSizesOf<Result>(latex: Latex, box: TexBox, read: () => Result): Result {
  const sides = {
    width: ['width'],
    height: ['height'],
    depth: ['depth'],
    totalheight: ['height', 'depth'],
  } as const;
  return latex.engine.grouped(() => {
    for (const [name, summed] of Object.entries(sides)) {
      const size = (): Points =>
        [...summed].reduce((sum, side) => sum + sizeOf(latex, box, side), 0);
      defineQuantity(latex.engine, name, () => ({
        type: 'dimen',
        value: Math.round(size() * POINT),
      }));
    }
    return read();
  });
}

export function lengthFor(latex: Latex, length: Tokens, box: TexBox): Points {
  return withSizesOf(latex, box, () => calculateSkip(latex, length).width / POINT);
}
