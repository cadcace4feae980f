import type { MessageArea } from '../entry.ts';

export const markdown = {} as const satisfies MessageArea;
