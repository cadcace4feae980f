import type { PackageEntry } from '../latex/binding.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { Latex } from '../latex/latex.ts';
import { formatDecimal } from './siunitx/numbers.ts';

const STYLE = {
  group: '\\nprt@thousands{}',
  marker: '\\nprt@decimal{}',
  product: '\\,$\\nprt@product$\\,',
};

function bindNumprint(latex: Latex, options: readonly string[]): void {
  latex.defineMacros({ 'nprt@thousands': '\\,', 'nprt@decimal': ',', 'nprt@product': '\\cdot' });
  latex.defineCommand('npthousandsep', ['tokens'], '\\def\\nprt@thousands{#1}');
  latex.defineCommand('npdecimalsign', ['tokens'], '\\def\\nprt@decimal{#1}');
  latex.defineCommand('npproductsign', ['tokens'], '\\def\\nprt@product{#1}');
  latex.defineCommand(
    'npstyleenglish',
    [],
    '\\npthousandsep{,}\\npdecimalsign{.}\\npproductsign{\\times}',
  );
  if (options.includes('autolanguage')) {
    onHook(
      latex,
      'begindocument',
      () => latex.data.language.startsWith('en') && latex.run('\\npstyleenglish'),
    );
  }
  latex.defineCommand('numprint', ['optional', 'string'], (unit, typed) =>
    latex.push(
      '\\mbox{',
      formatDecimal(typed, { ...STYLE, leastGrouped: options.includes('nosepfour') ? 5 : 4 }),
      ...(unit ? ['\\,', unit] : []),
      '}',
    ),
  );
  if (options.includes('np')) latex.alias('np', 'numprint');
}

export const numprint: PackageEntry = {
  files: 'numprint.sty',
  state: 'stand-in',
  binding: bindNumprint,
  leavesOut: 'Numbers are not rounded, and there are no columns for them.',
  options: { words: 'addplus addmissingzero' },
};
