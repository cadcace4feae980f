import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindPdftexcmds(latex: Latex): void {
  for (const name of ['infwarerr', 'iftex', 'ltxcmds']) loadPackage(latex, name);
  for (const name of words(
    'strcmp shellescape filesize filemoddate mdfivesum escapehex escapestring escapename',
  )) {
    latex.alias(`pdf@${name}`, `pdf${name}`);
  }
  latex.defineMacros({
    'pdf@filemdfivesum#1': '\\pdfmdfivesum file{#1}',
    'pdf@ifdraftmode': '\\@secondoftwo',
    'pdf@draftmode': '0',
    'pdf@isprimitive#1#2': '\\@firstoftwo',
    'pdf@primitive': '',
  });
}

export const pdftexcmds: PackageEntry = {
  files: 'pdftexcmds.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindPdftexcmds,
};
