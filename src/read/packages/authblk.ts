import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAuthblk(latex: Latex): void {
  latex.defineMacros({ Authfont: '', Affilfont: '', '@author': '' });
  latex.defineCommand(
    'author',
    ['optional', 'tokens'],
    '\\ifx\\@author\\@empty\\gdef\\@author{#2}\\else\\g@addto@macro\\@author{\\and#2}\\fi',
  );
  latex.defineCommand('affil', ['optional', 'tokens'], '\\g@addto@macro\\@author{\\\\{\\small#2}}');
}

export const authblk: PackageEntry = {
  files: 'authblk.sty',
  state: 'bound',
  binding: bindAuthblk,
};
