// Glue, rules and penalties as the flowing nodes that are nearest to them.
import type { Block, Inline, Points, Rule, Space, VerticalSpace } from '../../../tree/types.ts';
import { toGlue, toPoints } from '../calc.ts';
import { isInfinite, type GlueItem, type RuleItem } from './items.ts';

export const FORBIDDEN = 10000;
/** In ems: how far a rule rises that has no line to run along. */
const LEAST_HEIGHT = 0.69;

export const rounded = (length: Points): Points => Math.round(length * 100) / 100 || 0;

export function spaceNode(item: GlueItem): Space {
  const { skip, more } = item;
  const space: Space = { type: 'space', width: toPoints(skip.width), ...(more as Partial<Space>) };
  if (isInfinite(item)) space.fill = skip.stretchOrder;
  return space;
}

export function verticalSpaceNode(item: GlueItem): VerticalSpace {
  const { skip, more } = item;
  const node: VerticalSpace = {
    type: 'verticalSpace',
    skip: toGlue(skip),
    ...(more as Partial<VerticalSpace>),
  };
  if (isInfinite(item)) node.fill = skip.stretchOrder;
  return node;
}

export function ruleNode({ width = 0, height, depth, style }: RuleItem): Rule {
  const total = (height ?? style.size * LEAST_HEIGHT) + (depth ?? 0);
  const rule: Rule = { type: 'rule', width: rounded(width), height: rounded(total) };
  if (depth) rule.raise = rounded(-depth);
  if (width > 0 && height === undefined) rule.runs = depth === undefined ? 'both' : 'up';
  else if (width > 0 && depth === undefined) rule.runs = 'down';
  return rule;
}

export function penaltyInLine(cost: number): Inline {
  return cost <= -FORBIDDEN ? { type: 'break' } : { type: 'penalty', cost };
}

export function penaltyBetweenLines(cost: number): Block | undefined {
  if (cost <= -FORBIDDEN) return { type: 'pageBreak', kind: 'column' };
  return cost === 0 ? undefined : { type: 'pageBreak', kind: 'hint', cost };
}
