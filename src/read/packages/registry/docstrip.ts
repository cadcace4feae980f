import type { Registry } from '../../latex/binding.ts';

export const docstrip: Registry = { bindings: {} };
