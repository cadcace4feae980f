import type { PackageEntry } from '../latex/binding.ts';
import { jobName } from '../latex/kernel/files.ts';
import { headingSettings } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { Settings } from '../latex/settings.ts';
import type { Tokens } from '../tex/tokens.ts';
import { printEntries } from './makeidx/entries.ts';
import { addEntry, addIndexHeading, readEntry } from './makeidx/index.ts';

function bindImakeidx(latex: Latex): void {
  const titles = new Map<string, Tokens | undefined>();
  const named = (name = ''): string | undefined =>
    name === '' || name === jobName(latex) ? undefined : name;
  latex.defineCommand('index', [], () => {
    const source = latex.engine.input.directSource;
    const [given] =
      !source || source.restOfLine().startsWith('[') ? latex.read(['optionalString']) : [];
    const [list, entry] = [named(given), readEntry(latex)];
    if (entry !== undefined) addEntry(latex, entry, list ? { list } : {});
  });
  latex.defineCommand('printindex', ['optionalOnLine'], (given = []) => {
    const name = named(latex.string(given));
    if (!name) return latex.push('\\@printindex');
    const heading = (): void => {
      const title = titles.get(name);
      if (title) latex.setMacro('indexname', title);
      addIndexHeading(latex);
    };
    printEntries(latex, 'index', 2, [latex.action(heading)], name);
  });
  latex.alias('@startindex', 'makeindex');
  latex.defineCommand('makeindex', ['optional'], (list) => {
    const settings = Settings.of(latex, list);
    const title = settings.tokens('title');
    leaveOutKeys(latex, '\\makeindex', settings.values.keys(), {
      look: 'columns columnsep columnseprule options',
    });
    const name = named(settings.string('name'));
    if (name) titles.set(name, title);
    else if (title) latex.setMacro('indexname', title);
    if (settings.isOn('intoc')) headingSettings(latex).topHeadings.set('indexname', 'listed');
    latex.push('\\@startindex');
  });
  latex.defineCommand(
    'indexprologue',
    ['optional', 'tokens'],
    '\\gdef\\@indexprologue{#2\\par\\bigskip\\global\\let\\@indexprologue\\relax}',
  );
  latex.defineLeftOut('indexsetup', ['tokens'], 'look');
}

export const imakeidx: PackageEntry = {
  files: 'imakeidx.sty',
  state: 'bound',
  binding: bindImakeidx,
  leavesOut: 'An index has two columns, in the standard style.',
};
