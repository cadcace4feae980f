import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindSupertabular(latex: Latex): void {
  loadPackage(latex, 'longtable');
  latex.defineMacros({
    '@tablehead': '',
    '@tablefirsthead': '\\@tablehead',
    '@tabletail': '',
    '@tablelasttail': '\\@tabletail',
    '@tablecaption': '',
    'supertabular#1': String.raw`\longtable{#1}\@tablecaption\@tablefirsthead\endfirsthead
        \@tablehead\endhead\@tablelasttail\endlastfoot`,
    endsupertabular: '\\endlongtable\\gdef\\@tablecaption{}',
    'supertabular*#1': '\\supertabular',
    'endsupertabular*': '\\endsupertabular',
    xtabular: '\\supertabular',
    endxtabular: '\\endsupertabular',
  });
  latex.defineCommand('tablehead', ['tokens'], '\\gdef\\@tablehead{#1}');
  latex.defineCommand('tablefirsthead', ['tokens'], '\\gdef\\@tablefirsthead{#1}');
  latex.defineCommand('tabletail', ['tokens'], '\\gdef\\@tabletail{#1}');
  latex.defineCommand('tablelasttail', ['tokens'], '\\gdef\\@tablelasttail{#1}');
  latex.defineCommand(
    'tablecaption',
    ['optional', 'tokens'],
    '\\gdef\\@tablecaption{\\caption{#2}\\\\}',
  );
  latex.alias('topcaption bottomcaption', 'tablecaption');
  latex.ignore('shrinkheight xentrystretch tablelasthead', ['tokens']);
}

export const supertabular: PackageEntry = {
  files: 'supertabular.sty xtab.sty',
  state: 'bound',
  binding: bindSupertabular,
};
