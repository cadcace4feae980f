import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAttachfile(latex: Latex): void {
  latex.ignore('attachfile', ['optional', 'tokens']);
  latex.defineCommand('textattachfile', ['optional', 'tokens', 'tokens'], '{#3}');
  latex.ignore('attachfilesetup', ['tokens']);
}

export const attachfile: PackageEntry = {
  files: 'attachfile.sty',
  state: 'bound',
  binding: bindAttachfile,
};
