import type { Points, TableBar, TableColumn, TableRule } from './types.ts';

export const PLAIN_RULE: Points = 0.4;
export const DOUBLE_RULE_SEP: Points = 2;
export const CELL_PADDING: Points = 6;

/** booktabs' space above and below a rule. */
export const RULE_SPACE = { above: 1.8, below: 2.8 };

/** The vertical rules at one side of a column, with the gaps between them. */
export function barsOf(column: TableColumn, side: 'Left' | 'Right'): readonly TableBar[] {
  const count = column[`rules${side}`] ?? 0;
  return (
    column[`bars${side}`] ??
    Array.from({ length: Math.max(2 * count - 1, 0) }, (_, i) =>
      i % 2 === 0 ? { width: PLAIN_RULE } : { width: DOUBLE_RULE_SEP, isGap: true },
    )
  );
}

export function widthOfBars(bars: readonly TableBar[]): Points {
  return bars.reduce((sum, { width }) => sum + width, 0);
}

export interface RuleLevel {
  rule: TableRule;
  /** Its top, the space above that, and how far down it carries the vertical rules. */
  y: Points;
  gap: Points;
  reached: Points;
}

/** Where the rules between two rows lie, from the top of their room. Partial ones share a level. */
export function levelsOf(rules: readonly TableRule[]): { levels: RuleLevel[]; depth: Points } {
  let [y, gap, depth] = [0, 0, 0];
  const levels = rules.map((rule, i): RuleLevel => {
    const { thickness, spaced } = rule;
    const before = rules[i - 1];
    const isPartial = rule.from !== undefined;
    if (!isPartial || before?.from === undefined || rule.newLevel) {
      const isDoubled =
        !isPartial && before?.from === undefined && before?.thickness && !before.spaced;
      gap = rule.spaceAbove ?? (spaced ? RULE_SPACE.above : isDoubled ? DOUBLE_RULE_SEP : 0);
      y = depth + gap;
    }
    // Beside a rule, one of no thickness still carries the vertical rules past it.
    const reached = thickness > 0 ? y + thickness : Math.max(y, depth);
    if (!isPartial || spaced || rule.spaceAbove !== undefined)
      depth = y + thickness + (rule.spaceBelow ?? (spaced ? RULE_SPACE.below : 0));
    return { rule, y, gap, reached };
  });
  return { levels, depth };
}
