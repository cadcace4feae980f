import type { Registry } from '../../latex/binding.ts';
import { amsdtx } from '../amsdtx.ts';
import { supplyDriver } from '../doc/driver.ts';
import { doc, hypdoc } from '../doc/index.ts';
import { docmfp } from '../docmfp.ts';
import { dox } from '../dox.ts';
import { holtxdoc } from '../holtxdoc.ts';
import { l3doc } from '../l3doc/index.ts';
import { ltxdoc } from '../ltxdoc.ts';
import { ltxguide } from '../ltxguide.ts';
import { settleEntries } from '../makeidx/entries.ts';
import { imakeidx, installIndexing, makeidx } from '../makeidx/index.ts';
import { nlctdoc } from '../nlctdoc.ts';
import { scrdoc } from '../scrdoc.ts';
import { shortvrb } from '../shortvrb.ts';
import { tcldocClass, tcldocPackage, tclldocClass, tclldocPackage } from '../tclldoc/index.ts';
import { xdoc } from '../xdoc/index.ts';
import { ydocClass, ydocPackage } from '../ydoc/index.ts';
import { partsOf } from './parts.ts';

/** These only format what makeindex has sorted, which the writers do themselves. */
function indexFormatter(): void {}

export const literate: Registry = {
  bindings: {
    'doc.sty': doc,
    'hypdoc.sty': hypdoc,
    'dox.sty': dox,
    'holtxdoc.sty': holtxdoc,
    'shortvrb.sty': shortvrb,
    'ltxdoc.cls': ltxdoc,
    'l3doc.cls': l3doc,
    'amsdtx.cls': amsdtx,
    'ltxguide.cls': ltxguide,
    'scrdoc.cls': scrdoc,
    'docmfp.sty': docmfp,
    'nlctdoc.cls': nlctdoc,
    'ydoc.cls': ydocClass,
    'ydoc.sty': ydocPackage,
    ...partsOf('ydoc', 'ydoc-doc ydoc-desc ydoc-code ydoc-expl'),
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
