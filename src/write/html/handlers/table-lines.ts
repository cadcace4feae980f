// Borders cannot turn a double rule's corner or colour its gap. Such a table has its lines painted in its cells.
import { barsOf, levelsOf } from '../../../tree/table-bars.ts';
import type {
  Color,
  Points,
  Table,
  TableBar,
  TableColumn,
  TableRule,
} from '../../../tree/types.ts';
import { checkedColor } from '../measures.ts';

export function needsPainting({ columns = [], children }: Table): boolean {
  const rules = children.flatMap((row) => [...(row.rulesAbove ?? []), ...(row.rulesBelow ?? [])]);
  const bars = columns.flatMap((column) => [
    ...(column.barsLeft ?? []),
    ...(column.barsRight ?? []),
  ]);
  return (
    rules.some((rule) => rule.brokenBars !== undefined || rule.gapColor) ||
    bars.some((bar) => bar.isGap && bar.color)
  );
}

/** No line is thinner than a pixel, and all lengths are whole ones, so that lines meet. */
const pixels = (length: Points = 0): number =>
  length > 0 ? Math.min(Math.max(Math.round(length * 1.5), 1), 30) : 0;

/** The same rule with its lengths in pixels. */
function onScreen(rule: TableRule, i: number, all: readonly TableRule[]): TableRule {
  const { gap = 0 } = levelsOf(all).levels[i] ?? {};
  const takesRoom = rule.from === undefined || rule.spaceAbove !== undefined;
  return {
    ...rule,
    thickness: pixels(rule.thickness),
    spaceAbove: takesRoom ? pixels(gap) : 0,
    spaceBelow: pixels(rule.spaceBelow),
  };
}

interface Upright extends TableBar {
  side: 'left' | 'right';
  /** From that side. */
  x: number;
}

function uprightsOf(column: TableColumn | undefined, side: 'Left' | 'Right'): Upright[] {
  const bars = column ? barsOf(column, side) : [];
  let x = 0;
  const placed = (side === 'Left' ? bars : bars.toReversed()).map((bar): Upright => {
    const width = pixels(bar.width);
    return { ...bar, width, side: side === 'Left' ? 'left' : 'right', x: (x += width) - width };
  });
  return side === 'Left' ? placed : placed.toReversed();
}

/** The declarations that paint the lines of a cell in the column `at`, and make room for them. */
export function paintedLines(
  column: TableColumn | undefined,
  at: number,
  above: readonly TableRule[] = [],
  below: readonly TableRule[] = [],
): string {
  const [left, right] = [uprightsOf(column, 'Left'), uprightsOf(column, 'Right')];
  const uprights = [...left, ...right].filter(({ isGap, color }) => !isGap || color);
  const [top, bottom] = [above, below].map((rules) => levelsOf(rules.map(onScreen))) as [
    ReturnType<typeof levelsOf>,
    ReturnType<typeof levelsOf>,
  ];
  const layers: string[] = [];
  const paint = (color: Color | undefined, place: string, width: string, height: string): void => {
    const ink = checkedColor(color) ?? 'var(--rule)';
    layers.unshift(`linear-gradient(${ink} 0 0) ${place}/${width} ${height}`);
  };
  for (const { side, x, width, color } of uprights)
    paint(
      color,
      `${side} ${x}px top ${top.depth}px`,
      `${width}px`,
      `calc(100% - ${top.depth + bottom.depth}px)`,
    );
  for (const band of [top, bottom]) {
    const level = (y: number, height: number): string =>
      band === top ? `top ${y}px` : `bottom ${band.depth - y - height}px`;
    for (const { rule, y, gap, reached } of band.levels) {
      const { from = 0, to = Infinity, thickness, brokenBars = 0, trimLeft, trimRight } = rule;
      if (at < from || at > to) continue;
      // A line that is cut short ends at the inner one of the vertical rules.
      const [start, end] = [
        trimLeft ? (left.at(-1)?.x ?? 0) : 0,
        trimRight ? (right[0]?.x ?? 0) : 0,
      ];
      const width = `calc(100% - ${start + end}px)`;
      if (rule.gapColor)
        paint(rule.gapColor, `left ${start}px ${level(y - gap, gap)}`, width, `${gap}px`);
      if (thickness > 0)
        paint(rule.color, `left ${start}px ${level(y, thickness)}`, width, `${thickness}px`);
      const height = gap + reached - y;
      for (const bar of rule.crossed ? uprights.filter((_, i) => !(brokenBars & (1 << i))) : [])
        paint(
          bar.color,
          `${bar.side} ${bar.x}px ${level(y - gap, height)}`,
          `${bar.width}px`,
          `${height}px`,
        );
    }
  }
  const room = (bars: Upright[]): number => bars.reduce((sum, { width }) => sum + width, 0);
  const sides = [top.depth, room(right), bottom.depth, room(left)];
  const spelt = (sign: number): string => sides.map((width) => `${sign * width}px`).join(' ');
  return `--lines:${layers.join() || 'none'};--bands:${spelt(1)};--outset:${spelt(-1)}`;
}
