import type { Registry } from '../../latex/binding.ts';
import { adoptCopy, cprog, manpage } from '../manpage/index.ts';
import { standardClass } from '../standard-classes.ts';

export const standard: Registry = {
  bindings: {
    'article.cls': standardClass('article'),
    'report.cls': standardClass('report'),
    'book.cls': standardClass('book'),
    'manpage.sty': manpage,
    'cprog.sty': cprog,
  },
  adopt: adoptCopy,
};
