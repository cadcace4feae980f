import { EXPL3_DATE } from '../expl3/bootstrap.ts';
import type { PackageEntry } from '../latex/binding.ts';

export const builtIn: PackageEntry = {
  files: `calc.sty etex.sty latexrelease.sty
    kvoptions-patch.sty picture.sty pict2e.sty epic.sty eepic.sty curves.sty curve2e.sty`,
  state: 'inert',
  reason: 'Every document has what it offers.',
};

/** Also the packages that were once apart from expl3, and have become its modules. */
export const expl3: PackageEntry = {
  files: `expl3.sty xparse.sty xfp.sty l3keys2e.sty xtemplate.sty l3benchmark.sty l3bitset.sty
    l3color.sty l3graphics.sty l3opacity.sty l3pdf.sty l3regex.sty l3sort.sty l3str.sty
    l3str-convert.sty l3str-format.sty l3tl-analysis.sty l3tl-build.sty`,
  state: 'inert',
  reason: 'Every document has expl3.',
  requires: 'expl3',
  version: EXPL3_DATE.replaceAll('-', '/'),
};
