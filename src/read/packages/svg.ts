import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindSvg(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  latex.ignore('svgsetup svgpath', ['tokens']);
  latex.run('\\let\\includesvg\\includegraphics');
}

export const svg: PackageEntry = {
  files: 'svg.sty',
  state: 'bound',
  binding: bindSvg,
};
