import { barsOf, DOUBLE_RULE_SEP, PLAIN_RULE } from '../../../tree/table-bars.ts';
import type { Color, TableBar, TableColumn, TableRule } from '../../../tree/types.ts';
import { perDocument } from '../binding.ts';
import { Latex } from '../latex.ts';

/** The colours of rules and of the gaps between them. Like colortbl's, they outlast any group. */
export const ruleColors = perDocument((): { rule?: Color; gap?: Color } => ({}));

/** What `\hline` draws here. */
export function plainRule(latex: Latex, thickness = latex.length('arrayrulewidth')): TableRule {
  const { rule: color } = ruleColors(latex);
  return { thickness, ...(color && { color }) };
}

/** The gap between two rules, where it is not the usual one. */
export function doubling(latex: Latex): Pick<TableRule, 'spaceAbove' | 'gapColor'> {
  const { gap: gapColor } = ruleColors(latex);
  const spaceAbove = latex.length('doublerulesep');
  return { ...(spaceAbove !== DOUBLE_RULE_SEP && { spaceAbove }), ...(gapColor && { gapColor }) };
}

/** Adds a vertical rule to one side of a column. */
export function addBar(
  latex: Latex,
  column: TableColumn,
  side: 'Left' | 'Right',
  own?: TableBar,
): void {
  const { thickness, color } = plainRule(latex);
  const { spaceAbove = DOUBLE_RULE_SEP, gapColor } = doubling(latex);
  const earlier = barsOf(column, side);
  const gap: TableBar[] =
    earlier.length > 0
      ? [{ width: spaceAbove, isGap: true, ...(gapColor && { color: gapColor }) }]
      : [];
  const bars = [...earlier, ...gap, own ?? { width: thickness, ...(color && { color }) }];
  column[`rules${side}`] = (column[`rules${side}`] ?? 0) + 1;
  const isPlain = (bar: TableBar): boolean =>
    !bar.color && !bar.dash && bar.width === (bar.isGap ? DOUBLE_RULE_SEP : PLAIN_RULE);
  if (!bars.every(isPlain)) column[`bars${side}`] = bars;
}
