import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindMarginnote(latex: Latex): void {
  latex.defineMacros({ marginfont: '', raggedleftmarginnote: '', raggedrightmarginnote: '' });
  // Classes define \marginpar by way of \marginnote.
  latex.alias('@mn@marginpar', 'marginpar');
  latex.defineCommand(
    'marginnote',
    ['optional', 'tokens', 'optional'],
    '\\@mn@marginpar{\\marginfont#2}',
  );
}

export const marginnote: PackageEntry = {
  files: 'marginnote.sty',
  state: 'bound',
  binding: bindMarginnote,
  leavesOut: 'A note stands beside its line, whatever offset it is given.',
};
