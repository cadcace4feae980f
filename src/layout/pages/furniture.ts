import type {
  Alignment,
  Furniture,
  Inline,
  NumberStyle,
  Points,
  RunningLine,
} from '../../tree/types.ts';
import { emptyBox, include, LEFT_SHARE, moveInto, rule, type Box } from '../box.ts';
import { boxed, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { naturalWidth } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { stackLines } from './stack.ts';

/** What running heads and feet may show. */
export interface PageFields {
  number: number;
  numberStyle: NumberStyle;
  leftMark: Inline[];
  rightMark: Inline[];
  lastRightMark: Inline[];
  procedure: string | undefined;
}

export const PLAIN: Furniture = {
  foot: { left: [], center: [{ type: 'pageField', field: 'number' }], right: [] },
};

/** From a rule to the baselines of the head and foot, and how far the foot drops to make room. */
const THIN_RULE = { head: 4.5, foot: 12, drop: 0 };
const HEAVY_RULE = { head: 8, foot: 15.5, drop: 11 };
const HEAVY: Points = 1;
/** Parts that come closer than the first wrap, and then keep the second apart. */
const LEAST_GAP: Points = 6;
const PART_GAP: Points = 12;
const PARTS: readonly Alignment[] = ['left', 'center', 'right'];

/** The measure of each part. Parts that would run into each other share the line and wrap. */
function measures([left = 0, center = 0, right = 0]: Points[], width: Points): Points[] {
  const side = Math.max(left, right);
  if (center > 0) {
    if (side === 0 || center + 2 * (side + LEAST_GAP) <= width) return [width, width, width];
    const sides = Math.min(
      side + 1,
      Math.max((width - center) / 2 - PART_GAP, width / 3 - PART_GAP),
    );
    return [sides, width - 2 * (sides + PART_GAP), sides];
  }
  if (left === 0 || right === 0 || left + right + PART_GAP <= width) return [width, width, width];
  const shorter = Math.min(left + 1, right + 1, (width - PART_GAP) / 2);
  const longer = width - PART_GAP - shorter;
  return left < right ? [shorter, 0, longer] : [longer, 0, shorter];
}

function setRunningLine(line: RunningLine, scope: Scope, baseline: 'top' | 'bottom'): Box {
  const parts = PARTS.map((part) => collect(line[part], scope));
  const widths = measures(parts.map(naturalWidth), scope.width);
  const box = emptyBox(scope.width);
  PARTS.forEach((align, i) => {
    const within = boxed(scope, widths[i] || scope.width);
    // Tables and boxes in it must be made again for a shorter measure.
    const items = within.width < scope.width ? collect(line[align], within) : (parts[i] ?? []);
    if (items.length === 0) return;
    const part = stackLines(within, setLines(within, items, { align }), baseline);
    include(box, part, (scope.width - within.width) * LEFT_SHARE[align], 0);
  });
  box.items = box.items.filter((item) => item.kind !== 'pin');
  return box;
}

/** The head and the foot, placed from the top left corner of the text. */
export function setFurniture({ head, foot }: Furniture, scope: Scope): [head: Box, foot: Box] {
  const { layout, theme } = scope.job;
  const [above, below] = [emptyBox(), emptyBox()];
  const color = scope.style.color ?? theme.colors.text;
  if (head) {
    const thickness = head.rule ?? 0;
    const box = setRunningLine(head, scope, 'bottom');
    const lift = thickness > 0 ? (thickness >= HEAVY ? HEAVY_RULE : THIN_RULE).head : 0;
    moveInto(above.items, box, 0, -layout.headSep - Math.max(lift, box.depth > 6 ? box.depth : 0));
    if (thickness > 0)
      above.items.push(rule(0, -layout.headSep - thickness / 2, scope.width, thickness, color));
  }
  if (foot) {
    const thickness = foot.rule ?? 0;
    const design = thickness >= HEAVY ? HEAVY_RULE : THIN_RULE;
    const y = Math.min(
      layout.textHeight + layout.footSkip + design.drop,
      layout.paperHeight - layout.top - PART_GAP,
    );
    if (thickness > 0)
      below.items.push(rule(0, y - design.foot - thickness, scope.width, thickness, color));
    moveInto(below.items, setRunningLine(foot, scope, 'top'), 0, y);
  }
  return [above, below];
}
