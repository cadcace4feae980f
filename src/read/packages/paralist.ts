import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { beginRunIn, TIGHT } from '../latex/lists/kinds.ts';
import { configure, defineList } from './enumerate.ts';

function bindParalist(latex: Latex): void {
  latex.defineLengths('pltopsep plpartopsep plitemsep plparsep');
  latex.ignore('setdefaultitem setdefaultenum', ['tokens', 'tokens', 'tokens', 'tokens']);
  latex.ignore('setdefaultleftmargin', [
    'tokens',
    'tokens',
    'tokens',
    'tokens',
    'tokens',
    'tokens',
  ]);
  latex.defineMacros({
    inparablank: '\\inparaitem[]',
    endinparablank: '\\endinparaitem',
    asparablank: '\\trivlist',
    endasparablank: '\\endtrivlist',
    'paradescriptionlabel#1': '\\textbf{#1}',
  });
  latex.ignore('pointedenum pointlessenum');
  for (const kind of ['itemize', 'enumerate', 'description'] as const) {
    const short = kind.slice(0, 4);
    if (kind !== 'description') defineList(latex, kind, kind);
    defineList(latex, `compact${short}`, kind, TIGHT);
    defineList(latex, `aspara${short}`, kind, TIGHT);
    latex.defineEnvironment(`inpara${short}`, ['optional'], (sample) =>
      beginRunIn(latex, kind, () => configure(latex, kind, sample)),
    );
  }
}

export const paralist: PackageEntry = {
  files: 'paralist.sty',
  state: 'bound',
  binding: bindParalist,
};
