import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindEsoPic(latex: Latex): void {
  latex.ignore('AddToShipoutPicture AddToShipoutPictureBG AddToShipoutPictureFG', [
    'star',
    'tokens',
  ]);
  latex.ignore('ClearShipoutPicture');
}

export const esoPic: PackageEntry = {
  files: 'eso-pic.sty',
  state: 'bound',
  binding: bindEsoPic,
};
