import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindUnderscore(latex: Latex): void {
  latex.run(
    '\\AtBeginDocument{\\catcode`\\_=13 }\\begingroup\\lccode`\\~=`\\_\\lowercase{\\endgroup\\protected\\def~}{\\ifmmode\\sb\\else\\textunderscore\\fi}',
  );
}

export const underscore: PackageEntry = {
  files: 'underscore.sty',
  state: 'bound',
  binding: bindUnderscore,
};
