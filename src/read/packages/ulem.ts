import type { Inline } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { Latex } from '../latex/latex.ts';

export function defineLined(
  latex: Latex,
  names: string,
  type: 'underline' | 'delete',
  isExact = true,
): void {
  for (const name of words(names)) {
    latex.defineCommand(name, [], () => {
      if (!isExact) latex.leaveOut(`the look of \\${name}`, 'look');
      latex.tree.startParagraph();
      typesetLine(latex, (children: Inline[]) => latex.tree.inline({ type, children }));
    });
  }
}

function bindUlem(latex: Latex, options: readonly string[]): void {
  defineLined(latex, 'uline', 'underline');
  defineLined(latex, 'uuline uwave dashuline dotuline', 'underline', false);
  defineLined(latex, 'sout', 'delete');
  defineLined(latex, 'xout', 'delete', false);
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
  leavesOut: 'Every line is single and straight.',
};
