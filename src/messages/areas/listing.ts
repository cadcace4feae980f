import type { MessageArea } from '../entry.ts';

export const listing = {} as const satisfies MessageArea;
