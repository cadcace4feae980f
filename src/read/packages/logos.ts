import { words } from '../latex/binding.ts';
import { defineLogo, pairs } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

/** The logos whose names are not their text. */
const SPELLINGS = `LaTeXe LaTeX2ε LaTeX2e LaTeX2ε eTeX ε-TeX AmS AMS AmSTeX AMS-TeX AmSLaTeX AMS-LaTeX
  LaTeXTeX (La)TeX MF METAFONT MP METAPOST MetaFont METAFONT
  MetaPost METAPOST KOMAScript KOMA-Script ExTeX εχTeX`;

const COLLECTED = `AmS AmSTeX AmSLaTeX BibTeX BibLaTeX ConTeXt eTeX LuaTeX LuaLaTeX pdfTeX pdfLaTeX
  XeTeX XeLaTeX MiKTeX MF MP METAFONT METAPOST MetaFont MetaPost plainTeX SliTeX TikZ LyX teTeX`;

function spelling(name: string): string {
  return pairs(SPELLINGS).find(([known]) => known === name)?.[1] ?? name;
}

function defineLogos(latex: Latex, names: string): void {
  for (const name of words(names)) defineLogo(latex, name, spelling(name));
}

export function hologo(latex: Latex): void {
  const add = (value: string): void => latex.tree.inline({ type: 'logo', value });
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  latex.defineCommand('hologo', ['string'], (name) => add(spelling(name)));
  latex.defineCommand('Hologo', ['string'], (name) => add(capital(spelling(name))));
  latex.defineMacros({ 'hologoVariant#1#2': '\\hologo{#1}', 'HologoVariant#1#2': '\\Hologo{#1}' });
  latex.ignore('hologoSetup hologoFontSetup', ['tokens']);
  latex.ignore('hologoLogoSetup hologoLogoFontSetup', ['tokens', 'tokens']);
}

export function metalogo(latex: Latex): void {
  defineLogos(latex, 'XeTeX XeLaTeX LuaTeX LuaLaTeX');
  latex.ignore('setlogokern', ['tokens', 'tokens']);
  latex.ignore('setlogodrop', ['optional', 'tokens']);
  latex.ignore('setLaTeXa setLaTeXee seteverylogo everylogo', ['tokens']);
}

export function mflogo(latex: Latex): void {
  defineLogos(latex, 'MF MP');
  latex.alias('textlogo', 'textsf');
  latex.alias('logofamily', 'sffamily');
}

/** The packages that give every logo a command of its own. */
export function logoCollection(latex: Latex): void {
  hologo(latex);
  defineLogos(latex, COLLECTED);
}
