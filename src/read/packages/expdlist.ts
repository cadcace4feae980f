import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindExpdlist(latex: Latex): void {
  latex.ignore('compact breaklabel');
  latex.ignore('setlabelphantom setleftmargin setlabelstyle setlabelsize', ['tokens']);
  latex.run(
    '\\let\\@plaindescription\\description\\renewcommand\\description[1][]{\\@plaindescription}',
  );
}

export const expdlist: PackageEntry = {
  files: 'expdlist.sty',
  state: 'bound',
  binding: bindExpdlist,
};
