import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindPdftexcmds(latex: Latex): void {
  for (const name of ['infwarerr', 'iftex', 'ltxcmds']) loadPackage(latex, name);
  for (const name of words(
    'strcmp shellescape filesize filemoddate mdfivesum escapehex unescapehex escapestring escapename resettimer elapsedtime',
  )) {
    latex.alias(`pdf@${name}`, `pdf${name}`);
  }
  latex.defineMacros({
    'pdf@filemdfivesum#1': '\\pdfmdfivesum file{#1}',
    'pdf@ifdraftmode': '\\@secondoftwo',
    'pdf@draftmode': '0',
    'pdf@isprimitive#1#2': '\\@firstoftwo',
    'pdf@primitive': '',
    'pdf@ifprimitive': '\\ifpdfprimitive',
    'pdf@filedump#1#2#3': '\\pdffiledump offset#1 length#2{#3}',
    'pdf@system#1': '\\immediate\\write18{#1}',
  });
}

export const pdftexcmds: PackageEntry = {
  files: 'pdftexcmds.sty',
  state: 'bound',
  binding: bindPdftexcmds,
};
