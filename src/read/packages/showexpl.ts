import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { fileLines, readLines } from './listings/display.ts';
import { addExample, settingsWith } from './listings/index.ts';

function bindShowexpl(latex: Latex): void {
  loadPackage(latex, 'listings');
  loadPackage(latex, 'graphicx');
  latex.defineEnvironment('LTXexample', ['optionalOnLine'], (list) => {
    const settings = settingsWith(latex, list);
    addExample(latex, readLines(latex, settings), settings);
  });
  latex.defineCommand('LTXinputExample', ['optional', 'string'], (list, name) => {
    const settings = settingsWith(latex, list);
    addExample(latex, fileLines(latex, settings, name), settings);
  });
}

export const showexpl: PackageEntry = {
  files: 'showexpl.sty',
  state: 'bound',
  binding: bindShowexpl,
};
