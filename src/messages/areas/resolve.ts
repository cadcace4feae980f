import type { MessageArea } from '../entry.ts';

export const resolve = {
  'undefined-reference': {
    severity: 'warning',
    blame: 'document',
    text: 'nothing has the label “{name}”',
    hint: 'The reference prints ??. Check its spelling, or add the label.',
  },
  'undefined-citation': {
    severity: 'warning',
    blame: 'document',
    text: 'the bibliography has no entry “{name}”',
    hint: 'The citation prints ?. Check its spelling, or add the entry.',
  },
  'undefined-link': {
    severity: 'warning',
    blame: 'document',
    text: 'the link to “#{name}” leads to no heading or label',
    hint: 'Its text is kept, without the link. Check its spelling.',
  },
  'duplicate-label': {
    severity: 'warning',
    blame: 'document',
    text: 'the label “{name}” is given more than once',
    hint: 'References lead to the last one. Rename the others.',
  },
  'too-many-copies': {
    severity: 'error',
    blame: 'document',
    text: 'the tables of contents or the references repeat more than {limit} million characters',
    hint: 'Look for a \\tableofcontents or a reference in a loop.',
  },
} as const satisfies MessageArea;
