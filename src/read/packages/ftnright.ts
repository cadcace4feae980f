import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindFtnright(latex: Latex): void {
  latex.data.layout = { ...latex.data.layout, notesInLastColumn: true };
}

export const ftnright: PackageEntry = {
  files: 'ftnright.sty',
  state: 'bound',
  binding: bindFtnright,
  leavesOut: 'A note keeps its raised mark and its rule.',
};
