import type { Registry } from '../../latex/binding.ts';

export const latex2man: Registry = { bindings: {} };
