import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindA4(latex: Latex): void {
  latex.run('\\RequirePackage[a4paper,textwidth=5.875in,vmargin=1.25in,hcentering]{geometry}');
}

export const a4: PackageEntry = {
  files: 'a4.sty a4wide.sty',
  state: 'bound',
  binding: bindA4,
};
