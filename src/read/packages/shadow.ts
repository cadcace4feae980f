import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindShadow(latex: Latex): void {
  latex.defineCommand('shabox', [], () => {
    latex.leaveOut('the shadow of \\shabox', 'look');
    latex.push('\\fbox');
  });
}

export const shadow: PackageEntry = {
  files: 'shadow.sty',
  state: 'bound',
  binding: bindShadow,
  leavesOut: 'The frame has no shadow.',
};
