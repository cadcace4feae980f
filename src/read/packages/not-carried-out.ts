// Packages that act by being loaded, on pages that Sidehead makes itself. Loading one says so.
import type { Binding, Difference, PackageEntry } from '../latex/binding.ts';
import { optionState } from '../latex/kernel/options.ts';

function leftOut(name: string, difference: Difference, leavesOut: string): PackageEntry {
  const binding: Binding = (latex, options) => {
    const given = [...optionState(latex).global, ...options];
    if (difference === 'look' || !given.includes('final'))
      latex.leaveOut(`the package ${name}`, difference);
  };
  return { files: `${name}.sty`, state: 'bound', binding, leavesOut };
}

export const notCarriedOut: readonly PackageEntry[] = [
  leftOut('balance', 'look', 'The columns of the last page are not balanced.'),
  leftOut('crop', 'look', 'There are no crop marks.'),
  leftOut('dblfnote', 'look', 'Footnotes are in one column.'),
  leftOut('emptypage', 'look', 'Empty pages keep their style.'),
  leftOut('flushend', 'look', 'The columns of the last page are not balanced.'),
  leftOut('fncychap', 'look', "Chapters have the class's headings."),
  leftOut('fnpct', 'look', 'A footnote mark stays where it is written.'),
  leftOut('footnpag', 'words', 'Footnotes are not numbered by the page.'),
  leftOut('layaureo', 'look', "The page is the class's."),
  leftOut('multitoc', 'look', 'The contents are in one column.'),
  leftOut('refcheck', 'words', 'Labels are not shown.'),
  leftOut('showframe', 'look', 'The parts of the page have no frames.'),
  leftOut('showlabels', 'words', 'Labels are not shown.'),
  leftOut('tocstyle', 'look', 'The contents keep their layout.'),
];
