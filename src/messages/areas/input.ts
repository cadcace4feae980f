import type { MessageArea } from '../entry.ts';

export const input = {} as const satisfies MessageArea;
