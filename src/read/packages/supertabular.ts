import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import { Latex } from '../latex/latex.ts';
import { braced, cs, other } from '../tex/tokens.ts';
import { beginLongTable } from './longtable.ts';

function bindSupertabular(latex: Latex): void {
  loadPackage(latex, 'longtable');
  latex.defineMacros({
    '@tablehead': '',
    '@tablefirsthead': '\\@tablehead',
    '@tabletail': '',
    '@tablelasttail': '\\@tabletail',
    '@topcaption': '',
    '@bottomcaption': '',
    '@tableparts': String.raw`\@topcaption\@tablefirsthead\endfirsthead\@tablehead\endhead
      \@tabletail\endfoot\@tablelasttail\@bottomcaption\endlastfoot`,
  });
  for (const part of words('head firsthead tail lasttail'))
    latex.defineCommand(`table${part}`, ['tokens'], `\\gdef\\@table${part}{#1}`);
  for (const side of ['top', 'bottom']) {
    latex.defineCommand(`${side}caption`, ['optional', 'tokens'], (short, text) =>
      latex.setMacro(
        `@${side}caption`,
        [
          cs('caption'),
          ...(short ? [other('['), ...short, other(']')] : []),
          ...braced(text),
          cs('\\'),
        ],
        true,
      ),
    );
  }
  latex.alias('tablecaption', 'topcaption');
  for (const name of words(
    'supertabular supertabular* mpsupertabular xtabular xtabular* mpxtabular',
  )) {
    latex.defineEnvironment(name, [], () => {
      const [width] = name.endsWith('*') ? latex.read(['dimen']) : [];
      const [preamble] = latex.read(['tokens']);
      const isCounted = ['@topcaption', '@bottomcaption'].some(
        (caption) => expansionOf(latex, caption).length > 0,
      );
      for (const skip of ['LTpre', 'LTpost']) latex.setLength(skip, 0);
      latex.push('\\@tableparts');
      const end = beginLongTable(
        latex,
        latex.alignment.value?.[0] ?? 'l',
        preamble,
        width ? { width } : {},
      );
      return () => {
        end();
        if (!isCounted) latex.run('\\addtocounter{table}{-1}');
        latex.run('\\gdef\\@topcaption{}\\gdef\\@bottomcaption{}');
      };
    });
  }
  latex.ignore('shrinkheight xentrystretch', ['tokens']);
  latex.defineLeftOut('tablelasthead', ['tokens'], 'words');
}

export const supertabular: PackageEntry = {
  files: 'supertabular.sty xtab.sty',
  state: 'bound',
  binding: bindSupertabular,
  leavesOut: 'The last page has the same head as the others.',
};
