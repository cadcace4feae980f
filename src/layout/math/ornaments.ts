// The parts of a formula that are not type: bars, radicals, long arrows, braces and frames.
import type { Points } from '../../tree/types.ts';
import { hasClass, type KatexNode } from '../../math/katex.ts';
import { rule } from '../box.ts';
import type { PlacedPath, PlacedRule } from '../frames.ts';
import { colorOf, lengthOf, type MathStyle } from './style.ts';

type Ink = PlacedRule | PlacedPath;

export const PLAIN_RULE_EM = 0.04;
const BARS = ['frac-line', 'overline-line', 'underline-line', 'katex-hline', 'katex-hdashline'];
const DASH_EM = 0.2;
const STRIKE_EM = 0.046;

/** Where each part of a long arrow or brace starts and how wide it is, as shares of the whole. */
const PARTS = new Map<string, [start: number, width: number]>([
  ['halfarrow-left', [0, 0.502]],
  ['halfarrow-right', [0.498, 0.502]],
  ['brace-left', [0, 0.251]],
  ['brace-center', [0.25, 0.5]],
  ['brace-right', [0.749, 0.251]],
]);

/** The `svg` element that is a span's content. It is the one node with children and no classes. */
export function svgOf(node: KatexNode): KatexNode | undefined {
  const child = node.children?.[0];
  return child?.children && !child.classes ? child : undefined;
}

/** Whether the node takes its width from the stack that it is in. */
export function stretches(node: KatexNode): boolean {
  if (svgOf(node)) return !node.style?.width;
  return hasClass(node, 'katex-stretchy') || BARS.some((name) => hasClass(node, name));
}

function dashed(line: PlacedRule, dash: Points): PlacedRule[] {
  const [start, side] =
    line.width > line.height ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const count = Math.max(1, Math.round(line[side] / dash / 2));
  const length = line[side] / (2 * count - 1);
  return Array.from({ length: count }, (_, index) => ({
    ...line,
    [start]: line[start] + 2 * index * length,
    [side]: length,
  }));
}

/** A line between the columns of an array. It takes no room. */
export function columnRule(
  node: KatexNode,
  style: MathStyle,
): { width: Points; items: PlacedRule[] } {
  const { borderRightWidth, borderRightStyle, height, verticalAlign } = node.style!;
  const [thickness, length] = [lengthOf(borderRightWidth, style), lengthOf(height, style)];
  const line = rule(
    -thickness / 2,
    -length - lengthOf(verticalAlign, style),
    thickness,
    length,
    style.color,
  );
  return {
    width: 0,
    items: borderRightStyle === 'dashed' ? dashed(line, DASH_EM * style.size) : [line],
  };
}

/** The slash of `\not`. As a glyph it would be copied as a character of its own. */
export function negationSlash({ size, color }: MathStyle): PlacedPath {
  const data = 'M598 0L636 20L180 930L142 910z';
  const scale = size / 1000;
  return {
    kind: 'path',
    x: 0,
    y: -0.715 * size,
    width: size,
    height: size,
    data,
    scaleX: scale,
    scaleY: scale,
    color,
  };
}

function svgInk(svg: KatexNode, x: Points, width: Points, style: MathStyle): PlacedPath[] {
  const { viewBox = '', preserveAspectRatio: fit = '', height: cssHeight } = svg.attributes!;
  const height = lengthOf(cssHeight, style);
  const box = { kind: 'path', x, y: -height, width, height, color: style.color } as const;
  const [, , viewWidth = 1, viewHeight = 1] = viewBox.split(' ').map(Number);
  return svg.children!.map((shape) => {
    if (shape.pathName === undefined) {
      const [from, to] = shape.attributes!.y1 === '0' ? [0, height] : [height, 0];
      const half = (STRIKE_EM * style.size * Math.hypot(width, height)) / (2 * width || 1);
      const corners = [0, from - half, width, to - half, width, to + half, 0, from + half];
      return {
        ...box,
        data: `M${corners.map((n) => n.toFixed(3)).join(' ')}z`,
        scaleX: 1,
        scaleY: 1,
      };
    }
    const data = /d="([^"]*)"/.exec(shape.toMarkup())![1]!;
    const scaleY = height / viewHeight;
    const scaleX = fit === 'none' ? width / viewWidth : scaleY;
    const share = fit.startsWith('xMax') ? 1 : fit.startsWith('xMid') ? 0.5 : 0;
    return { ...box, data, scaleX, scaleY, shiftX: (width - viewWidth * scaleX) * share };
  });
}

function frameInk(node: KatexNode, width: Points, style: MathStyle): PlacedRule[] {
  const css = node.style ?? {};
  const height = lengthOf(css.height, style);
  const color = colorOf(css.borderColor) ?? style.color;
  const background = colorOf(css.backgroundColor);
  const isAngle = hasClass(node, 'angl');
  const thickness = isAngle ? STRIKE_EM * style.size : lengthOf(css.borderWidth, style);
  const sides = [
    rule(0, -height, width, thickness, color),
    rule(width - thickness, -height, thickness, height, color),
    rule(0, -thickness, width, thickness, color),
    rule(0, -height, thickness, height, color),
  ].slice(0, isAngle ? 2 : thickness ? 4 : 0);
  return background ? [rule(0, -height, width, height, background), ...sides] : sides;
}

/** The ink of an ornament of this width, standing on the baseline. */
export function ornament(node: KatexNode, width: Points, style: MathStyle): Ink[] {
  const svg = svgOf(node);
  if (svg) return svgInk(svg, 0, width, style);
  if (node.children?.length) {
    return node.children.flatMap((part) => {
      const [start, share] = PARTS.get(part.classes![0]!)!;
      return svgInk(svgOf(part)!, start * width, share * width, style);
    });
  }
  const isStrike = hasClass(node, 'katex-sout');
  if (hasClass(node, 'katex-stretchy') && !isStrike) return frameInk(node, width, style);
  const thickness = isStrike
    ? STRIKE_EM * style.size
    : lengthOf(node.style?.borderBottomWidth, style);
  const line = rule(0, -thickness, width, thickness, style.color);
  return hasClass(node, 'katex-hdashline') ? dashed(line, DASH_EM * style.size) : [line];
}
