import type { Inline } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { Latex } from '../latex/latex.ts';

export function defineLined(latex: Latex, names: string, type: 'underline' | 'delete'): void {
  for (const name of words(names)) {
    latex.defineCommand(name, [], () => {
      latex.tree.startParagraph();
      typesetLine(latex, (children: Inline[]) => latex.tree.inline({ type, children }));
    });
  }
}

function bindUlem(latex: Latex, options: readonly string[]): void {
  defineLined(latex, 'uline uuline uwave dashuline dotuline', 'underline');
  defineLined(latex, 'sout xout', 'delete');
  latex.alias('@italicemph', 'emph');
  latex.defineLengths('ULdepth');
  latex.defineMacros({
    normalem: '\\let\\emph\\@italicemph',
    ULforem: '\\let\\emph\\uline',
    ULthickness: '.4pt',
  });
  if (!options.includes('normalem')) latex.alias('emph', 'uline');
}

export const ulem: PackageEntry = {
  files: 'ulem.sty',
  state: 'bound',
  binding: bindUlem,
};
