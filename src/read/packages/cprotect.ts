import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindCprotect(latex: Latex): void {
  latex.ignore('cprotect', ['optional']);
  latex.ignore('cprotEnv');
}

export const cprotect: PackageEntry = {
  files: 'cprotect.sty',
  state: 'stand-in',
  version: '2011/01/27',
  binding: bindCprotect,
  leavesOut:
    'Without the real file, verbatim text works only in the arguments that are typeset as they are read: boxes, colours and notes.',
};
