import type { MessageArea } from '../entry.ts';

export const layout = {} as const satisfies MessageArea;
