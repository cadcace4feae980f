import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindEpigraph(latex: Latex): void {
  latex.defineLengths('epigraphwidth epigraphrule');
  latex.defineCommand(
    'epigraph',
    ['tokens', 'tokens'],
    '\\begin{flushright}\\small#1\\par---\\,#2\\end{flushright}',
  );
}

export const epigraph: PackageEntry = {
  files: 'epigraph.sty',
  state: 'bound',
  binding: bindEpigraph,
};
