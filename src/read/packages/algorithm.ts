import { DIVISIONS } from '../../tree/divisions.ts';
import type { Division } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';

function bindAlgorithm(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'float');
  const style = options.findLast((option) => /^(?:plain|ruled|boxed)$/.test(option)) ?? 'ruled';
  const within = options.find((option) => DIVISIONS.includes(option as Division));
  const name = options.find((option) => /^[A-Z]/.test(option)) ?? 'Algorithm';
  latex.defineMacros({
    listalgorithmname: `List of ${name}s`,
    listofalgorithms: '\\listof{algorithm}{\\listalgorithmname}',
  });
  latex.run(
    `\\floatstyle{${style}}\\newfloat{algorithm}{htbp}{loa}${within ? `[${within}]` : ''}\\floatname{algorithm}{${name}}\\floatstyle{plain}`,
  );
}

export const algorithm: PackageEntry = {
  files: 'algorithm.sty',
  state: 'bound',
  binding: bindAlgorithm,
};
