import type { Registry } from '../../latex/binding.ts';
import { colortbl } from '../color/colortbl.ts';
import { color, xcolor } from '../color/index.ts';
import { packagesOf } from '../declared/declare.ts';
import { fontPackages, inputenc, pifont } from '../declared/fonts.ts';
import { installPicture, pstricks, tikz, xy } from '../drawings.ts';
import { epsfig, graphics } from '../graphics.ts';
import { hyperref, nameref } from '../hyperref.ts';
import { hologo, logoCollection, metalogo, mflogo } from '../logos.ts';
import { babel, finishLanguages, polyglossia } from '../babel/index.ts';
import { cleveref, varioref } from '../cleveref.ts';
import { csquotes } from '../csquotes.ts';
import { fancyhdr } from '../fancyhdr.ts';
import { geometry } from '../geometry.ts';
import { fancyvrb, fancyvrbExamples, moreverb } from '../listings/fancyvrb.ts';
import { listings, showexpl } from '../listings/listings.ts';
import { minted } from '../listings/minted.ts';
import { enumerate, paralist } from '../lists/enumerate.ts';
import { enumitem } from '../lists/enumitem.ts';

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
      enumerate,
      paralist,
      enumitem,
      fancyvrb,
      fvextra: { loads: 'fancyvrb' },
      'fancyvrb-ex fvrb-ex': fancyvrbExamples,
      'moreverb spverbatim': moreverb,
      listings,
      'listingsutf8 lstautogobble': { loads: 'listings' },
      showexpl,
      minted,
      geometry,
      'fancyhdr fancyheadings': fancyhdr,
      cleveref,
      varioref,
      csquotes,
      babel,
      polyglossia,
      'german ngerman': { code: '\\usepackage[ngerman]{babel}' },
    }),
  },
  start: installPicture,
  finish: finishLanguages,
};
