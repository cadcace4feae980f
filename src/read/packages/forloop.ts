import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindForloop(latex: Latex): void {
  loadPackage(latex, 'ifthen');
  latex.run(
    '\\newcommand\\forloop[5][1]{\\setcounter{#2}{#3}\\whiledo{#4}{#5\\addtocounter{#2}{#1}}}',
  );
}

export const forloop: PackageEntry = {
  files: 'forloop.sty',
  state: 'stand-in',
  binding: bindForloop,
};
