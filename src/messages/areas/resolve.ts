import type { MessageArea } from '../entry.ts';

export const resolve = {} as const satisfies MessageArea;
