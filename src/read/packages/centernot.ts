import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { sourceText } from '../tex/tokens.ts';

/** The stroke moves to the middle of a long arrow. On any other relation `\not` is there already. */
function bindCenternot(latex: Latex): void {
  latex.defineCommand('centernot', ['tokens'], (relation) => {
    const isLong = /long|implie|iff/i.test(sourceText(relation));
    latex.push(isLong ? '\\mathrel{\\mathrlap{\\mkern14mu/}{' : '\\mathrel{\\not{', relation, '}}');
  });
}

export const centernot: PackageEntry = {
  files: 'centernot.sty',
  state: 'bound',
  binding: bindCenternot,
};
