import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineLogos } from './hologo.ts';

function bindMetalogo(latex: Latex): void {
  defineLogos(latex, 'XeTeX XeLaTeX LuaTeX LuaLaTeX');
  latex.defineLeftOut('setlogokern', ['tokens', 'tokens'], 'look');
  latex.defineLeftOut('setlogodrop', ['optional', 'tokens'], 'look');
  latex.defineLeftOut('setLaTeXa setLaTeXee seteverylogo everylogo', ['tokens'], 'look');
}

export const metalogo: PackageEntry = {
  files: 'metalogo.sty',
  state: 'bound',
  binding: bindMetalogo,
  signs: { names: 'XeTeX XeLaTeX LuaTeX LuaLaTeX' },
  leavesOut: 'Logos keep their own fonts and spacing.',
};
