import { words, type Binding, type Registry } from '../../latex/binding.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { keepArgument } from '../../latex/unbound/supervision.ts';
import { environ, trimspaces } from '../environ.ts';
import { etoolbox, xpatch } from '../etoolbox/index.ts';
import { installExpansionControl } from '../../latex/kernel/expansion-control.ts';
import { installExpl3 } from '../expl3/index.ts';
import { fixedPoint } from '../fixed-point.ts';
import { ifdraft, ifplatform, iftex } from '../iftex.ts';
import { ifthen, xifthen } from '../ifthen.ts';
import { installKernelInternals } from '../../latex/kernel/internals.ts';
import { installKeys } from '../../latex/kernel/keys.ts';
import { keyval } from '../keys/keyval.ts';
import { kvoptions, kvsetkeys } from '../keys/kvoptions.ts';
import { pgfkeys, pgfopts } from '../keys/pgfkeys.ts';
import { xkeyval } from '../keys/xkeyval.ts';
import { catchfile, etexcmds, fileHooks, ifmtarg, infwarerr, letltxmacro } from '../oberdiek.ts';
import { ltxcmds, pdftexcmds, shipoutHooks } from '../oberdiek.ts';
import { forloop, pgffor } from '../loops.ts';
import { pgfmath } from '../pgfmath.ts';
import { tocbasic } from '../tocbasic.ts';
import { xstring } from '../xstring.ts';
import { installDocumentCommands } from '../../latex/kernel/document-commands/index.ts';
import { xspace } from '../xspace.ts';
import { partsOf } from './parts.ts';

/** What these packages offer, every document has. */
const BUILT_IN = 'calc xparse xfp expl3 l3keys2e etex latexrelease kvoptions-patch';

/** What other bound packages load in LaTeX, and documents use without loading it themselves. */
const REQUIRED_BY = {
  keyval: 'graphicx listings fancyvrb caption',
  xkeyval: 'todonotes polyglossia',
  kvoptions: 'hyperref minted mdframed',
  iftex: 'hyperref geometry fontspec',
  ifthen: 'todonotes minted',
  etoolbox: 'biblatex csquotes fvextra minted mdframed polyglossia tcolorbox',
  pgffor: 'tikz',
  pgfkeys: 'tcolorbox',
};

const builtIn: Binding = () => {};

export const programming: Registry = {
  bindings: {
    ...Object.fromEntries(words(BUILT_IN).map((name) => [`${name}.sty`, builtIn])),
    'keyval.sty': keyval,
    'xkeyval.sty': xkeyval,
    'kvsetkeys.sty': kvsetkeys,
    ...partsOf('kvsetkeys', 'kvdefinekeys'),
    'kvoptions.sty': kvoptions,
    'pgfkeys.sty': pgfkeys,
    'pgfopts.sty': pgfopts,
    'ifthen.sty': ifthen,
    'xifthen.sty': xifthen,
    'etoolbox.sty': etoolbox,
    'xpatch.sty': xpatch,
    'xstring.sty': xstring,
    'pgfmath.sty': pgfmath,
    'fp.sty': fixedPoint,
    ...partsOf('fp', 'fp-basic fp-addons fp-snap fp-exp fp-trigo fp-eval'),
    'pgffor.sty': pgffor,
    'forloop.sty': forloop,
    'tocbasic.sty': tocbasic,
    'xspace.sty': xspace,
    'iftex.sty': iftex,
    ...partsOf('iftex', 'ifpdf ifxetex ifluatex ifvtex ifetex'),
    'ifplatform.sty': ifplatform,
    'ifdraft.sty': ifdraft,
    'environ.sty': environ,
    'trimspaces.sty': trimspaces,
    'letltxmacro.sty': letltxmacro,
    'ifmtarg.sty': ifmtarg,
    'ltxcmds.sty': ltxcmds,
    'infwarerr.sty': infwarerr,
    'pdftexcmds.sty': pdftexcmds,
    'etexcmds.sty': etexcmds,
    'catchfile.sty': catchfile,
    'atbegshi.sty': shipoutHooks,
    ...partsOf('atbegshi', 'atveryend everyshi everypage auxhook'),
    'scrlfile.sty': fileHooks,
    ...partsOf('scrlfile', 'filehook'),
  },
  start(latex) {
    installDocumentCommands(latex);
    installKeys(latex);
    installExpansionControl(latex);
    installExpl3(latex);
    installKernelInternals(latex);
    for (const [required, names] of Object.entries(REQUIRED_BY)) {
      for (const name of words(names)) {
        onHook(latex, `package/${name}/before`, () => loadPackage(latex, required));
      }
    }
    latex.defineCommand('@keptargument', ['tokens'], (argument) => keepArgument(latex, argument));
  },
};
