import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindThreeparttable(latex: Latex): void {
  latex.defineCommand(
    'threeparttable',
    ['optional'],
    '\\@ifundefined{@captype}{\\def\\@captype{table}}{}',
  );
  latex.ignore('endthreeparttable');
  latex.defineCommand('tnote', ['tokens'], '\\textsuperscript{#1}');
  latex.defineCommand(
    'tablenotes',
    ['optional'],
    '\\list{}{\\itemsep\\z@\\parsep\\z@\\let\\makelabel\\tnote}',
  );
  latex.defineCommand('endtablenotes', [], '\\endlist');
}

export const threeparttable: PackageEntry = {
  files: 'threeparttable.sty',
  state: 'bound',
  binding: bindThreeparttable,
  leavesOut: 'The caption and the notes are as wide as the line, with a note to a line.',
  options: { look: 'para' },
};
