import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindDiagbox(latex: Latex): void {
  latex.defineCommand('diagbox', ['optional', 'tokens', 'tokens'], '#2 \\textbackslash\\ #3');
  latex.defineCommand('backslashbox', ['optional', 'optional', 'tokens', 'tokens'], '#3 / #4');
  latex.alias('slashbox', 'backslashbox');
}

export const diagbox: PackageEntry = {
  files: 'diagbox.sty slashbox.sty',
  state: 'bound',
  binding: bindDiagbox,
  leavesOut: 'The two heads stand in one line, with a stroke between them.',
};
