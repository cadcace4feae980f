// `\vsplit`, and the marks that it and the page give back.
import type { Points } from '../../../tree/types.ts';
import { readExpandedText } from '../../tex/arguments.ts';
import { POINT, readInteger } from '../../tex/numbers.ts';
import { defineExpandable, definePrimitive } from '../../tex/primitives/declare.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import type { Item, TexBox } from './items.ts';
import { appendToBox, glueOf, isInBox, makeBox, parameter } from './lists.ts';
import { stackItems } from './pack.ts';
import { putTogether, takenApart } from './paragraph-lines.ts';
import { boxAt, replaceBox } from './registers.ts';
import { FORBIDDEN } from './space-nodes.ts';

type Marks = Map<number, Tokens>;

const marks = perDocument(() => ({
  latest: new Map() as Marks,
  first: new Map() as Marks,
  last: new Map() as Marks,
}));

const isDiscardable = ({ kind }: Item): boolean => /^(glue|kern|penalty|prevDepth)$/.test(kind);

/** The index of the first item that does not go into a box of this height. */
function breakOf(latex: Latex, items: readonly Item[], height: Points): number {
  const { entries } = stackItems(latex, items);
  let [best, shrink, reached] = [-1, 0, 0];
  for (let i = 0; i <= items.length; i++) {
    const [before, item] = [items[i - 1], items[i]];
    const cost = !item ? -FORBIDDEN : item.kind === 'penalty' ? item.cost : 0;
    // The space between two lines is glue too.
    const isGlue = item?.kind === 'glue' || item?.kind === 'box' || item?.kind === 'blocks';
    const isLegal = isGlue
      ? before !== undefined && !isDiscardable(before)
      : item?.kind === 'penalty' || !item;
    if (isLegal && cost < FORBIDDEN) {
      if (reached - shrink > height + 0.001) return best < 0 ? i : best;
      if (cost <= -FORBIDDEN) return i;
      best = i;
    }
    if (item?.kind === 'glue')
      shrink += item.skip.shrinkOrder > 0 ? Infinity : item.skip.shrink / POINT;
    if (item && /^(box|blocks|rule|glue|kern)$/.test(item.kind)) reached = entries[i]?.y ?? 0;
  }
  return items.length;
}

function withTopSkip(latex: Latex, items: Item[]): Item[] {
  const start = items.findIndex((item) => !isDiscardable(item) && item.kind !== 'mark');
  if (start < 0) return items.filter((item) => !isDiscardable(item));
  const rest = items.slice(start);
  const skip =
    parameter(latex, 'skip', 'splittopskip') - stackItems(latex, rest.slice(0, 1)).firstHeight;
  const top: Item = { kind: 'glue', skip: glueOf(Math.max(skip, 0), undefined) };
  return [...items.slice(0, start).filter((item) => item.kind === 'mark'), top, ...rest];
}

export function splitBox(latex: Latex, index: number, height: Points): TexBox | undefined {
  const box = boxAt(latex, index);
  const { first, last } = marks(latex);
  first.clear();
  last.clear();
  if (!box?.isVertical) return undefined;
  const items = takenApart(latex, box.items);
  const end = breakOf(latex, items, height);
  const [taken, left] = [items.slice(0, end), withTopSkip(latex, items.slice(end))];
  for (const item of taken) {
    if (item.kind !== 'mark') continue;
    if (!first.has(item.class)) first.set(item.class, item.tokens);
    last.set(item.class, item.tokens);
  }
  const shape = { isVertical: true, baseline: 'bottom' } as const;
  replaceBox(
    latex,
    index,
    left.length > 0 ? makeBox(latex, shape, putTogether(left), box.style) : undefined,
  );
  return makeBox(latex, { ...shape, to: height }, putTogether(taken), box.style);
}

/** No page is made while the document is read, so the page's marks are all the latest one. */
export function installMarks(latex: Latex): void {
  const { engine } = latex;
  const kinds = {
    top: 'latest',
    first: 'latest',
    bot: 'latest',
    splitfirst: 'first',
    splitbot: 'last',
  } as const;
  for (const ending of ['mark', 'marks']) {
    const readClass = (): number => (ending === 'marks' ? readInteger(engine) : 0);
    definePrimitive(engine, ending, () => {
      const item = { kind: 'mark', class: readClass(), tokens: readExpandedText(engine) } as const;
      if (isInBox(latex)) appendToBox(latex, item);
      else marks(latex).latest.set(item.class, item.tokens);
    });
    for (const [prefix, kind] of Object.entries(kinds))
      defineExpandable(engine, prefix + ending, () => marks(latex)[kind].get(readClass()) ?? []);
  }
}
