import type { MessageArea } from '../entry.ts';

export const packages = {} as const satisfies MessageArea;
