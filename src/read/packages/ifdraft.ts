import type { PackageEntry } from '../latex/binding.ts';
import { optionState } from '../latex/kernel/options.ts';
import type { Latex } from '../latex/latex.ts';

function bindIfdraft(latex: Latex): void {
  const given = (option: string): string =>
    optionState(latex).global.includes(option) ? '\\@firstoftwo' : '\\@secondoftwo';
  latex.defineMacros({
    ifdraft: given('draft'),
    ifoptiondraft: given('draft'),
    ifoptionfinal: given('final'),
  });
}

export const ifdraft: PackageEntry = {
  files: 'ifdraft.sty',
  state: 'stand-in',
  binding: bindIfdraft,
};
