import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineLogos } from './hologo.ts';

function bindMetalogo(latex: Latex): void {
  defineLogos(latex, 'XeTeX XeLaTeX LuaTeX LuaLaTeX');
  latex.ignore('setlogokern', ['tokens', 'tokens']);
  latex.ignore('setlogodrop', ['optional', 'tokens']);
  latex.ignore('setLaTeXa setLaTeXee seteverylogo everylogo', ['tokens']);
}

export const metalogo: PackageEntry = {
  files: 'metalogo.sty',
  state: 'bound',
  binding: bindMetalogo,
  signs: { names: 'XeTeX XeLaTeX LuaTeX LuaLaTeX' },
};
