import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { bindMakeidx } from './makeidx/index.ts';

function bindImakeidx(latex: Latex): void {
  bindMakeidx(latex);
  latex.alias('@startindex', 'makeindex');
  latex.defineMacros({ makeindex: '\\@startindex\\@gobbleoptions' });
  latex.ignore('@gobbleoptions', ['optional']);
  latex.ignore('indexsetup', ['tokens']);
}

export const imakeidx: PackageEntry = {
  files: 'imakeidx.sty',
  state: 'bound',
  binding: bindImakeidx,
};
