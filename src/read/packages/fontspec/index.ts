import type { FontFamily, Typeface } from '../../../tree/types.ts';
import { perDocument, words, type PackageEntry } from '../../latex/binding.ts';
import { equivalents, isComputerModern } from '../../latex/faces/families.ts';
import { changeTo, currentCode, declareFamily, DEFAULT_MACROS } from '../../latex/faces/index.ts';
import type { Latex } from '../../latex/latex.ts';
import { parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { isDefinable, sourceText, type Tokens } from '../../tex/tokens.ts';
import { ownFontFile, typefaceFrom, withFeatures } from './features.ts';
import { MachineFonts } from '../../../layout/fonts/machine/index.ts';

/** Keys may stand before the name, after it, or both. */
export const FONT_ARGUMENTS = ['optional', 'string', 'optional'] as const;
const SETTERS: Record<FontFamily, string> = {
  serif: 'setmainfont setromanfont',
  sans: 'setsansfont',
  mono: 'setmonofont',
};

const stateOf = perDocument(() => ({
  /** The default keys, by the font that they are for; the empty name is for all. */
  defaults: new Map<string, Setting[]>(),
  /** LaTeX's name for each typeface that has been made. */
  codes: new Map<string, string>(),
}));

const machineFonts = perDocument((latex) => new MachineFonts(latex.context.fontFiles?.() ?? []));

/** Reads a font's name and keys. */
export function readTypeface(latex: Latex): { typeface: Typeface; settings: Settings } {
  const [before, name, after] = latex.read(FONT_ARGUMENTS);
  const { defaults } = stateOf(latex);
  const given = [
    ...(defaults.get('') ?? []),
    ...(defaults.get(name.replace(/\.[ot]t[fc]$/i, '')) ?? []),
    ...[before, after].flatMap((list) => parseSettings(latex, list)),
  ];
  return { typeface: typefaceFrom(latex, name, given), settings: new Settings(latex, given) };
}

function codeFor(latex: Latex, typeface: Typeface, named?: string): string {
  const { codes } = stateOf(latex);
  const key = JSON.stringify({ ...typeface, files: undefined, position: undefined, named });
  const name = typeface.names[0]?.replaceAll(' ', '');
  const builtIn = { serif: 'lmr', sans: 'lmss', mono: 'lmtt' }[typeface.standIn ?? 'serif'];
  if (!codes.has(key))
    codes.set(key, named ?? (name === undefined ? builtIn : `${name}(${codes.size})`));
  declareFamily(latex, codes.get(key)!, typeface);
  return codes.get(key)!;
}

/** Reads a font's name and keys, and gives LaTeX's name for the family. */
function readFamily(latex: Latex, standIn?: FontFamily): string {
  const { typeface, settings } = readTypeface(latex);
  if (standIn && (typeface.names.length > 0 || typeface.standIn === 'serif'))
    typeface.standIn = standIn;
  return codeFor(latex, typeface, settings.string('NFSSFamily'));
}

/** What `\setmainfont` and its like do, once their name is read. */
export function setDefaultFamily(latex: Latex, family: FontFamily): void {
  latex.setMacro(DEFAULT_MACROS[family], readFamily(latex, family));
  if (latex.phase === 'document') latex.run('\\normalfont');
}

function addFeatures(latex: Latex, list: Tokens): void {
  const current = declareFamily(latex, currentCode(latex));
  const code = codeFor(latex, withFeatures(latex, current, parseSettings(latex, list)));
  latex.setStyle(changeTo(latex, code, latex.style.family));
}

function installFamilies(latex: Latex): void {
  for (const [family, names] of Object.entries(SETTERS) as [FontFamily, string][]) {
    for (const name of words(names))
      latex.defineCommand(name, [], () => setDefaultFamily(latex, family));
  }
  latex.defineCommand('fontspec', [], () => latex.setStyle(changeTo(latex, readFamily(latex))));
  for (const verb of words('new set renew provide')) {
    latex.defineCommand(`${verb}fontfamily`, ['tokens'], (name) => {
      const code = readFamily(latex);
      const token = name.find(isDefinable);
      if (token === undefined || (verb === 'provide' && latex.isDefined(token))) return;
      latex.defineCommand(token, [], () => latex.setStyle(changeTo(latex, code)));
    });
    latex.alias(`${verb}fontface`, `${verb}fontfamily`);
  }
  latex.defineCommand(
    'fontspec_set_family:Nnn',
    ['tokens', 'tokens', 'string'],
    ([token], list, name) => {
      const code = codeFor(latex, typefaceFrom(latex, name, parseSettings(latex, list)));
      if (token !== undefined) latex.setMacro(token, code);
    },
  );
  latex.alias('fontspec_gset_family:Nnn', 'fontspec_set_family:Nnn');
}

function installFeatures(latex: Latex): void {
  latex.defineCommand('addfontfeatures', ['tokens'], (list) => addFeatures(latex, list));
  latex.alias('addfontfeature', 'addfontfeatures');
  for (const adds of [false, true]) {
    latex.defineCommand(
      adds ? '@adddefaultfeatures' : '@setdefaultfeatures',
      ['optional', 'tokens'],
      (fonts = [], list) => {
        const { defaults } = stateOf(latex);
        for (const font of sourceText(fonts).split(',')) {
          const name = font.trim().replace(/\.[ot]t[fc]$/i, '');
          defaults.set(name, [
            ...((adds && defaults.get(name)) || []),
            ...parseSettings(latex, list),
          ]);
        }
      },
    );
  }
  latex.defineMacros({
    defaultfontfeatures: '\\@ifnextchar+{\\@firstoftwo\\@adddefaultfeatures}\\@setdefaultfeatures',
    'oldstylenums#1': '{\\addfontfeature{Numbers=OldStyle}#1}',
    'liningnums#1': '{\\addfontfeature{Numbers=Lining}#1}',
    strongenv: '\\bfseries',
  });
  latex.defineCommand('IfFontFeatureActiveTF', ['tokens', 'tokens', 'tokens'], (list, yes, no) => {
    const { names, features: active = [] } = declareFamily(latex, currentCode(latex));
    const { features } = withFeatures(latex, { names }, parseSettings(latex, list));
    latex.push(features?.every((tag) => active.includes(tag)) ? yes : no);
  });
}

function bindFontspec(latex: Latex): void {
  installFamilies(latex);
  installFeatures(latex);
  latex.defineCommand('IfFontExistsTF', ['string', 'tokens', 'tokens'], (name, yes, no) => {
    const exists =
      isComputerModern(name) ||
      ownFontFile(latex, name) ||
      machineFonts(latex).family(equivalents(name));
    latex.push(exists ? yes : no);
  });
  latex.defineCommand('strong', ['tokens'], '\\textbf{#1}');
  latex.defineLeftOut(
    'setmathfont setmathrm setboldmathrm setmathsf setmathtt',
    FONT_ARGUMENTS,
    'look',
  );
  latex.defineLeftOut('emfontdeclare strongfontdeclare', ['tokens'], 'look');
  // A feature that these name is reported where it is used.
  latex.ignore('newfontscript newfontlanguage newfontfeature aliasfontfeature', [
    'tokens',
    'tokens',
  ]);
  latex.ignore('newopentypefeature newICUfeature aliasfontfeatureoption', [
    'tokens',
    'tokens',
    'tokens',
  ]);
}

export const fontspec: PackageEntry = {
  files: 'fontspec.sty',
  state: 'bound',
  binding: bindFontspec,
  requires: 'iftex',
  signs: {
    names: 'setmainfont setsansfont setmonofont setmathfont newfontfamily defaultfontfeatures',
  },
};
