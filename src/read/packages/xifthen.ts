import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindXifthen(latex: Latex): void {
  for (const name of ['ifthen', 'calc', 'ifmtarg']) loadPackage(latex, name);
  latex.alias('newtest', 'newcommand');
}

export const xifthen: PackageEntry = {
  files: 'xifthen.sty',
  state: 'stand-in',
  version: '2015/11/05',
  binding: bindXifthen,
};
