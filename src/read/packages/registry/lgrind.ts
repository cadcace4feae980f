import type { Registry } from '../../latex/binding.ts';
import { filterEmbedded } from '../lgrind/embedding.ts';
import { lgrindPackage, startLgrind } from '../lgrind/index.ts';

export const lgrind: Registry = {
  bindings: { 'lgrind.sty': lgrindPackage },
  filters: [filterEmbedded],
  start: startLgrind,
};
