import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import type { Settings } from '../latex/settings.ts';
import { fancyDefaults, readFancyLines, savedLines, saveLines, show } from './fancyvrb.ts';
import { typesetLines } from './listings/examples.ts';

/** Buffers hold an example, to be listed and typeset. */
function bindFvextra(latex: Latex): void {
  for (const name of ['fancyvrb', 'etoolbox']) loadPackage(latex, name);
  const defaults = fancyDefaults(latex);
  const bufferOf = (settings: Settings): string => `buffer ${settings.string('buffername') ?? ''}`;
  latex.defineEnvironment('VerbatimBuffer', ['optionalOnLine'], (list) => {
    const settings = defaults.with(list);
    saveLines(latex, bufferOf(settings), readFancyLines(latex, settings));
    return () => latex.push(settings.tokens('afterbuffer') ?? []);
  });
  latex.defineCommand('VerbatimInsertBuffer', ['optional'], (list) => {
    const settings = defaults.with(list);
    show(latex, savedLines(latex, bufferOf(settings)), settings);
  });
  latex.defineCommand('InsertBuffer', ['optional'], (list) =>
    typesetLines(latex, savedLines(latex, bufferOf(defaults.with(list)))),
  );
  latex.ignore('FancyVerbBreakStart FancyVerbBreakStop');
}

export const fvextra: PackageEntry = {
  files: 'fvextra.sty',
  state: 'bound',
  binding: bindFvextra,
};
