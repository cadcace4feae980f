import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindBoxedminipage(latex: Latex): void {
  loadPackage(latex, 'framed');
  latex.defineCommand('boxedminipage', ['optional', 'tokens'], '\\framed');
  latex.defineCommand('endboxedminipage', [], '\\endframed');
}

export const boxedminipage: PackageEntry = {
  files: 'boxedminipage.sty boxedminipage2e.sty',
  state: 'bound',
  binding: bindBoxedminipage,
};
