import type { MessageArea } from '../entry.ts';

export const engine = {
  'limit-reached': {
    severity: 'error',
    blame: 'document',
    text: '{what}, in {macro}',
    hint: 'Look for a macro that calls itself, a loop with no end, or a file that inputs itself.',
  },
  'unclosed-group': {
    severity: 'error',
    blame: 'document',
    text: 'the group that opens on line {line} is never closed',
    hint: 'Add the missing } or \\endgroup, or write \\{ for a brace that is to be printed.',
  },
  'extra-group-end': {
    severity: 'error',
    blame: 'document',
    text: 'this {what} ends no group',
    hint: 'Remove it, or open the group that it should end.',
  },
  'unclosed-argument': {
    severity: 'error',
    blame: 'document',
    text: 'the argument of {command} is never closed',
    hint: 'Add the missing brace or delimiter. The argument was ended with its paragraph.',
  },
  'unclosed-conditional': {
    severity: 'error',
    blame: 'document',
    text: 'a conditional has no \\fi',
    hint: 'Add the \\fi. Every \\if… in skipped text needs one too. Nothing was skipped.',
  },
  'assumed-false': {
    severity: 'note',
    blame: 'document',
    text: '\\{name} is taken to be a false conditional, so the text up to its \\else or \\fi is left out',
    hint: 'Declare it with \\newif, and set it as you want it.',
  },
  'extra-conditional-part': {
    severity: 'warning',
    blame: 'document',
    text: 'this \\{name} belongs to no conditional',
    hint: 'Remove it, or check that the \\if… before it is defined.',
  },
  'missing-argument': {
    severity: 'warning',
    blame: 'document',
    text: '{command} lacks an argument',
    hint: 'Give it in braces. An empty one was assumed.',
  },
  'macro-mismatch': {
    severity: 'warning',
    blame: 'document',
    text: 'this use of {command} does not match its definition',
    hint: 'Its definition asks for certain characters straight after the name.',
  },
  'missing-control-sequence': {
    severity: 'warning',
    blame: 'document',
    text: '{command} needs the name of a command to define',
    hint: 'Write a name that starts with a backslash.',
  },
  'missing-number': {
    severity: 'warning',
    blame: 'document',
    text: '{command} needs a number here',
    hint: 'Zero was assumed.',
  },
  'missing-unit': {
    severity: 'warning',
    blame: 'document',
    text: 'the length after {command} has no unit',
    hint: 'Add one such as pt, mm or em. Points were assumed.',
  },
  'missing-register': {
    severity: 'warning',
    blame: 'document',
    text: '{command} needs a counter, length or register here',
    hint: 'Declare it first, with \\newlength or \\newcount.',
  },
  'missing-relation': {
    severity: 'warning',
    blame: 'document',
    text: 'the comparison after {command} lacks its <, = or >',
    hint: '= was assumed.',
  },
  'bad-code': {
    severity: 'warning',
    blame: 'document',
    text: '{command} cannot be {value}',
    hint: 'It takes a number from 0 to {limit}.',
  },
  'document-error': {
    severity: 'error',
    blame: 'document',
    text: 'the document reports an error: {text}',
    hint: 'It comes from \\errmessage or \\PackageError in the document or one of its packages.',
  },
  'shell-command-ignored': {
    severity: 'warning',
    blame: 'sidehead',
    text: 'a command in \\write18 was not run',
    hint: 'Run it yourself, and let the document read the file that it makes.',
  },
} as const satisfies MessageArea;
