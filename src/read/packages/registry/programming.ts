import type { Registry } from '../../latex/binding.ts';

export const programming: Registry = { bindings: {} };
