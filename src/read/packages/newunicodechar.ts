import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindNewunicodechar(latex: Latex): void {
  latex.defineCommand(
    'newunicodechar',
    ['tokens', 'tokens'],
    '\\begingroup\\lccode`\\~=`#1\\relax\\lowercase{\\endgroup\\protected\\def~}{#2}\\catcode`#1=13\\relax',
  );
}

export const newunicodechar: PackageEntry = {
  files: 'newunicodechar.sty',
  state: 'bound',
  binding: bindNewunicodechar,
};
