import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindMakecell(latex: Latex): void {
  latex.defineMacros({ theadfont: '', 'Xhline#1': '\\hline' });
  latex.defineCommand(
    'makecell',
    ['optional', 'tokens'],
    '\\begin{tabular}{@{}c@{}}#2\\end{tabular}',
  );
  latex.defineCommand('thead', ['optional', 'tokens'], '\\begin{tabular}{@{}c@{}}#2\\end{tabular}');
}

export const makecell: PackageEntry = {
  files: 'makecell.sty',
  state: 'bound',
  binding: bindMakecell,
};
