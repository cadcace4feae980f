// Turns the tree's lengths and type styles into CSS. Only numbers and fixed words get through.
import { isPale } from '../../tree/colors.ts';
import type { Color, Frame, FrameSide, Points, TextStyle } from '../../tree/types.ts';
import { classes, style } from './hast.ts';
import { inkStyle } from './ink.ts';
import type { State } from './state.ts';

const SMALLEST_TYPE = 0.7;
const LARGEST_TYPE = 2.2;
const PIXELS_PER_POINT = 1.5;

export function rounded(value: number): number {
  return Number.isFinite(value) ? Math.round(value * 100) / 100 : 0;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** A length that keeps its proportion to the type, within limits given in ems. */
export function ems(state: State, length: Points, least = -40, most = 40): string {
  return `${rounded(clamp(length / state.around.size, least, most))}em`;
}

/** An indent, which yields on a narrow screen. */
export function indentOf(state: State, length: Points): string {
  return `min(${ems(state, length, 0)},25cqw)`;
}

/** A width that keeps its share of the text's width, but never shrinks below its size in type. */
export function widthOf(state: State, width: Points): string {
  if (state.around.toScale) return ems(state, width, 0, Infinity);
  const share = rounded(Math.min(100, (100 * width) / state.context.layout.textWidth));
  return `max(${share}cqw,${ems(state, width * 0.8, 0)})`;
}

export function ruleWidth(thickness: Points): string {
  return `${Math.round(clamp(rounded(thickness) * PIXELS_PER_POINT, 1, 8))}px`;
}

export function checkedColor(color: Color | undefined): Color | undefined {
  return color !== undefined && /^#[\da-f]{6}$/i.test(color) ? color : undefined;
}

/** Paper's smallest and largest sizes are too much for a screen. */
function screenSize(state: State, size: Points): Points {
  if (state.around.toScale) return size;
  const { baseSize } = state.context.layout;
  const softened = size < baseSize ? (size + baseSize) / 2 : size;
  return clamp(softened, baseSize * SMALLEST_TYPE, baseSize * LARGEST_TYPE);
}

export function fontSize(state: State, size: Points | undefined): string | undefined {
  if (size === undefined) return undefined;
  const ratio = rounded(screenSize(state, size) / screenSize(state, state.around.size));
  return ratio === 1 ? undefined : `font-size:${ratio}em`;
}

/** Writes content in type of this size. */
export function atSize<Result>(
  state: State,
  size: Points | undefined,
  write: () => Result,
): Result {
  return size ? state.within({ size }, write) : write();
}

export type Look = {
  className?: string;
  style?: string;
};

export function typeLook(state: State, type: TextStyle): Look {
  const color = checkedColor(type.color);
  return {
    className: classes(
      type.family,
      type.weight === 'normal' ? 'medium' : type.weight,
      type.shape,
      color && 'inked',
    ),
    style: style(fontSize(state, type.size), color && inkStyle(color)),
  };
}

/** Whether dark type reads on it, by the brightness that the eye gives each channel. */
/** A pale background is dimmed in the dark scheme. Any other stays, with the type chosen for it. */
export function backgroundLook(color: Color | undefined): Look {
  const background = checkedColor(color);
  if (!background) return {};
  if (!isPale(background, 0.55)) return { className: 'shaded', style: `background:${background}` };
  return { className: 'tinted', style: `background:${background};--shade:${background}` };
}

const border = ({ rule, color }: FrameSide): string =>
  `${ruleWidth(rule)} solid ${checkedColor(color) ?? ''}`;

function sideStyles(state: State, sides: readonly FrameSide[]): (string | false)[] {
  const borders = sides.map((side) => side.rule > 0 && border(side));
  const names = new Set(borders).size === 1 ? [''] : ['-top', '-right', '-bottom', '-left'];
  return [
    ...names.map((name, i) => !!borders[i] && `border${name}:${borders[i]}`),
    `padding:${sides.map(({ padding }) => ems(state, padding, 0, 2)).join(' ')}`,
  ];
}

export function frameLook(state: State, frame: Frame | undefined): Look {
  if (!frame) return {};
  const { className, style: background } = backgroundLook(frame.background);
  return {
    className,
    style: style(
      ...(frame.sides
        ? sideStyles(state, frame.sides)
        : [
            frame.rule > 0 && `border:${border(frame)}`,
            frame.padding > 0 && `padding:${ems(state, frame.padding, 0, 2)}`,
          ]),
      !!frame.radius && `border-radius:${ems(state, frame.radius, 0, 3)}`,
      background,
    ),
  };
}
