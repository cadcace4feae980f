// The lines of a table.
import { barsOf, levelsOf, RULE_SPACE, widthOfBars } from '../../tree/table-bars.ts';
import type { Color, Points, TableBar, TableColumn, TableRule } from '../../tree/types.ts';
import { emptyBox, rule, type Box, type BoxItem } from '../box.ts';
import type { PlacedRule } from '../frames.ts';

const MOST_DASHES = 400;

/** A vertical rule or a coloured gap, as high as its row. */
export interface Upright {
  x: Points;
  width: Points;
  color: Color | undefined;
  dash: Points | undefined;
}

/** A rule in dashes, spread evenly along it. */
export function inDashes(whole: PlacedRule, dash: Points | undefined): PlacedRule[] {
  if (!dash) return [whole];
  const [start, length] =
    whole.width > whole.height ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const count = Math.max(1, Math.min(Math.round(whole[length] / (2 * dash)), MOST_DASHES));
  const period = whole[length] / count;
  return Array.from({ length: count }, (_, i) => ({
    ...whole,
    [start]: whole[start] + (i + 0.25) * period,
    [length]: period / 2,
  }));
}

export function uprightsOf(
  column: TableColumn,
  [left, right]: [Points, Points],
  ink: Color | undefined,
): Upright[] {
  const uprights: Upright[] = [];
  const add = (bars: readonly TableBar[], start: Points): void => {
    let x = start;
    for (const { width, color, isGap, dash } of bars) {
      if (!isGap || color) uprights.push({ x, width, color: color ?? ink, dash });
      x += width;
    }
  };
  const atRight = barsOf(column, 'Right');
  add(barsOf(column, 'Left'), left);
  add(atRight, right - widthOfBars(atRight));
  return uprights;
}

export function drawUprights(uprights: readonly Upright[], top: Points, height: Points): BoxItem[] {
  return uprights.flatMap(({ x, width, color, dash }) =>
    inDashes(rule(x, top, width, height, color), dash),
  );
}

function unbroken(
  uprights: readonly Upright[],
  { brokenBars }: TableRule,
  [start, end]: [Points, Points],
): readonly Upright[] {
  if (brokenBars === undefined) return uprights;
  const own = uprights.filter(({ x, width }) => x + width / 2 > start && x + width / 2 < end);
  return own.filter((_, i) => !(brokenBars & (1 << i)));
}

/** Where a range of columns starts and ends. */
export type Reach = (from: number | undefined, to: number | undefined) => [Points, Points];

/** Rules across the table, hanging from the top of the box. Partial ones share a level. */
export function horizontalRules(
  rules: readonly TableRule[],
  reach: Reach,
  uprights: readonly Upright[],
  ink: Color | undefined,
): Box {
  const box = emptyBox();
  const { levels, depth } = levelsOf(rules);
  for (const { rule: given, y, gap, reached } of levels) {
    const { thickness, from, to, spaced, gapColor } = given;
    const isPartial = from !== undefined;
    const trim = spaced && isPartial ? RULE_SPACE.below : 0;
    const [start, end] = reach(from, to);
    const [left, right] = [start + (given.trimLeft ?? trim), end - (given.trimRight ?? trim)];
    if (gapColor && gap > 0) box.items.push(rule(left, y - gap, right - left, gap, gapColor));
    if (right > left && thickness > 0)
      box.items.push(
        ...inDashes(rule(left, y, right - left, thickness, given.color ?? ink), given.dash),
      );
    if (given.crossed)
      box.items.push(
        ...drawUprights(unbroken(uprights, given, [start, end]), y - gap, gap + reached - y),
      );
  }
  box.depth = depth;
  return box;
}
