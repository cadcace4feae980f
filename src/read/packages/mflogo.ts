import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineLogos } from './hologo.ts';

function bindMflogo(latex: Latex): void {
  defineLogos(latex, 'MF MP');
  latex.alias('textlogo', 'textsf');
  latex.alias('logofamily', 'sffamily');
}

export const mflogo: PackageEntry = {
  files: 'mflogo.sty',
  state: 'bound',
  binding: bindMflogo,
};
