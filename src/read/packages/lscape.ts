import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';

function bindLscape(latex: Latex): void {
  loadPackage(latex, 'graphics');
  latex.defineEnvironment('landscape', [], () => {
    latex.leaveOut('turning the pages of landscape', 'look');
    latex.run('\\clearpage');
    return () => latex.run('\\clearpage');
  });
}

export const lscape: PackageEntry = {
  files: 'lscape.sty pdflscape.sty',
  state: 'bound',
  binding: bindLscape,
  leavesOut: 'Pages stay upright.',
};
