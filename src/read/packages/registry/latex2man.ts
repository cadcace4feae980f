import type { Registry } from '../../latex/binding.ts';
import { latex2man as binding } from '../latex2man/index.ts';
import { finishPages } from '../latex2man/page.ts';
import { preprocess } from '../latex2man/preprocess.ts';
import { rcsinfo } from '../latex2man/rcsinfo.ts';

export const latex2man: Registry = {
  bindings: { 'latex2man.sty': binding, 'rcsinfo.sty': rcsinfo },
  filters: [preprocess],
  finish: finishPages,
};
