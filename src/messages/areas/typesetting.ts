import type { MessageArea } from '../entry.ts';

export const typesetting = {} as const satisfies MessageArea;
