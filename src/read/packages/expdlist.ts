import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindExpdlist(latex: Latex): void {
  latex.defineLeftOut('compact breaklabel', [], 'look');
  latex.defineLeftOut(
    'setlabelphantom setleftmargin setlabelstyle setlabelsize',
    ['tokens'],
    'look',
  );
  latex.run(
    '\\let\\@plaindescription\\description\\renewcommand\\description[1][]{#1\\@plaindescription}',
  );
}

export const expdlist: PackageEntry = {
  files: 'expdlist.sty',
  state: 'bound',
  binding: bindExpdlist,
  leavesOut: 'A description keeps its layout.',
};
