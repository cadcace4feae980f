import type { PackageEntry } from '../latex/binding.ts';
import { isLoaded, loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { optionSettings, Settings } from '../latex/settings.ts';
import { columnTypes } from '../latex/tables/columns.ts';

function bindCellspace(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'array');
  latex.defineLengths('cellspacetoplimit cellspacebottomlimit');
  const chosen = new Settings(latex, optionSettings(latex, options)).string('column');
  columnTypes(latex).set(chosen ?? (isLoaded(latex, 'siunitx.sty') ? 'C' : 'S'), () => {
    latex.leaveOut('the space of cellspace', 'look');
    return latex.read(['tokens'])[0];
  });
}

export const cellspace: PackageEntry = {
  files: 'cellspace.sty',
  state: 'bound',
  binding: bindCellspace,
  leavesOut: 'Cells have no extra space above and below.',
};
