import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { bindHologo, defineLogos } from './hologo.ts';

const COLLECTED = `AmS AmSTeX AmSLaTeX BibTeX BibLaTeX ConTeXt eTeX LuaTeX LuaLaTeX pdfTeX pdfLaTeX
  XeTeX XeLaTeX MiKTeX MF MP METAFONT METAPOST MetaFont MetaPost plainTeX SliTeX TikZ LyX teTeX`;

/** The packages that give every logo a command of its own. */
function bindDtkLogos(latex: Latex): void {
  bindHologo(latex);
  defineLogos(latex, COLLECTED);
}

export const dtkLogos: PackageEntry = {
  files: `dtk-logos.sty dtklogos.sty hvlogos.sty texnames.sty bxtexlogo.sty
    texlogos.sty`,
  state: 'bound',
  binding: bindDtkLogos,
};
