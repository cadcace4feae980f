import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindZref(latex: Latex): void {
  loadPackage(latex, 'cleveref');
  latex.defineCommand('zlabel', ['tokens'], '\\label{#1}');
  latex.defineCommand('zref', ['optional', 'tokens'], '\\ref{#2}');
  latex.defineCommand('zpageref', ['tokens'], '\\pageref{#1}');
  latex.defineCommand('zcref', ['star', 'optional', 'tokens'], '\\cref{#2}');
  latex.defineCommand('zcpageref', ['star', 'optional', 'tokens'], '\\cpageref{#2}');
  latex.ignore('zcsetup', ['tokens']);
}

export const zref: PackageEntry = {
  files: 'zref.sty zref-user.sty zref-base.sty zref-clever.sty zref-titleref.sty',
  state: 'bound',
  binding: bindZref,
};
