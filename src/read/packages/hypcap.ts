import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindHypcap(latex: Latex): void {
  latex.ignore('capstart');
}

export const hypcap: PackageEntry = {
  files: 'hypcap.sty',
  state: 'inert',
  binding: bindHypcap,
  reason: 'A link to a float shows the float.',
};
