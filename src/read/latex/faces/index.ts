// Which faces a document asks for: its three families, and any that it switches to.
import type { FontFamily, Typeface } from '../../../tree/types.ts';
import type { Meaning } from '../../tex/meanings.ts';
import { perDocument } from '../binding.ts';
import type { Style } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import { COMPUTER_MODERN, isComputerModern, isKnownFamily, typefaceOf } from './families.ts';

export type FamilyChange = Pick<Style, 'family' | 'face'>;

export const DEFAULT_MACROS: Record<FontFamily, string> = {
  serif: 'rmdefault',
  sans: 'sfdefault',
  mono: 'ttdefault',
};
const FAMILIES = Object.keys(DEFAULT_MACROS) as FontFamily[];

const stateOf = perDocument(() => ({
  /** By LaTeX's name for the family. */
  typefaces: new Map<string, Typeface>(),
  /** The document's three families, once its preamble has ended. */
  settled: undefined as Record<FontFamily, string> | undefined,
  /** What the default macros last meant. They are asked for at each change of family. */
  defaults: new Map<FontFamily, { meaning: Meaning | undefined; code: string }>(),
}));

/** Gives LaTeX's name `code` to a typeface, or changes what that name stands for. */
export function declareFamily(
  latex: Latex,
  code: string,
  changes: Partial<Typeface> = {},
): Typeface {
  const { typefaces } = stateOf(latex);
  if (!typefaces.has(code)) typefaces.set(code, typefaceOf(code));
  const typeface = Object.assign(typefaces.get(code)!, changes);
  if (!typeface.position) latex.tree.place(typeface);
  return typeface;
}

function defaultCode(latex: Latex, family: FontFamily): string {
  const { defaults } = stateOf(latex);
  const meaning = latex.engine.meaningOf(DEFAULT_MACROS[family]);
  const known = defaults.get(family);
  if (known && known.meaning === meaning) return known.code;
  const code = latex.string(`\\${DEFAULT_MACROS[family]}`);
  defaults.set(family, { meaning, code });
  return code;
}

function canonical(latex: Latex, code: string): string {
  const isBuiltIn = !stateOf(latex).typefaces.get(code)?.names.length && isComputerModern(code);
  return isBuiltIn ? COMPUTER_MODERN[typefaceOf(code).standIn!] : code;
}

/** Puts a typeface in the tree. */
export function addTypeface(latex: Latex, key: string, typeface: Typeface): void {
  latex.data.faces = { ...latex.data.faces, [key]: typeface };
}

/** The change of type that selects the family which LaTeX calls `code`. */
export function changeTo(latex: Latex, code: string, given?: FontFamily): FamilyChange {
  const { settled } = stateOf(latex);
  const asDefault = given ?? FAMILIES.find((family) => defaultCode(latex, family) === code);
  const family = asDefault ?? declareFamily(latex, code).standIn ?? 'serif';
  const usual = settled?.[family] ?? defaultCode(latex, family);
  if (code === usual || canonical(latex, code) === canonical(latex, usual))
    return { family, face: '' };
  const face = `family ${canonical(latex, code)}`;
  if (!latex.data.faces?.[face]) addTypeface(latex, face, declareFamily(latex, code));
  return { family, face };
}

/** What `\rmfamily`, `\sffamily` or `\ttfamily` selects. */
export function changeToDefault(latex: Latex, family: FontFamily): FamilyChange {
  return changeTo(latex, defaultCode(latex, family), family);
}

/** LaTeX's name for the family in force. */
export function currentCode(latex: Latex): string {
  const { family, face } = latex.style;
  if (face.startsWith('family ')) return face.slice('family '.length);
  return stateOf(latex).settled?.[family] ?? defaultCode(latex, family);
}

/** Takes the defaults at the end of the preamble for the document's three families. True if any has changed. */
export function settleFamilies(latex: Latex): boolean {
  const codes = FAMILIES.map((family) => [family, defaultCode(latex, family)]);
  const settled = Object.fromEntries(codes) as Record<FontFamily, string>;
  // Headings, notes and captions have no family of their own, and so follow the text.
  settled.serif = latex.string('\\familydefault');
  const before = stateOf(latex).settled;
  stateOf(latex).settled = settled;
  for (const family of FAMILIES) {
    if (canonical(latex, settled[family]) !== COMPUTER_MODERN[family])
      addTypeface(latex, family, declareFamily(latex, settled[family]));
    else delete latex.data.faces?.[family];
  }
  return FAMILIES.some((family) => before?.[family] !== settled[family]);
}

/** The family of a font that `\font` loads: `ptmb8t` is of `ptm`, and `"Some Name:+feature"` is OpenType. */
export function familyOfFont(latex: Latex, font: string): Partial<Style> {
  const name = font.replace(/^"?(?:\[|file:|name:)?|[\]:/"].*/g, '');
  if (name !== font || name.includes(' ')) return changeTo(latex, name);
  const code = name.slice(0, 3);
  return isKnownFamily(code) ? changeTo(latex, code) : {};
}
