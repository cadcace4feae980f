import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';

function bindAbstract(latex: Latex, options: readonly string[]): void {
  latex.defineLengths('absleftindent absrightindent absparindent absparsep abstitleskip');
  const [delimiter, listing] = [
    '\\@abslabeldelim',
    '\\addcontentsline{toc}{section}{\\abstractname}',
  ];
  const name = `{\\abstractnamefont\\abstractname${options.includes('runin') ? delimiter : ''}}`;
  const head = options.includes('number')
    ? '\\section{\\abstractname}'
    : options.includes('runin')
      ? `\\noindent${name}\\ `
      : `{\\centering${name}\\par}\\nopagebreak\\vspace{.5em}`;
  latex.defineMacros({
    abstractnamefont: '\\normalfont\\small\\bfseries',
    abstracttextfont: '\\normalfont\\small',
    '@abslabeldelim': '',
    'abslabeldelim#1': `\\def${delimiter}{#1}`,
    '@abstracthead': `${head}${options.includes('addtotoc') ? listing : ''}\\abstracttextfont`,
    onecolabstract: '\\abstract',
    endonecolabstract: '\\endabstract',
    saythanks: '',
  });
  defineUncalled(latex, { absnamepos: 'center' }, 'look');
}

export const abstract: PackageEntry = {
  files: 'abstract.sty',
  state: 'bound',
  binding: bindAbstract,
  leavesOut: "The abstract's margins and the place of its heading are the class's.",
};
