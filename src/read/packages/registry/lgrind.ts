import type { Registry } from '../../latex/binding.ts';

export const lgrind: Registry = { bindings: {} };
