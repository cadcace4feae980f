import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFullpage(latex: Latex): void {
  latex.run('\\RequirePackage[margin=1in,includefoot]{geometry}');
}

export const fullpage: PackageEntry = {
  files: 'fullpage.sty',
  state: 'bound',
  binding: bindFullpage,
};
