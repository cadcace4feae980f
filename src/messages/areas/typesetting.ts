import type { MessageArea } from '../entry.ts';

export const typesetting = {
  'unknown-color': {
    severity: 'warning',
    blame: 'document',
    text: 'the colour {name} is not known',
    hint: 'The colour stays as it was. Define it with \\definecolor.',
  },
  'drawing-left-out': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'a {kind} drawing cannot be drawn',
    hint: 'A labelled frame stands in its place. Save it as SVG or PNG, and use \\includegraphics.',
  },
} as const satisfies MessageArea;
