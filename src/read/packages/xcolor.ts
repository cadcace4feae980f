import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { palette } from './color/expression.ts';
import { installInspection, installSeries } from './color/series.ts';

function bindXcolor(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'color');
  latex.defineExpandable('@ifxempty', ['tokens', 'tokens', 'tokens'], (text, yes, no) =>
    text.length === 0 ? yes : no,
  );
  latex.defineFlags('globalcolors convertcolorsD convertcolorsU');
  latex.defineMacros({
    'XC@sdef#1#2': '\\edef#1{\\detokenize\\expandafter{\\expanded{#2}}}',
    'XC@tgt@mod#1': '#1',
    'XC@mod@rgb': 'rgb',
    'XC@mod@cmyk': 'cmyk',
    'XC@mod@gray': 'gray',
  });
  installSeries(latex);
  installInspection(latex);
  palette(latex).prefersSvg = options.some((option) => option.startsWith('svgnames'));
  const model = options.findLast((option) =>
    /^(?:rgb|cmyk?|hsb|gray|RGB|HTML|HSB|Gray)$/.test(option),
  );
  if (model) latex.engine.scope.set(palette(latex).target, model, true);
  if (options.includes('table')) loadPackage(latex, 'colortbl');
}

export const xcolor: PackageEntry = {
  files: 'xcolor.sty',
  state: 'bound',
  binding: bindXcolor,
  signs: {
    names: 'color textcolor definecolor colorlet colorbox',
    text: /\\(?:textcolor|colorbox|color)\b/,
  },
  leavesOut: 'Colours are not blended or masked.',
};
