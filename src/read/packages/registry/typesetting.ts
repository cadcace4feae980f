import type { Registry } from '../../latex/binding.ts';
import { acronym } from '../acronym.ts';
import { algorithm, algorithmic, algpseudocode } from '../algorithms.ts';
import { babel, finishLanguages, polyglossia } from '../babel/index.ts';
import { biblatex, natbib } from '../citations.ts';
import { cleveref, varioref } from '../cleveref.ts';
import { colortbl } from '../color/colortbl.ts';
import { color, xcolor } from '../color/index.ts';
import { csquotes } from '../csquotes.ts';
import { packagesOf } from '../declared/declare.ts';
import { fontPackages, inputenc, pifont } from '../declared/fonts.ts';
import { pagePackages } from '../declared/page.ts';
import { textPackages } from '../declared/text.ts';
import { toolPackages } from '../declared/tools.ts';
import { pstricks, tikz, xy } from '../drawings.ts';
import { installPicture } from '../../latex/kernel/picture/index.ts';
import { relsize, soul, ulem } from '../emphasis.ts';
import { fancyhdr } from '../fancyhdr.ts';
import { filler } from '../filler.ts';
import { caption, float, subcaption, subfigure, wrapfig } from '../floats.ts';
import { framed, mdframed, tcolorbox } from '../frames.ts';
import { geometry } from '../geometry.ts';
import { epsfig, graphics } from '../graphics.ts';
import { hyperref, nameref } from '../hyperref.ts';
import { komaClass, komaCommands } from '../koma.ts';
import { fancyvrb, fancyvrbExamples, fvextra, moreverb } from '../listings/fancyvrb.ts';
import { listings, showexpl } from '../listings/listings.ts';
import { minted } from '../listings/minted.ts';
import { newverbs, sverb } from '../listings/verbs.ts';
import { enumerate, paralist } from '../lists/enumerate.ts';
import { enumitem } from '../lists/enumitem.ts';
import { hologo, logoCollection, metalogo, mflogo } from '../logos.ts';
import { otherClasses } from '../other-classes.ts';
import { keywords } from '../revisions.ts';
import { siunitx } from '../siunitx.ts';
import { tabularray } from '../tabularray.ts';
import { todonotes } from '../todonotes.ts';
import { xargs } from '../xargs.ts';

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
      'pict2e epic eepic curves curve2e': {},
      enumerate,
      paralist,
      enumitem,
      fancyvrb,
      fvextra,
      'fancyvrb-ex fvrb-ex': fancyvrbExamples,
      'moreverb spverbatim': moreverb,
      listings,
      'listingsutf8 lstautogobble': { loads: 'listings' },
      showexpl,
      minted,
      sverb,
      newverbs,
      geometry,
      'fancyhdr fancyheadings': fancyhdr,
      cleveref,
      varioref,
      csquotes,
      babel,
      polyglossia,
      'german ngerman': { code: '\\usepackage[ngerman]{babel}' },
      natbib,
      biblatex,

      ...pagePackages,
      ...textPackages,
      ...toolPackages,
      svn: keywords('SVN'),
      rcs: keywords('RCS'),
      scrextend: komaCommands,
      'float newfloat': float,
      'caption caption2 ccaption capt-of': caption,
      'subfigure subfig': subfigure,
      subcaption,
      wrapfig,
      framed,
      mdframed,
      tcolorbox,
      ulem,
      'soul soulutf8': soul,
      relsize,
      siunitx,
      acronym,
      algorithm,
      algorithmic,
      'algpseudocode algorithmicx': algpseudocode,
      tabularray,
      xargs,
      todonotes,
      'lipsum blindtext kantlipsum': filler,
    }),
    ...otherClasses,
    'glyphtounicode.tex': () => {},
    'scrartcl.cls': komaClass('article'),
    'scrarticle.cls': komaClass('article'),
    'scrreprt.cls': komaClass('report'),
    'scrreport.cls': komaClass('report'),
    'scrbook.cls': komaClass('book'),
  },
  start: installPicture,
  finish: finishLanguages,
};
