import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { Defaults, optionSettings, parseSettings } from '../latex/settings.ts';

function bindQuoting(latex: Latex, options: readonly string[]): void {
  const defaults = new Defaults(latex);
  defaults.add(optionSettings(latex, options));
  latex.defineCommand('quotingsetup', ['tokens'], (list) =>
    defaults.add(parseSettings(latex, list)),
  );
  latex.defineEnvironment('quoting', ['optional'], (list) => {
    const settings = defaults.with(list);
    leaveOutKeys(latex, 'quoting', settings.values.keys(), {
      obeyed: 'begintext endtext',
      others: 'look',
    });
    latex.push('\\quote', settings.tokens('begintext') ?? [], '\\ignorespaces');
    return () => latex.run('\\unskip', settings.tokens('endtext') ?? [], '\\endquote');
  });
}

export const quoting: PackageEntry = {
  files: 'quoting.sty',
  state: 'bound',
  binding: bindQuoting,
  leavesOut: 'A quotation has the margins and type of `quote`.',
};
