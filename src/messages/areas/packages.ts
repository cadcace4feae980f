import type { MessageArea } from '../entry.ts';

export const packages = {
  'words-left-out': {
    kind: 'left-out',
    severity: 'warning',
    blame: 'sidehead',
    text: '{what} is not carried out',
    hint: "Some words or numbers differ from TeX's.",
  },
  'look-left-out': {
    severity: 'note',
    blame: 'sidehead',
    text: '{what} is not carried out',
    hint: "Only the look differs from TeX's.",
  },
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
