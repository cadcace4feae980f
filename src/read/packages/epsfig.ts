import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { includePicture } from './include-graphics.ts';

function bindEpsfig(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  latex.defineLengths('epsfxsize epsfysize');
  latex.defineCommand(
    'epsfbox',
    ['optional', 'tokens'],
    '\\includegraphics[width=\\epsfxsize,height=\\epsfysize]{#2}',
  );
  latex.alias('epsffile', 'epsfbox');
  latex.defineCommand('epsfig', ['tokens'], (list) => {
    const settings = Settings.of(latex, list);
    const keys = [...settings.values].filter(([key]) => !/^(?:file|figure|silent)$/.test(key));
    includePicture(latex, keys, settings.string('file') ?? settings.string('figure') ?? '');
  });
  latex.alias('psfig', 'epsfig');
}

export const epsfig: PackageEntry = {
  files: 'epsfig.sty epsf.sty psfig.sty',
  state: 'bound',
  binding: bindEpsfig,
};
