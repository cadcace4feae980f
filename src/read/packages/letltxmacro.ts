import type { PackageEntry } from '../latex/binding.ts';
import { copyCommand } from '../latex/kernel/definitions.ts';
import type { Latex } from '../latex/latex.ts';

function bindLetltxmacro(latex: Latex): void {
  latex.alias('LetLtxMacro', 'NewCommandCopy');
  latex.defineCommand('GlobalLetLtxMacro', ['name', 'name'], (copy, original) =>
    copyCommand(latex, copy, original, true),
  );
}

export const letltxmacro: PackageEntry = {
  files: 'letltxmacro.sty',
  state: 'stand-in',
  version: '2019/12/03',
  binding: bindLetltxmacro,
};
