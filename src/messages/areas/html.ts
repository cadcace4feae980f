import type { MessageArea } from '../entry.ts';

export const html = {
  'unsafe-link': {
    severity: 'warning',
    blame: 'document',
    text: 'A "{scheme}:" address is not made into a link; its text is kept',
    hint: 'A page links only to relative addresses and to these schemes: {schemes}.',
  },
} as const satisfies MessageArea;
