import type { MessageArea } from '../entry.ts';

export const html = {} as const satisfies MessageArea;
