import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindChangepage(latex: Latex): void {
  latex.defineFlags('oddpage strictpagecheck');
  latex.defineCommand(
    'adjustwidth',
    ['optional', 'tokens', 'tokens'],
    '\\list{}{\\topsep\\z@\\parsep\\parskip\\leftmargin\\z@\\ifx\\relax#2\\relax\\else\\setlength\\leftmargin{#2}\\fi\\ifx\\relax#3\\relax\\else\\setlength\\rightmargin{#3}\\fi}\\item\\relax',
  );
  latex.alias('adjustwidth*', 'adjustwidth');
  latex.defineCommand('endadjustwidth', [], '\\endlist');
  latex.alias('endadjustwidth*', 'endadjustwidth');
  latex.ignore('strictpagecheck');
  latex.defineLeftOut('checkoddpage', [], 'look');
}

export const changepage: PackageEntry = {
  files: 'changepage.sty chngpage.sty',
  state: 'bound',
  binding: bindChangepage,
  leavesOut: 'Every page counts as even.',
};
