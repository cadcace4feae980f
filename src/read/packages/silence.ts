import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindSilence(latex: Latex): void {
  latex.ignore('WarningFilter ErrorFilter', ['star', 'optional', 'tokens', 'tokens']);
  latex.ignore('WarningsOff WarningsOn ActivateWarningFilters DeactivateWarningFilters', [
    'star',
    'optional',
  ]);
}

export const silence: PackageEntry = {
  files: 'silence.sty',
  state: 'inert',
  binding: bindSilence,
  reason: "It only filters TeX's log.",
};
