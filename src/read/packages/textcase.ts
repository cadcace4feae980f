import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTextcase(latex: Latex): void {
  latex.defineMacros({
    MakeTextUppercase: '\\MakeUppercase',
    MakeTextLowercase: '\\MakeLowercase',
  });
}

export const textcase: PackageEntry = {
  files: 'textcase.sty',
  state: 'bound',
  version: '2022/07/10',
  binding: bindTextcase,
};
