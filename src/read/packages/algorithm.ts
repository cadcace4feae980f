import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindAlgorithm(latex: Latex): void {
  loadPackage(latex, 'float');
  latex.defineMacros({
    listalgorithmname: 'List of Algorithms',
    listofalgorithms: '\\listof{algorithm}{\\listalgorithmname}',
  });
  latex.run('\\floatstyle{ruled}\\newfloat{algorithm}{htbp}{loa}\\floatname{algorithm}{Algorithm}');
}

export const algorithm: PackageEntry = {
  files: 'algorithm.sty',
  state: 'bound',
  binding: bindAlgorithm,
};
