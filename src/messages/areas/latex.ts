import type { MessageArea } from '../entry.ts';

export const latex = {} as const satisfies MessageArea;
