// What KaTeX's style sheet says about its classes, as far as it is inherited.
import type { Color, Points } from '../../tree/types.ts';
import type { KatexNode } from '../../math/katex.ts';
import type { Font, FontChoice, FontSet } from '../fonts/types.ts';

export interface MathStyle extends FontChoice {
  /** One of KaTeX's faces; without it, the document's text face. */
  face?: string;
  color?: Color;
  phantom?: boolean;
  /** The share of a stack's spare width that goes to the left of a row. */
  align: number;
  /** A stack is read from its top, not from its base outward. */
  topDown?: boolean;
}

const TEXT = { face: undefined };
const CENTRED = { align: 0.5, topDown: false };

const CLASS_STYLES = new Map<string, Partial<MathStyle>>(
  Object.entries({
    text: TEXT,
    textrm: { ...TEXT, family: 'serif' },
    textsf: { ...TEXT, family: 'sans' },
    texttt: { ...TEXT, family: 'mono' },
    textbf: { ...TEXT, weight: 'bold' },
    textit: { ...TEXT, shape: 'italic' },
    mathsf: { ...TEXT, family: 'sans' },
    mathtt: { ...TEXT, family: 'mono' },
    mathsfit: { ...TEXT, family: 'sans', shape: 'italic' },
    mathitsf: { ...TEXT, family: 'sans', shape: 'italic' },
    mathboldsf: { ...TEXT, family: 'sans', weight: 'bold' },
    mathnormal: { face: 'Math-Italic' },
    boldsymbol: { face: 'Math-BoldItalic' },
    mathrm: { face: 'Main-Regular' },
    mainrm: { face: 'Main-Regular' },
    mathit: { face: 'Main-Italic' },
    mathbf: { face: 'Main-Bold' },
    amsrm: { face: 'AMS-Regular' },
    mathbb: { face: 'AMS-Regular' },
    textbb: { face: 'AMS-Regular' },
    mathcal: { face: 'Caligraphic-Regular' },
    mathscr: { face: 'Script-Regular' },
    textscr: { face: 'Script-Regular' },
    mathfrak: { face: 'Fraktur-Regular' },
    textfrak: { face: 'Fraktur-Regular' },
    mathboldfrak: { face: 'Fraktur-Bold' },
    'small-op': { face: 'Size1-Regular' },
    'large-op': { face: 'Size2-Regular' },
    'delim-size1': { face: 'Size1-Regular' },
    'delim-size4': { face: 'Size4-Regular' },
    msupsub: { align: 0, topDown: false },
    'svg-align': { align: 0 },
    mfrac: { align: 0.5, topDown: true },
    'op-limits': CENTRED,
    'katex-accent': CENTRED,
    'x-arrow': CENTRED,
    mover: CENTRED,
    munder: CENTRED,
    'col-align-l': { align: 0, topDown: true },
    'col-align-c': { align: 0.5, topDown: true },
    'col-align-r': { align: 1, topDown: true },
    'katex-tag': { align: 1, topDown: true },
  } satisfies Record<string, Partial<MathStyle>>),
);

/** KaTeX's sizes 1 to 11, from `\tiny` to `\Huge`, beside the normal size. */
const SIZE_RATIOS = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];

/** Digits and names in a formula should be those of the text around it. */
const ALSO_IN_TEXT = /^[A-Za-z0-9()[\],.;:!]+$/;

/** The colours that xcolor knows by name. */
// prettier-ignore
const NAMED_COLORS = new Map(Object.entries({
  black: '000000', white: 'ffffff', red: 'ff0000', green: '00ff00', blue: '0000ff', cyan: '00ffff',
  magenta: 'ff00ff', yellow: 'ffff00', gray: '808080', darkgray: '404040', lightgray: 'bfbfbf',
  brown: 'bf8040', lime: 'bfff00', olive: '808000', orange: 'ff8000', pink: 'ffbfbf',
  purple: 'bf0040', teal: '008080', violet: '800080',
}));

export function colorOf(css: string | undefined): Color | undefined {
  if (!css) return undefined;
  if (css.startsWith('#')) {
    return css.length < 7 ? css.slice(0, 4).replace(/\w/g, '$&$&') : css.slice(0, 7);
  }
  const digits = NAMED_COLORS.get(css.toLowerCase());
  return digits && `#${digits}`;
}

export function startingStyle(size: Points, color?: Color): MathStyle {
  return {
    family: 'serif',
    weight: 'normal',
    shape: 'upright',
    face: 'Main-Regular',
    size,
    color,
    align: 0,
  };
}

export function styleOf(node: KatexNode, outer: MathStyle): MathStyle {
  const style = { ...outer };
  const classes = node.classes ?? [];
  const isDelimiter = classes.includes('delimsizing');
  for (const name of classes) {
    const [, reset, step] = /^(reset-)?size(\d+)$/.exec(name) ?? [];
    if (!step) Object.assign(style, CLASS_STYLES.get(name));
    else if (isDelimiter && !classes.includes('katex-sizing')) style.face = `Size${step}-Regular`;
    else style.size *= SIZE_RATIOS[Number(step) - 1]! ** (reset ? -1 : 1);
  }
  const color = node.style?.color;
  if (color === 'transparent') style.phantom = true;
  else style.color = colorOf(color) ?? style.color;
  return style;
}

export function fontOf(text: string, style: MathStyle, fonts: FontSet): Font {
  const size = Math.round(style.size * 100) / 100;
  if (style.face === 'Main-Regular' && ALSO_IN_TEXT.test(text)) {
    return fonts.font(startingStyle(size));
  }
  return style.face ? fonts.mathFont(style.face, size) : fonts.font({ ...style, size });
}

/** A CSS length in ems, which is the only unit in KaTeX's tree. */
export function lengthOf(css: string | undefined, style: MathStyle): Points {
  return (parseFloat(css ?? '') || 0) * style.size;
}
