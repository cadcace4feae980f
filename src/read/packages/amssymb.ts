import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineMathCommands } from '../latex/math/index.ts';

const AMS_SYMBOLS = `square Box blacksquare lozenge Diamond blacklozenge checkmark maltese circledR yen
  varnothing nexists complement therefore because leqslant geqslant lesssim gtrsim nleq ngeq nless
  ngtr nmid nparallel ncong nsim subsetneq supsetneq nsubseteq nsupseteq sqsubset sqsupset lhd rhd
  unlhd unrhd leadsto Join mho hslash beth gimel daleth digamma varkappa blacktriangle
  blacktriangleright blacktriangleleft blacktriangledown vartriangleright vartriangleleft triangleq
  triangledown bigstar boxplus boxminus boxtimes boxdot ltimes rtimes twoheadrightarrow
  twoheadleftarrow rightsquigarrow curvearrowright curvearrowleft circlearrowleft circlearrowright
  nrightarrow nleftarrow nRightarrow rightleftarrows leftrightarrows upharpoonright Vdash vDash
  ulcorner urcorner llcorner lrcorner smallsetminus centerdot measuredangle backprime lll ggg`;

/** amssymb, amsfonts and latexsym. */
function bindAmssymb(latex: Latex): void {
  defineMathCommands(latex, AMS_SYMBOLS);
  defineMathCommands(latex, 'mathbb mathfrak mathscr Bbb', 1);
}

export const amssymb: PackageEntry = {
  files: 'amssymb.sty',
  state: 'bound',
  binding: bindAmssymb,
  parts: 'amsfonts.sty latexsym.sty mathrsfs.sty eucal.sty eufrak.sty',
};
