import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindEmbedfile(latex: Latex): void {
  latex.defineLeftOut('embedfile', ['optional', 'tokens'], 'look');
}

export const embedfile: PackageEntry = {
  files: 'embedfile.sty',
  state: 'bound',
  binding: bindEmbedfile,
  leavesOut: 'No file is embedded.',
};
