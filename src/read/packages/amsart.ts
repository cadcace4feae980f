import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { basedOn } from './standard-classes.ts';

/** What belongs to an author goes under the name. */
export const UNDER_AUTHOR = '\\g@addto@macro\\@author{\\\\{\\small#2}}';

function installAms(latex: Latex): void {
  loadPackages(latex, 'amsmath amsthm amsfonts');
  latex.defineMacros({ '@date': '', bysame: '\\textemdash\\textemdash' });
  latex.defineCommand('address', ['optional', 'tokens'], UNDER_AUTHOR);
  latex.alias('curraddr email urladdr', 'address');
  latex.ignore('subjclass', ['optional', 'tokens']);
  latex.defineCommand('keywords', ['tokens'], '\\g@addto@macro\\@date{\\\\{\\small#1}}');
  latex.alias('dedicatory translator', 'keywords');
  latex.defineCommand('specialsection', [], '\\section');
}

export const amsart: PackageEntry = {
  files: 'amsart.cls amsproc.cls',
  state: 'bound',
  binding: basedOn('article', installAms),
};

export const amsbook: PackageEntry = {
  files: 'amsbook.cls',
  state: 'bound',
  binding: basedOn('book', installAms),
};
