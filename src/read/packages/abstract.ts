import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAbstract(latex: Latex): void {
  latex.defineLengths('absleftindent absrightindent absparindent absparsep abstitleskip');
  latex.defineMacros({ abstractnamefont: '', abstracttextfont: '', absnamepos: '' });
  latex.defineCommand('onecolabstract', [], '\\abstract');
  latex.defineCommand('endonecolabstract', [], '\\endabstract');
  latex.ignore('saythanks');
}

export const abstract: PackageEntry = {
  files: 'abstract.sty',
  state: 'bound',
  binding: bindAbstract,
};
