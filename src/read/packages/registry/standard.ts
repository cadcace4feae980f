import type { Registry } from '../../latex/binding.ts';
import { partsOf } from './parts.ts';
import { amscd, amsmath, amssymb, bm } from '../amsmath.ts';
import { amsthm, theorem } from '../amsthm.ts';
import { adoptCopy, cprog, manpage } from '../manpage/index.ts';
import { multicol } from '../multicol.ts';
import { standardClass } from '../standard-classes.ts';
import {
  array,
  booktabs,
  dcolumn,
  delarray,
  hhline,
  longtable,
  multirow,
  bigdelim,
  tabularx,
} from '../tables.ts';
import { url } from '../url.ts';
import { alltt, comment, verbatim } from '../verbatim.ts';

export const standard: Registry = {
  bindings: {
    'article.cls': standardClass('article'),
    'report.cls': standardClass('report'),
    'book.cls': standardClass('book'),
    'manpage.sty': manpage,
    'cprog.sty': cprog,
    'amsmath.sty': amsmath,
    ...partsOf('amsmath', 'amstext amsopn amsbsy amsgen amsxtra mathtools'),
    'amssymb.sty': amssymb,
    ...partsOf('amssymb', 'amsfonts latexsym mathrsfs eucal eufrak'),
    'amscd.sty': amscd,
    'bm.sty': bm,
    'amsthm.sty': amsthm,
    'theorem.sty': theorem,
    'ntheorem.sty': theorem,
    'multicol.sty': multicol,
    'array.sty': array,
    'tabularx.sty': tabularx,
    'tabulary.sty': tabularx,
    'dcolumn.sty': dcolumn,
    'delarray.sty': delarray,
    'hhline.sty': hhline,
    'booktabs.sty': booktabs,
    'multirow.sty': multirow,
    'bigdelim.sty': bigdelim,
    'longtable.sty': longtable,
    'verbatim.sty': verbatim,
    'comment.sty': comment,
    'alltt.sty': alltt,
    'url.sty': url,
    ...partsOf('url', 'xurl'),
  },
  adopt: adoptCopy,
};
