// The things in a line that are not text.
import { turnedDepth, turnedSize } from '../../tree/geometry.ts';
import type { Box as BoxNode, Image, Points, Rule } from '../../tree/types.ts';
import { emptyBox, LEFT_SHARE, outline, raised, rule, type Box } from '../box.ts';
import { frameWidth } from '../../tree/frame-width.ts';
import { inFrame } from '../frame-sides.ts';
import { boxed, sizeOf, styled, type Scope } from '../scope.ts';
import { stackLines } from '../pages/stack.ts';
import { collect, collectText } from './collect.ts';
import { inset, naturalWidth, type Item } from './items.ts';
import { setLines } from './lines.ts';
import { setLine, spreadLine } from './set-line.ts';

/** A picture leaves room on its page for a caption. */
export const TALLEST_PICTURE = 0.88;
/** A box may be this share of the measure too wide, as in TeX, before it is broken. */
const OVERFULL = 0.1;
const PLACEHOLDER = { width: 180, padding: 8, rule: 0.4, color: '#808080' };

export function ruleBox({ width, height, raise = 0 }: Rule, scope: Scope): Box {
  const tall = scope.unbounded ? height : Math.min(height, scope.job.layout.textHeight);
  const box = emptyBox(Math.min(width, Math.max(scope.width, scope.job.layout.textWidth)), tall);
  if (box.width > 0 && tall > 0) box.items.push(rule(0, -tall, box.width, tall, scope.style.color));
  return raised(box, raise);
}

function isFill(item: Item): boolean {
  return item.kind === 'glue' && item.fill !== undefined;
}

function overhangOf(box: Box): [Points, Points] | undefined {
  let [left, right] = [Infinity, -Infinity];
  for (const item of box.items) {
    if (item.kind !== 'text') continue;
    left = Math.min(left, item.x);
    right = Math.max(right, item.x + item.shaped.width);
  }
  return left < right ? [-left, right - box.width] : undefined;
}

/** In a coloured box, the space above and below the text is part of the line that a rule runs along. */
function runThrough(item: Item, padding: Points): void {
  const bar = item.kind === 'inset' && item.runs === 'both' ? item.box.items[0] : undefined;
  if (bar?.kind !== 'rule') return;
  bar.y -= padding;
  bar.height += 2 * padding;
}

export function boxItems(node: BoxNode, scope: Scope): Item[] {
  const { job, style } = scope;
  const items = collect(node.children, scope);
  const natural = naturalWidth(items);
  const room = scope.width - frameWidth(node.frame);
  const lapped = node.width !== undefined && node.width < natural;
  let box: Box;
  const overfull = node.frame && !scope.inTable ? OVERFULL * room : 0;
  const widest = lapped ? job.layout.paperWidth - job.layout.left : room + overfull;
  if (natural > widest + 1 && !node.phantom && !scope.unbounded) {
    // Too wide for any line, so it has to break after all.
    if (!node.frame) return items;
    box = stackLines(
      boxed(scope, room),
      setLines(boxed(scope, room), items, { align: 'left' }),
      'top',
    );
  } else {
    const width = Math.min(node.width ?? natural, Math.max(room, natural));
    const spread = width > natural && items.some(isFill);
    const indent = spread ? 0 : (width - natural) * LEFT_SHARE[node.align ?? 'center'];
    box =
      node.justify && !spread
        ? spreadLine(job, items, width)
        : setLine(job, items, { indent, width: spread ? width : undefined, last: false });
    box.width = width;
  }
  if (node.phantom) box.items = box.items.filter((item) => item.kind === 'pin');
  if (node.frame?.background) for (const item of items) runThrough(item, node.frame.padding);
  const set = raised(inFrame(box, node.frame), node.raise ?? 0);
  set.height = node.height ?? set.height;
  set.depth = node.depth ?? set.depth;
  // Text that is raised or lowered by a line passes its neighbours by.
  const level = Math.abs(node.raise ?? 0) < style.font.xHeight;
  return [{ ...inset(set, style), overhang: level ? overhangOf(set) : undefined }];
}

function placeholder(node: Image, outer: Scope, width: Points, height: Points): Box {
  const { padding, color } = PLACEHOLDER;
  const small = styled(outer, {
    family: 'sans',
    weight: 'normal',
    shape: 'upright',
    size: sizeOf(outer, 'footnotesize'),
  });
  const items = collectText(node.alt || node.url, small);
  const wanted = Math.max(
    width,
    Math.min(naturalWidth(items) + 2 * padding + 1, PLACEHOLDER.width),
  );
  const scope = boxed(small, Math.min(wanted, outer.width) - 2 * padding);
  const label = stackLines(scope, setLines(scope, items, { align: 'center' }), 'bottom');
  const own = label.height + label.depth;
  const box = emptyBox(scope.width + 2 * padding, Math.max(height, own + padding));
  box.items = outline(rule(0, -box.height, box.width, box.height, color), PLACEHOLDER.rule);
  for (const item of label.items) {
    item.x += padding;
    item.y -= (box.height - own) / 2 + label.depth;
    box.items.push(item);
  }
  return box;
}

export function imageBox(node: Image, scope: Scope): Box {
  const fallback = node.content ? PLACEHOLDER.width : 0;
  const { width = node.height ?? fallback, height = fallback && width } = node;
  const [across, down] = turnedSize({ ...node, width, height });
  const scale =
    node.onPaper || scope.unbounded
      ? 1
      : Math.min(1, scope.width / across, (TALLEST_PICTURE * scope.job.layout.textHeight) / down);
  const tag = scope.style.tag && {
    role: 'Figure',
    parent: scope.style.tag,
    alt: node.alt || node.url,
  };
  if (!node.content)
    return placeholder(
      node,
      { ...scope, style: { ...scope.style, tag } },
      across * scale,
      down * scale,
    );
  const box = emptyBox(across * scale, down * scale);
  const image = { ...node, width: width * scale, height: height * scale };
  box.items.push({
    kind: 'image',
    x: 0,
    y: -box.height,
    image,
    width: box.width,
    height: box.height,
    tag,
  });
  return node.onPaper ? { ...box, width: 0, height: 0 } : raised(box, -turnedDepth(image));
}
