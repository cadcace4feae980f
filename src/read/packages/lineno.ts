import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindLineno(latex: Latex): void {
  latex.ignore('linenumbers modulolinenumbers', ['star', 'optional']);
  latex.ignore('nolinenumbers endlinenumbers endnolinenumbers');
}

export const lineno: PackageEntry = {
  files: 'lineno.sty',
  state: 'bound',
  binding: bindLineno,
};
