import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFontspec(latex: Latex): void {
  latex.ignore('setmainfont setsansfont setmonofont setromanfont setmathfont setmathrm fontspec', [
    'optional',
    'tokens',
    'optional',
  ]);
  latex.ignore('defaultfontfeatures', ['optional', 'tokens']);
  latex.ignore('addfontfeature addfontfeatures', ['tokens']);
  latex.defineCommand(
    'newfontfamily',
    ['tokens', 'optional', 'tokens', 'optional'],
    '\\let#1\\relax',
  );
  latex.alias('newfontface setfontfamily renewfontfamily', 'newfontfamily');
  latex.defineCommand('strong', ['tokens'], '\\textbf{#1}');
}

export const fontspec: PackageEntry = {
  files: 'fontspec.sty',
  state: 'bound',
  binding: bindFontspec,
  requires: 'iftex',
  signs: {
    names: 'setmainfont setsansfont setmonofont setmathfont newfontfamily defaultfontfeatures',
  },
};
