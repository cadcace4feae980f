import type { PackageEntry } from '../latex/binding.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { Settings } from '../latex/settings.ts';
import { bindMakeidx } from './makeidx/index.ts';

function bindImakeidx(latex: Latex): void {
  bindMakeidx(latex);
  latex.alias('@startindex', 'makeindex');
  latex.defineCommand('makeindex', ['optional'], (list) => {
    const settings = Settings.of(latex, list);
    const title = settings.tokens('title');
    leaveOutKeys(latex, '\\makeindex', settings.values.keys(), {
      words: 'name',
      look: 'columns columnsep columnseprule options',
    });
    if (title && !settings.has('name')) latex.setMacro('indexname', title);
    if (settings.isOn('intoc')) headingSettings(latex).topHeadings.set('indexname', 'listed');
    latex.push('\\@startindex');
  });
  latex.defineLeftOut('indexsetup', ['tokens'], 'look');
}

export const imakeidx: PackageEntry = {
  files: 'imakeidx.sty',
  state: 'bound',
  binding: bindImakeidx,
  leavesOut: 'All entries go to one index.',
};
