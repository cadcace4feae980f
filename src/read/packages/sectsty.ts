import { DIVISIONS } from '../../tree/divisions.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { restyleHeading } from '../latex/kernel/class-sections.ts';
import { Latex } from '../latex/latex.ts';

function bindSectsty(latex: Latex): void {
  for (const division of DIVISIONS) {
    latex.defineCommand(`${division}font`, ['tokens'], (font) =>
      restyleHeading(latex, division, font),
    );
  }
  latex.defineCommand('allsectionsfont', ['tokens'], (font) => {
    for (const division of DIVISIONS) restyleHeading(latex, division, font);
  });
  latex.defineMacros({ nohang: '' });
}

export const sectsty: PackageEntry = {
  files: 'sectsty.sty',
  state: 'bound',
  binding: bindSectsty,
};
