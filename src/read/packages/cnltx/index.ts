// cnltx-doc describes commands, options and environments as the items of lists.
import type { PackageEntry } from '../../latex/binding.ts';
import { describeItems } from '../doc/described-items.ts';
import { bindSubstitute } from './substitute.ts';

/** The class's macros that begin an item, with the kind and the name of what it describes. */
const ITEMS = {
  'cnltx@command@nostar@opt': '{macro}{\\@backslashchar#1}',
  'cnltx@environment@nostar@opt': '{environment}{#1}',
  '@cnltx@option@one': '{option}{#2}',
  '@cnltx@option@two': '{option}{#2}',
};

export const cnltxDoc: PackageEntry = {
  files: 'cnltx-doc.cls',
  state: 'stand-in',
  binding: bindSubstitute,
  amend: (latex) => describeItems(latex, ITEMS),
  leavesOut: 'It has no colours and no index, and its words are English.',
};
