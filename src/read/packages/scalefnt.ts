import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindScalefnt(latex: Latex): void {
  latex.defineCommand(
    'scalefont',
    ['tokens'],
    '\\fontsize{\\fpeval{#1*\\f@size}}{\\fpeval{#1*1.2*\\f@size}}\\selectfont',
  );
}

export const scalefnt: PackageEntry = {
  files: 'scalefnt.sty',
  state: 'stand-in',
  binding: bindScalefnt,
};
