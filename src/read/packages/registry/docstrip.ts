import type { Registry } from '../../latex/binding.ts';
import { loadDocstrip } from '../docstrip.ts';

export const docstrip: Registry = {
  bindings: { 'docstrip.tex': loadDocstrip, 'l3docstrip.tex': loadDocstrip },
};
