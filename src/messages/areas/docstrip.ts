import type { MessageArea } from '../entry.ts';

export const docstrip = {} as const satisfies MessageArea;
