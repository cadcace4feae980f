import type { Registry } from '../../latex/binding.ts';
import { supplyDriver } from '../doc/driver.ts';
import { doc, hypdoc } from '../doc/index.ts';
import { ltxdoc } from '../ltxdoc.ts';
import { settleEntries } from '../makeidx/entries.ts';
import { imakeidx, installIndexing, makeidx } from '../makeidx/index.ts';
import { shortvrb } from '../shortvrb.ts';
import { tcldocClass, tcldocPackage, tclldocClass, tclldocPackage } from '../tclldoc/index.ts';
import { xdoc } from '../xdoc/index.ts';

/** These only format what makeindex has sorted, which the writers do themselves. */
function indexFormatter(): void {}

export const literate: Registry = {
  bindings: {
    'doc.sty': doc,
    'hypdoc.sty': hypdoc,
    'shortvrb.sty': shortvrb,
    'ltxdoc.cls': ltxdoc,
    'makeidx.sty': makeidx,
    'imakeidx.sty': imakeidx,
    'xdoc2.sty': xdoc,
    'docidx2e.sty': indexFormatter,
    'docindex.sty': indexFormatter,
    'tclldoc.sty': tclldocPackage,
    'tclldoc.cls': tclldocClass,
    'tcldoc.sty': tcldocPackage,
    'tcldoc.cls': tcldocClass,
  },
  start(latex) {
    installIndexing(latex);
    supplyDriver(latex);
  },
  finish: settleEntries,
};
