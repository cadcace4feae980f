import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindLscape(latex: Latex): void {
  loadPackage(latex, 'graphics');
  latex.defineCommand('landscape', [], '\\clearpage');
  latex.alias('endlandscape', 'landscape');
}

export const lscape: PackageEntry = {
  files: 'lscape.sty pdflscape.sty',
  state: 'bound',
  binding: bindLscape,
};
