import type { MessageArea } from '../entry.ts';

export const theme = {} as const satisfies MessageArea;
