import type { MessageArea } from '../entry.ts';

export const lgrind = {} as const satisfies MessageArea;
