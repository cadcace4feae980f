import { words, type Binding, type Registry } from '../../latex/binding.ts';
import { keepArgument } from '../../latex/kernel/supervision.ts';
import { environ, trimspaces } from '../environ.ts';
import { etoolbox, xpatch } from '../etoolbox/index.ts';
import { installExpansionControl } from '../expansion-control.ts';
import { installExpl3 } from '../expl3/index.ts';
import { ifdraft, ifplatform, iftex } from '../iftex.ts';
import { ifthen, xifthen } from '../ifthen.ts';
import { installKeys } from '../keys/declare-keys.ts';
import { keyval } from '../keys/keyval.ts';
import { kvoptions, kvsetkeys } from '../keys/kvoptions.ts';
import { pgfkeys, pgfopts } from '../keys/pgfkeys.ts';
import { xkeyval } from '../keys/xkeyval.ts';
import { catchfile, etexcmds, fileHooks, ifmtarg, infwarerr, letltxmacro } from '../oberdiek.ts';
import { ltxcmds, pdftexcmds, shipoutHooks } from '../oberdiek.ts';
import { installDocumentCommands } from '../xparse/index.ts';
import { xspace } from '../xspace.ts';
import { partsOf } from './parts.ts';

/** What these packages offer, every document has. */
const BUILT_IN = 'calc xparse xfp expl3 l3keys2e etex fixltx2e latexrelease kvoptions-patch';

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
    latex.defineCommand('@keptargument', ['tokens'], (argument) => keepArgument(latex, argument));
  },
};
