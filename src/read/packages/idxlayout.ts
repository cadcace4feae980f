import type { PackageEntry } from '../latex/binding.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { optionSettings, parseSettings, type Setting } from '../latex/settings.ts';

function bindIdxlayout(latex: Latex, options: readonly string[]): void {
  const choose = (settings: readonly Setting[]): void => {
    const keys = settings.map(([key]) => key);
    if (keys.includes('totoc')) headingSettings(latex).topHeadings.set('indexname', 'listed');
    leaveOutKeys(latex, 'idxlayout', keys, { obeyed: 'totoc', others: 'look' });
  };
  latex.defineCommand('idxlayout', ['tokens'], (list) => choose(parseSettings(latex, list)));
  choose(optionSettings(latex, options));
}

export const idxlayout: PackageEntry = {
  files: 'idxlayout.sty',
  state: 'bound',
  binding: bindIdxlayout,
  leavesOut: 'The index keeps its layout.',
};
