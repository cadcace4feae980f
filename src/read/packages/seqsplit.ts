import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindSeqsplit(latex: Latex): void {
  latex.defineCommand('seqsplit', ['tokens'], '#1');
}

export const seqsplit: PackageEntry = {
  files: 'seqsplit.sty',
  state: 'bound',
  binding: bindSeqsplit,
};
