import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindIsodate(latex: Latex): void {
  latex.defineCommand('printdate', ['tokens'], '#1');
  latex.alias('printdateTeX', 'printdate');
  latex.defineCommand('daterange', ['tokens', 'tokens'], '#1 to #2');
  latex.ignore('isodate numdate shortdate TeXdate origdate cleanlookdateon');
}

export const isodate: PackageEntry = {
  files: 'isodate.sty',
  state: 'bound',
  binding: bindIsodate,
};
