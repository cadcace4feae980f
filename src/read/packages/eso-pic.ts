import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const TEXT_LEFT = '\\dimexpr1in+\\hoffset+\\oddsidemargin';
const TEXT_TOP = '\\dimexpr\\paperheight-1in-\\voffset-\\topmargin-\\headheight-\\headsep';

function bindEsoPic(latex: Latex): void {
  for (const [ending, side] of Object.entries({ BG: 'background', FG: 'foreground' })) {
    const standing = `\\@picture@${side}`;
    const fromBelow = (code: string): string =>
      `{shipout/${side}}{\\put(0,-\\paperheight){${code}}}`;
    latex.defineMacros(
      {
        [standing.slice(1)]: '',
        [`AddToShipoutPicture${ending}`]: `\\@ifstar\\@picture@once${ending}{\\g@addto@macro${standing}}`,
        [`@picture@once${ending}#1`]: `\\AddToHookNext${fromBelow('#1')}`,
        [`ClearShipoutPicture${ending}`]: `\\gdef${standing}{}`,
      },
      { long: true },
    );
    latex.run(`\\AddToHook${fromBelow(standing)}`);
  }
  latex.alias('AddToShipoutPicture', 'AddToShipoutPictureBG');
  latex.alias('ClearShipoutPicture', 'ClearShipoutPictureBG');
  latex.defineMacros({
    'LenToUnit#1': '#1',
    AtPageLowerLeft: '\\put(0,0)',
    AtPageUpperLeft: '\\put(0,\\paperheight)',
    AtPageCenter: '\\put(.5\\paperwidth,.5\\paperheight)',
    AtTextUpperLeft: `\\put(${TEXT_LEFT},${TEXT_TOP})`,
    AtTextLowerLeft: `\\put(${TEXT_LEFT},${TEXT_TOP}-\\textheight)`,
    AtTextCenter: `\\put(${TEXT_LEFT}+.5\\textwidth,${TEXT_TOP}-.5\\textheight)`,
  });
  for (const place of ['LowerLeft', 'UpperLeft', 'Center'])
    latex.alias(`AtStock${place}`, `AtPage${place}`);
}

export const esoPic: PackageEntry = {
  files: 'eso-pic.sty',
  state: 'stand-in',
  binding: bindEsoPic,
  leavesOut: 'The grid is not drawn.',
};
