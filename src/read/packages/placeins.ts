import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindPlaceins(latex: Latex): void {
  latex.defineCommand('FloatBarrier', [], () => {
    latex.leaveOut('\\FloatBarrier', 'look');
    latex.push('\\par');
  });
}

export const placeins: PackageEntry = {
  files: 'placeins.sty',
  state: 'bound',
  binding: bindPlaceins,
  leavesOut: 'A float may pass a barrier.',
  options: { look: 'section' },
};
