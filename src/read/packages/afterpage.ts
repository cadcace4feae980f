import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAfterpage(latex: Latex): void {
  latex.defineCommand('afterpage', ['tokens'], (code) => {
    latex.leaveOut('the delay of \\afterpage', 'look');
    latex.push('{\\let\\clearpage\\relax\\let\\newpage\\relax', code, '}');
  });
}

export const afterpage: PackageEntry = {
  files: 'afterpage.sty',
  state: 'bound',
  binding: bindAfterpage,
  leavesOut: 'The code runs where it is written.',
};
