import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFloatflt(latex: Latex): void {
  latex.defineCommand('floatingfigure', ['optional', 'tokens'], () => {
    latex.leaveOut('the flow of text around a figure', 'look');
    latex.push('\\figure');
  });
  latex.defineCommand('endfloatingfigure', [], '\\endfigure');
}

export const floatflt: PackageEntry = {
  files: 'floatflt.sty',
  state: 'bound',
  binding: bindFloatflt,
  leavesOut: 'Text does not flow around a figure.',
};
