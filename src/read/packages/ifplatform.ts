import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindIfplatform(latex: Latex): void {
  latex.defineFlags('shellescape windows macosx cygwin');
  latex.defineFlags('linux', true);
  latex.defineMacros({ platformname: 'Linux' });
}

export const ifplatform: PackageEntry = {
  files: 'ifplatform.sty',
  state: 'bound',
  binding: bindIfplatform,
  leavesOut: 'The platform is always Linux.',
};
