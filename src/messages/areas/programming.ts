import type { MessageArea } from '../entry.ts';

export const programming = {} as const satisfies MessageArea;
