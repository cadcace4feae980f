// The faces of wide characters, which documents choose apart from those of the Latin text.
import type { FontFamily, Typeface } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { addTypeface } from '../../latex/faces/index.ts';
import type { Latex } from '../../latex/latex.ts';

const wideFamilies = perDocument(() => new Map<string, Typeface>());
const GOTHIC = /sans|hei|gothic|goth|maru|dotum|gulim|yuan|pingfang|meiryo|黑|ゴシック/i;

/** The typeface as one for wide characters alone. If it is absent, one of its kind is looked for. */
export function asWide(latex: Latex, typeface: Typeface): Typeface {
  const standIn = GOTHIC.test(typeface.names[0] ?? '') ? 'sans' : (typeface.standIn ?? 'serif');
  const wide: Typeface = { ...typeface, wide: true, standIn };
  if (wide.names.length > 0) latex.tree.place(wide);
  return wide;
}

export function setWideFamily(latex: Latex, family: FontFamily, typeface: Typeface): void {
  addTypeface(latex, `wide-${family}`, asWide(latex, { ...typeface, standIn: family }));
}

/** Names a family that `selectWideFamily` can switch to. */
export function declareWideFamily(latex: Latex, name: string, typeface: Typeface): void {
  wideFamilies(latex).set(name, asWide(latex, typeface));
}

/** A name that nothing has declared tells its kind by itself, as `hei` does. */
export function selectWideFamily(latex: Latex, name: string): void {
  const typeface = wideFamilies(latex).get(name) ?? {
    names: [],
    wide: true,
    standIn: GOTHIC.test(name) ? 'sans' : 'serif',
  };
  const face = `wide ${name}`;
  addTypeface(latex, face, typeface);
  latex.setStyle({ face });
}
