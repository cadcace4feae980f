import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindVersion(latex: Latex): void {
  loadPackage(latex, 'comment');
  latex.defineMacros({ includeversion: '\\includecomment', excludeversion: '\\excludecomment' });
}

export const version: PackageEntry = {
  files: 'version.sty versions.sty',
  state: 'stand-in',
  binding: bindVersion,
};
