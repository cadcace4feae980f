import type { MessageArea } from '../entry.ts';

export const fonts = {} as const satisfies MessageArea;
