import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { fancyDefaults, readFancyLines, show } from './fancyvrb.ts';
import { typesetLines } from './listings/examples.ts';

function bindFancyvrbExamples(latex: Latex): void {
  loadPackage(latex, 'fancyvrb');
  for (const name of words(
    'Example CenterExample SideBySideExample PCenterExample PSideBySideExample',
  )) {
    latex.defineEnvironment(name, ['optionalOnLine'], (list) => {
      const settings = fancyDefaults(latex).with(list);
      const lines = readFancyLines(latex, settings);
      show(latex, lines, settings);
      typesetLines(latex, lines);
    });
  }
}

export const fancyvrbExamples: PackageEntry = {
  files: 'fancyvrb-ex.sty fvrb-ex.sty',
  state: 'bound',
  binding: bindFancyvrbExamples,
};
