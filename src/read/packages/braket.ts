import type { PackageEntry } from '../latex/binding.ts';
import { defineMathCommands } from '../latex/math/index.ts';

export const braket: PackageEntry = {
  files: 'braket.sty',
  state: 'bound',
  binding: (latex) => defineMathCommands(latex, 'bra ket braket set Bra Ket Braket Set', 1),
};
