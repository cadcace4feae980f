import type { PackageEntry } from '../latex/binding.ts';

export const builtIn: PackageEntry = {
  files: `calc.sty xparse.sty xfp.sty expl3.sty l3keys2e.sty xtemplate.sty etex.sty latexrelease.sty
    kvoptions-patch.sty pict2e.sty epic.sty eepic.sty curves.sty curve2e.sty`,
  state: 'inert',
  reason: 'Every document has what it offers.',
};
