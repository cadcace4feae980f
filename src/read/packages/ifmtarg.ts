import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindIfmtarg(latex: Latex): void {
  latex.alias('@ifmtarg', 'IfBlankTF');
  latex.alias('@ifnotmtarg', 'IfBlankF');
}

export const ifmtarg: PackageEntry = {
  files: 'ifmtarg.sty',
  state: 'stand-in',
  version: '2018/04/16',
  binding: bindIfmtarg,
};
