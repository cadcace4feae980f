import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindAttachfile(latex: Latex): void {
  latex.defineLeftOut('attachfile', ['optional', 'tokens'], 'words');
  latex.defineCommand('textattachfile', ['optional', 'tokens'], () =>
    latex.leaveOut('\\textattachfile', 'words'),
  );
  latex.ignore('attachfilesetup', ['tokens']);
}

export const attachfile: PackageEntry = {
  files: 'attachfile.sty attachfile2.sty',
  state: 'bound',
  binding: bindAttachfile,
  leavesOut: 'No file is attached.',
};
