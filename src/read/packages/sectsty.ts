import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindSectsty(latex: Latex): void {
  latex.ignore(
    'allsectionsfont partfont chapterfont sectionfont subsectionfont subsubsectionfont paragraphfont',
    ['tokens'],
  );
}

export const sectsty: PackageEntry = {
  files: 'sectsty.sty',
  state: 'bound',
  binding: bindSectsty,
};
