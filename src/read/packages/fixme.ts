import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFixme(latex: Latex): void {
  latex.defineCommand('fxnote', ['optional', 'tokens'], '\\marginpar{\\footnotesize#2}');
  latex.alias('fxwarning fxerror fxfatal fixme', 'fxnote');
  latex.ignore('fxsetup', ['tokens']);
  latex.ignore('listoffixmes');
}

export const fixme: PackageEntry = {
  files: 'fixme.sty',
  state: 'bound',
  binding: bindFixme,
};
