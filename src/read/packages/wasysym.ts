import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindWasysym(latex: Latex): void {
  loadPackage(latex, 'latexsym');
  defineSymbols(
    latex,
    `smiley ☺ frownie ☹ checked ✓ Square ☐ CheckedBox ☑ XBox ☒ phone ☎ permil ‰ male ♂
      female ♀ Circle ○ CIRCLE ● diameter ⌀ lightning ↯`,
  );
}

export const wasysym: PackageEntry = {
  files: 'wasysym.sty',
  state: 'bound',
  binding: bindWasysym,
};
