import type { PackageEntry } from '../latex/binding.ts';
import { includedDocuments } from '../latex/kernel/included-documents.ts';
import { loadClass } from '../latex/kernel/packages.ts';

export const standalone: PackageEntry = {
  files: 'standalone.sty',
  state: 'bound',
  requires: 'graphicx',
  leavesOut: 'The preambles of the included files are not taken over.',
  binding(latex, options) {
    includedDocuments(latex).areExpected = true;
    if (options.some((option) => /^subpreambles(?!=false)/.test(option))) {
      latex.leaveOut("standalone's option subpreambles", 'words');
    }
    latex.defineCommand(
      'includestandalone',
      ['star', 'optional', 'tokens'],
      '\\begingroup\\input{#2}\\endgroup',
    );
    latex.ignore('standaloneconfig', ['tokens']);
    latex.ignore('standalone endstandalone standaloneignore');
    latex.defineFlags('standalone standalonebeamer');
    latex.defineMacros({ 'IfStandalone#1#2': '#2', 'onlyifstandalone#1': '' });
  },
};

export const standaloneClass: PackageEntry = {
  files: 'standalone.cls',
  state: 'bound',
  leavesOut: 'The page is not cropped to its content.',
  binding(latex, options) {
    loadClass(
      latex,
      options.find((option) => option.startsWith('class='))?.slice('class='.length) ?? 'article',
      options,
    );
    latex.leaveOut("standalone's cropping of the page", 'look');
    latex.run('\\pagestyle{empty}', options.includes('tikz') ? '\\RequirePackage{tikz}' : '');
    latex.ignore('standaloneconfig standaloneenv', ['tokens']);
    latex.ignore('standalone endstandalone');
    latex.defineFlags('standalone', true);
    latex.defineMacros({ 'IfStandalone#1#2': '#1', 'onlyifstandalone#1': '#1' });
  },
};
