// cnltx-doc describes commands, options and environments as the items of lists.
import type { PackageEntry } from '../../latex/binding.ts';
import { extendCommand } from '../../latex/kernel/patching.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { cs } from '../../tex/tokens.ts';
import { bindSubstitute, installDescribing } from './substitute.ts';

/** The class's macros that begin an item, with the kind and the name of what it describes. */
const ITEMS = {
  'cnltx@command@nostar@opt': '{macro}{\\@backslashchar#1}',
  'cnltx@environment@nostar@opt': '{environment}{#1}',
  '@cnltx@option@one': '{option}{#2}',
  '@cnltx@option@two': '{option}{#2}',
};

function amend(latex: Latex): void {
  installDescribing(latex);
  for (const [name, what] of Object.entries(ITEMS))
    extendCommand(latex, cs(name), tokenize(`\\cnltx@describing${what}`), 'before');
}

export const cnltxDoc: PackageEntry = {
  files: 'cnltx-doc.cls',
  state: 'stand-in',
  binding: bindSubstitute,
  amend,
  leavesOut: 'It has no colours and no index, and its words are English.',
};
