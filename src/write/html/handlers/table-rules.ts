// A table's rules, as the borders of its cells. Thin and plain ones need only a class.
import { barsOf } from '../../../tree/table-bars.ts';
import type { Color, Points, TableColumn, TableRule } from '../../../tree/types.ts';
import { classes, style } from '../hast.ts';
import { checkedColor, ruleWidth, type Look } from '../measures.ts';

/** From this thickness in points, a rule is drawn heavy, and from the next as thick as it is. */
const HEAVY_RULE = 0.7;
const THICK_RULE = 1.5;
const LONGEST_DOT = 1.5;

interface Line {
  thickness: Points;
  color?: Color;
  dash?: Points;
}

function border(side: string, name: string, lines: readonly Line[]): Look {
  const thickest = Math.max(...lines.map(({ thickness }) => thickness));
  const color = checkedColor(lines[0]?.color);
  if (lines.length === 0) return {};
  return {
    className: `${lines.length > 1 ? 'double' : thickest >= HEAVY_RULE ? 'heavy' : 'rule'}-${name}`,
    style: style(
      thickest >= THICK_RULE &&
        `border-${side}-width:calc(${2 * Math.min(lines.length, 2) - 1}*${ruleWidth(thickest)})`,
      lines[0]?.dash && `border-${side}-style:${lines[0].dash < LONGEST_DOT ? 'dotted' : 'dashed'}`,
      color && `border-${side}-color:${color}`,
    ),
  };
}

/** The empty space among rules. */
export function gapOf(rules: readonly TableRule[] = []): Points {
  return rules.reduce(
    (sum, { thickness, spaceAbove = 0 }) => sum + (thickness === 0 ? spaceAbove : 0),
    0,
  );
}

/** The rules above or below the columns from `first` to `last`. */
export function ruleLook(
  side: 'above' | 'below',
  rules: readonly TableRule[] = [],
  first: number,
  last: number,
): Look {
  const over = rules.filter(
    ({ thickness, from = 0, to = Infinity }) => thickness > 0 && from <= first && first <= to,
  );
  const [only] = over;
  // Rules that are cut short show which columns belong together, so they must not run into one.
  if (over.length === 1 && (only?.trimLeft || only?.trimRight)) {
    const { trimLeft, trimRight, from, to = Infinity } = only;
    return {
      className: classes(
        `short-${side}`,
        trimLeft && from === first && 'short-left',
        trimRight && to <= last && 'short-right',
      ),
    };
  }
  return border(side === 'above' ? 'top' : 'bottom', side, over);
}

export function barLook(column: TableColumn | undefined, side: 'Left' | 'Right'): Look {
  const bars = column ? barsOf(column, side).filter(({ isGap }) => !isGap) : [];
  const name = side.toLowerCase();
  return border(
    name,
    name,
    bars.map((bar) => ({ ...bar, thickness: bar.width })),
  );
}
