import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindSetspace(latex: Latex, options: readonly string[]): void {
  latex.defineMacros({
    'setstretch#1': '\\linespread{#1}',
    singlespacing: '\\linespread{1}',
    onehalfspacing: '\\linespread{1.25}',
    doublespacing: '\\linespread{1.667}',
    'spacing#1': '\\par\\linespread{#1}',
  });
  for (const name of ['singlespace', 'singlespace*', 'onehalfspace', 'doublespace']) {
    latex.defineMacros({
      [name]: `\\par\\${name.replace(/e\*?$/, 'ing')}`,
      [`end${name}`]: '\\par',
    });
  }
  latex.defineMacros({ endspacing: '\\par' });
  for (const option of options)
    if (/^(onehalf|double)spacing$/.test(option)) latex.run(`\\${option}`);
}

export const setspace: PackageEntry = {
  files: 'setspace.sty',
  state: 'bound',
  binding: bindSetspace,
  leavesOut: 'A document has one line spacing, which its preamble chooses.',
};
