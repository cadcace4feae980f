import type { PackageEntry } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { nameParts } from '../babel/index.ts';
import { readTypeface, FONT_ARGUMENTS } from '../fontspec/index.ts';
import { setWideFamily } from './faces.ts';

const FAMILIES = { main: 'serif', sans: 'sans', mono: 'mono' } as const;

function bindKotex(latex: Latex, options: readonly string[]): void {
  latex.data.language = 'ko';
  for (const [name, family] of Object.entries(FAMILIES)) {
    latex.defineCommand(`set${name}hangulfont`, [], () =>
      setWideFamily(latex, family, readTypeface(latex).typeface),
    );
    latex.defineLeftOut(`set${name}hanjafont`, FONT_ARGUMENTS, 'look');
  }
  if (!options.some((option) => /^han(?:gul|ja)$/.test(option))) return;
  nameParts(latex, 'korean');
  latex.defineMacros({ today: '\\number\\year 년\\ \\number\\month 월\\ \\number\\day 일' });
}

export const kotex: PackageEntry = {
  files: 'kotex.sty xetexko.sty luatexko.sty',
  state: 'bound',
  binding: bindKotex,
  leavesOut: 'Particles such as `\\은` are not chosen by the word before them.',
};
