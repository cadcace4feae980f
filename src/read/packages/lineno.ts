import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindLineno(latex: Latex): void {
  latex.defineLeftOut(
    'linenumbers runninglinenumbers pagewiselinenumbers',
    ['star', 'optional'],
    'words',
  );
  latex.ignore('modulolinenumbers resetlinenumber', ['star', 'optional']);
  latex.ignore('nolinenumbers endlinenumbers endnolinenumbers');
}

export const lineno: PackageEntry = {
  files: 'lineno.sty',
  state: 'bound',
  binding: bindLineno,
  leavesOut: 'Lines of running text are not numbered.',
};
