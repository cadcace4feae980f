import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAppendix(latex: Latex): void {
  latex.defineMacros({
    appendices: '\\appendix',
    endappendices: '',
    appendixpagename: 'Appendices',
    appendixtocname: 'Appendices',
  });
  latex.defineCommand('appendixpage', [], '\\part*{\\appendixpagename}');
  latex.defineCommand('addappheadtotoc', [], '\\addcontentsline{toc}{section}{\\appendixtocname}');
}

export const appendix: PackageEntry = {
  files: 'appendix.sty',
  state: 'bound',
  binding: bindAppendix,
};
