import type { MessageArea } from '../entry.ts';

export const engine = {} as const satisfies MessageArea;
