// Between the type that the tree knows and the fonts that TeX's programs ask about.
import type { FontFamily, FontShape } from '../../../tree/types.ts';
import { nearestDesign } from '../../tex/fonts/computer-modern.ts';
import type { TexFont } from '../../tex/fonts/font.ts';
import { POINT } from '../../tex/numbers.ts';
import { Cell } from '../../tex/scope.ts';
import { perDocument } from '../binding.ts';
import { measureText } from '../boxes/measure.ts';
import type { Style } from '../build/style.ts';
import { toPoints } from '../calc.ts';
import { familyOf } from '../faces/families.ts';
import { familyOfFont } from '../faces/index.ts';
import type { Latex } from '../latex.ts';

const SHAPE_NAMES: Record<FontShape, string> = {
  upright: 'n',
  italic: 'it',
  slanted: 'sl',
  smallcaps: 'sc',
};

/** LaTeX's name for each family, and Computer Modern's faces for its series and shapes. */
const FACES: Record<FontFamily, [string, Record<string, string>]> = {
  serif: [
    'cmr',
    { it: 'cmti', sl: 'cmsl', sc: 'cmcsc', bx: 'cmbx', 'bx/it': 'cmbxti', 'bx/sl': 'cmbxsl' },
  ],
  sans: ['cmss', { it: 'cmssi', sl: 'cmssi', bx: 'cmssbx' }],
  mono: ['cmtt', { it: 'cmitt', sl: 'cmsltt', sc: 'cmtcsc' }],
};

const fonts = perDocument(() => ({
  ofStyles: new WeakMap<Style, TexFont>(),
  /** A font that was selected by its name holds until the type changes. */
  selected: new Cell<{ font: TexFont; style: Style } | undefined>(undefined),
}));

function fontOfStyle(latex: Latex, style: Style): TexFont {
  const { ofStyles } = fonts(latex);
  let font = ofStyles.get(style);
  if (font) return font;
  const [family, faces] = FACES[style.family];
  const [series, shape] = [style.weight === 'bold' ? 'bx' : 'm', SHAPE_NAMES[style.shape]];
  const face = faces[`${series}/${shape}`] ?? faces[series] ?? faces[shape] ?? family;
  const name = `OT1/${family}/${series}/${shape}/${style.size}`;
  font = latex.engine.fonts.load(
    nearestDesign(face, style.size),
    Math.round(style.size * POINT),
    name,
  );
  ofStyles.set(style, font);
  return font;
}

export function currentFont(latex: Latex): TexFont {
  const selected = fonts(latex).selected.value;
  return selected?.style === latex.style ? selected.font : fontOfStyle(latex, latex.style);
}

/** The font whose `em` and `ex` hold. Those of `\nullfont` would be zero, which helps nobody. */
export function measuringFont(latex: Latex): TexFont {
  const font = currentFont(latex);
  return font.isNull ? fontOfStyle(latex, latex.style) : font;
}

function shapeOf(name: string): FontShape {
  if (/csc|caps/i.test(name)) return 'smallcaps';
  if (/ti|it|mi|ssi/i.test(name)) return 'italic';
  return /sl|oblique/i.test(name) ? 'slanted' : 'upright';
}

/** The nearest type that we have to a font. */
export function styleOfFont({
  name,
  size,
}: TexFont): Pick<Style, 'family' | 'weight' | 'shape' | 'size'> {
  const weight = /^..(?:ss)?b|bold/i.test(name) ? 'bold' : 'normal';
  return { family: familyOf(name), weight, shape: shapeOf(name), size: toPoints(size) };
}

/** Selects a font by its name. With none, the type in force decides again. */
export function selectFont(latex: Latex, font?: TexFont): void {
  const { selected } = fonts(latex);
  if (!font && !selected.value) return;
  if (font && !font.isNull && font !== fontOfStyle(latex, latex.style)) {
    const { size, ...nearest } = styleOfFont(font);
    const face = { ...nearest, ...familyOfFont(latex, font.name) };
    // A font of a few scaled points is only a store of numbers.
    latex.setStyle(size >= 1 && size <= 500 ? { ...face, size } : face);
  }
  latex.engine.scope.set(selected, font && { font, style: latex.style });
  if (font?.isNull) latex.tree.isMute = () => isMute(latex, selected.value);
}

/** Drawing code redefines `\selectfont` to stay with `\nullfont`, so that its spaces take no room. */
function isMute(latex: Latex, selected: { font: TexFont; style: Style } | undefined): boolean {
  if (!selected?.font.isNull) return false;
  return selected.style === latex.style || latex.engine.meaningOf('selectfont')?.kind === 'macro';
}

const SIDES = { wd: 'width', ht: 'height', dp: 'depth' } as const;

/** Of the nearest type that we have. An italic correction is taken to be zero. */
export function characterSize(
  latex: Latex,
  font: TexFont,
  code: number,
  part: 'wd' | 'ht' | 'dp' | 'ic',
): number {
  if (part === 'ic' || font.isNull) return 0;
  const style = { ...latex.normalStyle, ...styleOfFont(font) };
  const value = code > 32 && code <= 0x10ffff ? String.fromCodePoint(code) : 'X';
  return Math.round(
    measureText(latex, [{ style, node: { type: 'text', value } }])[SIDES[part]] * POINT,
  );
}
