import { words, type PackageEntry } from '../latex/binding.ts';
import { defineLogo, pairs } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

/** The logos whose names are not their text. */
const SPELLINGS = `LaTeXe LaTeX2ε LaTeX2e LaTeX2ε eTeX ε-TeX AmS AMS AmSTeX AMS-TeX AmSLaTeX AMS-LaTeX
  LaTeXTeX (La)TeX MF METAFONT MP METAPOST MetaFont METAFONT
  MetaPost METAPOST KOMAScript KOMA-Script ExTeX εχTeX`;

function spelling(name: string): string {
  return pairs(SPELLINGS).find(([known]) => known === name)?.[1] ?? name;
}

export function defineLogos(latex: Latex, names: string): void {
  for (const name of words(names)) defineLogo(latex, name, spelling(name));
}

export function bindHologo(latex: Latex): void {
  const add = (value: string): void => latex.tree.inline({ type: 'logo', value });
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  latex.defineCommand('hologo', ['string'], (name) => add(spelling(name)));
  latex.defineCommand('Hologo', ['string'], (name) => add(capital(spelling(name))));
  latex.defineMacros({ 'hologoVariant#1#2': '\\hologo{#1}', 'HologoVariant#1#2': '\\Hologo{#1}' });
  latex.defineLeftOut('hologoSetup hologoFontSetup', ['tokens'], 'look');
  latex.defineLeftOut('hologoLogoSetup hologoLogoFontSetup', ['tokens', 'tokens'], 'look');
}

export const hologo: PackageEntry = {
  files: 'hologo.sty',
  state: 'bound',
  binding: bindHologo,
  signs: { names: 'hologo' },
  leavesOut: 'Logos keep their own fonts and spacing.',
};
