import type { MessageArea } from '../entry.ts';

export const literate = {} as const satisfies MessageArea;
