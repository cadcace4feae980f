import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindAdjustbox(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  latex.ignore('adjustbox', ['tokens']);
  latex.ignore('endadjustbox');
  latex.defineCommand('adjincludegraphics', [], '\\includegraphics');
  latex.defineCommand('adjustimage', ['tokens', 'tokens'], '\\includegraphics[#1]{#2}');
}

export const adjustbox: PackageEntry = {
  files: 'adjustbox.sty',
  state: 'bound',
  binding: bindAdjustbox,
};
