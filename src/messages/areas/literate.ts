import type { MessageArea } from '../entry.ts';

export const literate = {
  'assumed-driver': {
    severity: 'note',
    blame: 'document',
    text: 'the file has no driver, so it is set with the {name} class',
    hint: 'To choose the class and packages, start the file with a driver that calls \\DocInput.',
  },
  'short-code-end': {
    severity: 'warning',
    blame: 'document',
    text: 'code in this file ends without four spaces between the % and \\end',
    hint: 'LaTeX needs exactly four. The file may have lost its runs of spaces, and its indentation.',
  },
  'code-runs-on': {
    severity: 'warning',
    blame: 'document',
    text: 'the code that begins here has not ended when more begins on line {line}',
    hint: 'If the commentary between them is not meant as code, end the code before it.',
  },
  'unclosed-code': {
    kind: 'misreading',
    severity: 'error',
    blame: 'document',
    text: 'the code that begins here has no line “{ending}”',
    hint: 'Add that line after the code, with exactly four spaces.',
  },
  'wrong-checksum': {
    severity: 'warning',
    blame: 'document',
    text: 'the code has {found} backslashes, but \\CheckSum says {stated}',
    hint: 'The file was changed or cut short. If it is right, correct the number or remove it.',
  },
  'wrong-character-table': {
    severity: 'warning',
    blame: 'document',
    text: 'the character table is damaged: “{character}” is not where it belongs',
    hint: 'Characters were changed when the file was copied. Get a fresh copy.',
  },
  'faulty-entry': {
    severity: 'warning',
    blame: 'document',
    text: 'an entry for the index or the change history has a fault ({cause})',
    hint: 'Entries are typeset where their list is printed, with the commands that are defined there.',
  },
  'misplaced-tcl-command': {
    kind: 'misreading',
    severity: 'error',
    blame: 'document',
    text: '{command} stands outside a {environment} environment',
    hint: 'It has a meaning only inside one.',
  },
} as const satisfies MessageArea;
