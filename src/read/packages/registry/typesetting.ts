import type { Registry } from '../../latex/binding.ts';
import { colortbl } from '../color/colortbl.ts';
import { color, xcolor } from '../color/index.ts';
import { packagesOf } from '../declared/declare.ts';
import { fontPackages, inputenc, pifont } from '../declared/fonts.ts';
import { installPicture, pstricks, tikz, xy } from '../drawings.ts';
import { epsfig, graphics } from '../graphics.ts';
import { hyperref, nameref } from '../hyperref.ts';
import { hologo, logoCollection, metalogo, mflogo } from '../logos.ts';

export const typesetting: Registry = {
  bindings: {
    ...packagesOf({
      ...fontPackages,
      inputenc,
      pifont,
      hyperref,
      'nameref titleref': nameref,
      color,
      xcolor,
      colortbl,
      hologo,
      metalogo,
      mflogo,
      'dtk-logos dtklogos hvlogos texnames bxtexlogo texlogos': logoCollection,
      graphics,
      graphicx: { loads: 'graphics' },
      'epsfig epsf psfig': epsfig,
      tikz,
      'pgf pgfcore pgfplots tikz-cd circuitikz forest tikz-qtree': { loads: 'tikz' },
      pstricks,
      'pstricks-add pst-all pst-node pst-tree pst-plot pst-slpe pst-grad pst-text pst-coil': {
        loads: 'pstricks',
      },
      'xy xypic': xy,
      'pict2e epic eepic curves curve2e graphpap': {},
    }),
  },
  start: installPicture,
};
