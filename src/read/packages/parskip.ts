import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { optionSettings, Settings } from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { braced } from '../tex/tokens.ts';

function bindParskip(latex: Latex, options: readonly string[]): void {
  const settings = new Settings(latex, optionSettings(latex, options));
  if (!settings.has('indent') || settings.tokens('indent'))
    latex.setLength('parindent', settings.length('indent') ?? 0);
  latex.run(
    '\\setlength\\parskip',
    braced(settings.tokens('skip') ?? tokenize('.5\\baselineskip plus2pt')),
  );
}

export const parskip: PackageEntry = {
  files: 'parskip.sty',
  state: 'bound',
  binding: bindParskip,
  options: { look: 'tocskip parfill' },
};
