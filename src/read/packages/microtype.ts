import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindMicrotype(latex: Latex): void {
  latex.ignore('microtypesetup microtypecontext', ['tokens']);
  latex.ignore('DisableLigatures UseMicrotypeSet', ['optional', 'tokens']);
  latex.ignore('SetTracking SetProtrusion SetExpansion SetExtraKerning SetExtraSpacing', [
    'optional',
    'tokens',
    'tokens',
  ]);
  latex.ignore('DeclareMicrotypeSet', ['star', 'optional', 'tokens', 'tokens']);
  latex.defineCommand('textls', ['star', 'optional', 'tokens'], '{#2}');
  latex.defineCommand('textmicrotypecontext', ['tokens', 'tokens'], '{#2}');
  latex.ignore('lsstyle');
}

export const microtype: PackageEntry = {
  files: 'microtype.sty',
  state: 'bound',
  binding: bindMicrotype,
};
