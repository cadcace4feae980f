import type { MessageArea } from '../entry.ts';

export const listing = {
  'unhighlighted-language': {
    severity: 'note',
    blame: 'sidehead',
    text: 'code in the language "{name}" is not highlighted',
    hint: '`sidehead lgrind -s` lists the languages that are known.',
  },
  'code-range-missing': {
    severity: 'error',
    blame: 'document',
    text: 'the code has nothing that matches {key}={text}',
    hint: 'The code is shown without that cut.',
  },
  'no-procedure-names': {
    severity: 'note',
    blame: 'sidehead',
    text: 'no procedure names were found in this {name} code, so the margin has none',
    hint: "Names come from the language's grammar, and some grammars mark none. An lgrindef entry can say what a procedure looks like.",
  },
  'unknown-language': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'the language "{name}" is not known, so its code is listed as plain text',
    hint: '`sidehead lgrind -s` lists the languages that are known. An lgrindef file can add one.',
  },
} as const satisfies MessageArea;
