import type { Registry } from '../../latex/binding.ts';

export const literate: Registry = { bindings: {} };
