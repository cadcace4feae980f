import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindBoxedminipage(latex: Latex): void {
  latex.defineCommand(
    'boxedminipage',
    ['optional', 'tokens'],
    String.raw`\fbox\bgroup\begin{minipage}[#1]{\dimexpr#2-2\fboxsep-2\fboxrule}`,
  );
  latex.defineCommand('endboxedminipage', [], '\\end{minipage}\\egroup');
}

export const boxedminipage: PackageEntry = {
  files: 'boxedminipage.sty boxedminipage2e.sty',
  state: 'bound',
  binding: bindBoxedminipage,
};
