import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFancybox(latex: Latex): void {
  latex.defineLengths('shadowsize');
  latex.defineMacros({
    shadowbox: '\\fbox',
    doublebox: '\\fbox',
    ovalbox: '\\fbox',
    Ovalbox: '\\fbox',
    'cornersize#1': '',
  });
}

export const fancybox: PackageEntry = {
  files: 'fancybox.sty',
  state: 'bound',
  binding: bindFancybox,
};
