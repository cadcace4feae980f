import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindLastpage(latex: Latex): void {
  latex.run('\\AtEndDocument{\\label{LastPage}}');
}

export const lastpage: PackageEntry = {
  files: 'lastpage.sty',
  state: 'bound',
  binding: bindLastpage,
};
