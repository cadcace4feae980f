import type { PackageEntry } from '../latex/binding.ts';
import { findTexFile } from '../latex/kernel/find-file.ts';
import { inputFile } from '../latex/kernel/files.ts';
import { includedDocuments } from '../latex/kernel/included-documents.ts';

export const subfiles: PackageEntry = {
  files: 'subfiles.sty',
  state: 'bound',
  binding(latex) {
    includedDocuments(latex).areExpected = true;
    latex.defineCommand('subfile', ['tokens'], '\\begingroup\\input{#1}\\endgroup');
    latex.defineCommand('subfileinclude', ['tokens'], '\\begingroup\\include{#1}\\endgroup');
    latex.defineMacros({ 'subfix#1': '#1', ifSubfilesClassLoaded: '\\@ifclassloaded{subfiles}' });
  },
};

/** A part that is set by itself takes the preamble of the document that its option names. */
export const subfilesClass: PackageEntry = {
  files: 'subfiles.cls',
  state: 'bound',
  binding(latex, [name = '']) {
    const main = findTexFile(latex, name);
    if (!main) return latex.report('missing-file', { name });
    const [preamble = ''] = main.text.split(/^[^%\n]*\\begin *\{document\}/m, 1);
    latex.phase = 'start';
    latex.run([latex.action(() => inputFile(latex, { ...main, text: preamble }))]);
  },
};
