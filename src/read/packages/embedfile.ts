import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindEmbedfile(latex: Latex): void {
  loadPackage(latex, 'attachfile');
  latex.ignore('embedfile', ['optional', 'tokens']);
}

export const embedfile: PackageEntry = {
  files: 'embedfile.sty attachfile2.sty',
  state: 'bound',
  binding: bindEmbedfile,
};
