import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { readCell } from '../latex/tables/cells.ts';
import { braced, trimSpaces } from '../tex/tokens.ts';

/** The command gets the cell as it was typed, with nothing expanded. */
const ALL_MACROS = /./s;

function bindCollcell(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineCommand('collectcell', ['tokens'], (command) =>
    latex.push(command, braced(trimSpaces(readCell(latex, ALL_MACROS)))),
  );
  latex.ignore('endcollectcell ccunskip');
}

export const collcell: PackageEntry = {
  files: 'collcell.sty',
  state: 'bound',
  binding: bindCollcell,
};
