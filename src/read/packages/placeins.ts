import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPlaceins(latex: Latex): void {
  latex.defineCommand('FloatBarrier', [], '\\par');
}

export const placeins: PackageEntry = {
  files: 'placeins.sty',
  state: 'bound',
  binding: bindPlaceins,
};
