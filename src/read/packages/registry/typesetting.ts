import type { Registry } from '../../latex/binding.ts';

export const typesetting: Registry = { bindings: {} };
