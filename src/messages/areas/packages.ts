import type { MessageArea } from '../entry.ts';

export const packages = {
  'manpage-arguments': {
    severity: 'warning',
    blame: 'document',
    text: 'the manpage environment has {count} of its 3 arguments',
    hint: 'Give the title, the module and the version. A single argument is taken as the module.',
  },
  'unclosed-quote': {
    severity: 'warning',
    blame: 'document',
    text: 'this " has no partner in its paragraph, and is printed',
    hint: 'In a manual page, "name" sets an argument. Write \\" for the character itself.',
  },
} as const satisfies MessageArea;
