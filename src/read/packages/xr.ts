import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindXr(latex: Latex): void {
  latex.ignore('externaldocument', ['optional', 'optional', 'tokens', 'optional']);
}

export const xr: PackageEntry = {
  files: 'xr.sty xr-hyper.sty',
  state: 'bound',
  binding: bindXr,
  leavesOut: 'A label of another document is found only within a site.',
};
