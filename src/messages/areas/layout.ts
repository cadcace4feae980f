import type { MessageArea } from '../entry.ts';

export const layout = {
  'too-many-pages': {
    severity: 'error',
    blame: 'document',
    text: 'The PDF would have more than {limit} pages',
    hint: 'Check the page size and look for a loop that makes pages, or split the document.',
  },
  'page-size-changed': {
    severity: 'warning',
    blame: 'document',
    text: 'The text area is too small, or does not fit on the paper, so its size was changed',
    hint: 'Check \\textwidth, \\textheight and the paper size.',
  },
} as const satisfies MessageArea;
