// A font's name and fontspec's keys, as a typeface.
import type { Typeface } from '../../../tree/types.ts';
import { equivalents, familyOf, isComputerModern } from '../../latex/faces/families.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings, type Setting } from '../../latex/settings.ts';

const STYLE_KEYS = {
  bold: 'BoldFont',
  italic: 'ItalicFont',
  boldItalic: 'BoldItalicFont',
  smallCapitals: 'SmallCapsFont',
} as const;
const TAGS: Record<string, string> = {
  'Numbers OldStyle': 'onum',
  'Numbers Lowercase': 'onum',
  'Numbers Lining': 'lnum',
  'Numbers Uppercase': 'lnum',
  'Numbers Proportional': 'pnum',
  'Numbers Monospaced': 'tnum',
  'Numbers SlashedZero': 'zero',
  'Letters SmallCaps': 'smcp',
  'Letters UppercaseSmallCaps': 'c2sc',
  'Letters PetiteCaps': 'pcap',
  'Style Swash': 'swsh',
  'Style Alternate': 'salt',
  'Style Historic': 'hist',
  'VerticalPosition Superior': 'sups',
  'VerticalPosition Inferior': 'sinf',
  'CharacterWidth Half': 'hwid',
  'CharacterWidth Full': 'fwid',
};
const FEATURE_KEYS =
  /^(?:Numbers|Letters|Style|VerticalPosition|CharacterWidth|StylisticSet|Variant|CharacterVariant|RawFeature)$/;
/** Keys that are carried out elsewhere, or that ask for what Sidehead does anyway. */
const PLAIN_KEYS =
  /^(?:(?:Upright|Bold|Italic|BoldItalic|SmallCaps|Slanted|BoldSlanted)Font|Extension|Path|ExternalLocation|Scale|ScaleAgain|NFSS\w+|Ligatures|Mapping|Renderer|Script|Language|Kerning|HyphenChar|IgnoreFontspecFile|AutoFake\w+|PunctuationSpace|OpticalSize|JFM)$/;
const FILE_ENDINGS = ['', '.otf', '.ttf'];

function tagOf(key: string, value: string): string | undefined {
  const twoDigits = value.padStart(2, '0');
  if (key === 'RawFeature') return /^\+?([a-z\d]{4})$/.exec(value)?.[1];
  if (!/^\d+$/.test(value)) return TAGS[`${key} ${value}`];
  return key === 'CharacterVariant' ? `cv${twoDigits}` : `ss${twoDigits}`;
}

function scaleOf(value: string | undefined): Typeface['scale'] {
  if (value?.startsWith('Match')) return value === 'MatchUppercase' ? 'uppercase' : 'lowercase';
  return Number(value) > 0 ? Number(value) : undefined;
}

/** The typeface with these keys added. */
export function withFeatures(
  latex: Latex,
  typeface: Typeface,
  given: readonly Setting[],
): Typeface {
  const features = [...(typeface.features ?? [])];
  for (const [key, tokens = []] of given) {
    if (PLAIN_KEYS.test(key)) continue;
    const values = FEATURE_KEYS.test(key) ? latex.string(tokens).split(/\s*[,;]\s*/) : [];
    const tags = values.flatMap((value) => tagOf(key, value) ?? []);
    const isCarriedOut =
      tags.length > 0 && tags.length === values.length && typeface.names.length > 0;
    if (!isCarriedOut) latex.leaveOut(`the font feature ${key}`, 'look');
    features.push(...tags);
  }
  const scale = scaleOf(new Settings(latex, given).string('Scale')) ?? typeface.scale;
  return { ...typeface, ...(scale && { scale }), ...(features.length > 0 && { features }) };
}

/** The path of a font file that lies with the document. */
export function ownFontFile(latex: Latex, name: string, folder = ''): string | undefined {
  const { files } = latex.context;
  const paths = FILE_ENDINGS.map((ending) => folder + name + ending).filter((path) =>
    /\.[ot]t[fc]$/i.test(path),
  );
  return paths.find((path) => files.exists(path));
}

export function typefaceFrom(latex: Latex, spelt: string, given: readonly Setting[]): Typeface {
  const settings = new Settings(latex, given);
  const name = spelt.replace(/^(?:file:|name:|\[)|\]$/g, '').trim();
  const files: Record<string, string> = {};
  const nameOf = (pattern: string): string => {
    const whole =
      pattern.replace('*', name.replace(/\.[ot]t[fc]$/i, '')) +
      (settings.string('Extension') ?? '');
    const path = ownFontFile(latex, whole, settings.string('Path'));
    const bytes = path && latex.context.files.readBytes(path, latex.engine.input.place);
    if (bytes) files[whole] = Buffer.from(bytes).toString('base64');
    return whole;
  };
  const upright = nameOf(settings.string('UprightFont') ?? name);
  const isBuiltIn = isComputerModern(name) && !files[upright];
  const typeface: Typeface = {
    names: isBuiltIn ? [] : equivalents(upright),
    standIn: familyOf(name),
  };
  for (const [style, key] of Object.entries(STYLE_KEYS) as [keyof typeof STYLE_KEYS, string][]) {
    const pattern = settings.string(key);
    if (pattern && !isBuiltIn) typeface[style] = nameOf(pattern);
  }
  if (Object.keys(files).length > 0) typeface.files = files;
  return withFeatures(latex, typeface, given);
}
