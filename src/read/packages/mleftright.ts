import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindMleftright(latex: Latex): void {
  latex.alias('mleft', 'left');
  latex.alias('mright', 'right');
  latex.ignore('mleftright mleftrightrestore');
}

export const mleftright: PackageEntry = {
  files: 'mleftright.sty',
  state: 'bound',
  binding: bindMleftright,
  leavesOut: 'the closer spacing of its delimiters',
};
