// A frame that is made by hand: a box between two rules, in a box between two that run the other way.
import type { Frame, Points } from '../../../tree/types.ts';
import { POINT } from '../../tex/numbers.ts';
import { BLACK } from '../build/style.ts';
import type { Item, RuleItem, TexBox } from './items.ts';
import { rounded } from './space-nodes.ts';

export interface Framed {
  frame: Frame;
  /** The vertical box inside, without the space at its ends. */
  content: TexBox;
}

function spaceOf(item: Item | undefined): Points | undefined {
  if (item?.kind === 'kern') return item.width;
  return item?.kind === 'glue' && item.skip.stretchOrder === 0
    ? item.skip.width / POINT
    : undefined;
}

function isBlank(item: Item): boolean {
  if (item.kind === 'text')
    return item.pieces.every(({ node }) => node.type === 'text' && node.value.trim() === '');
  return item.kind === 'penalty' || item.kind === 'prevDepth' || spaceOf(item) !== undefined;
}

const thicknessOf = ({ width, height = 0, depth = 0 }: RuleItem): string =>
  `${width} ${height + depth}`;

function betweenRules({
  items,
}: TexBox): { rule: RuleItem; inner: TexBox; space: Points } | undefined {
  const [first, middle, last, ...more] = items.filter((item) => !isBlank(item));
  if (first?.kind !== 'rule' || middle?.kind !== 'box' || last?.kind !== 'rule' || more.length > 0)
    return undefined;
  if (thicknessOf(first) !== thicknessOf(last)) return undefined;
  return { rule: first, inner: middle.box, space: spaceOf(items[items.indexOf(first) + 1]) ?? 0 };
}

export function asFramed(box: TexBox): Framed | undefined {
  const outer = betweenRules(box);
  const inner =
    outer && !outer.inner.isVertical !== !box.isVertical ? betweenRules(outer.inner) : undefined;
  if (!outer || !inner?.inner.isVertical) return undefined;
  const { rule, space } = box.isVertical ? inner : outer;
  const { items } = inner.inner;
  const [from, to] = [
    items.findIndex((item) => !isBlank(item)),
    items.findLastIndex((item) => !isBlank(item)),
  ];
  const { color } = rule.style;
  return {
    frame: {
      rule: rounded(rule.width ?? 0),
      padding: rounded(space),
      ...(color !== BLACK && { color }),
    },
    content: { ...inner.inner, items: items.slice(from, to + 1) },
  };
}
