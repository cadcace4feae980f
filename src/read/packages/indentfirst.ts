import type { PackageEntry } from '../latex/binding.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';

function bindIndentfirst(latex: Latex): void {
  headingSettings(latex).indentsFirst = true;
}

export const indentfirst: PackageEntry = {
  files: 'indentfirst.sty',
  state: 'bound',
  binding: bindIndentfirst,
};
