import type { MessageArea } from '../entry.ts';

export const lgrind = {
  'lgrindef-empty': {
    severity: 'warning',
    blame: 'document',
    text: '{name} defines no language',
    hint: 'An entry starts in the first column with its names and a colon, as in `Pascal|pas:`.',
  },
  'lgrindef-no-entry': {
    severity: 'warning',
    blame: 'document',
    text: '`tc` names the entry "{name}", which is not defined',
    hint: 'Give `tc` one of the names of another entry in the same file.',
  },
  'lgrindef-circular': {
    severity: 'warning',
    blame: 'document',
    text: '`tc` leads back to the entry "{name}"',
    hint: 'Remove one `tc` from the circle. Each entry was read once.',
  },
  'lgrindef-capability': {
    severity: 'warning',
    blame: 'document',
    text: '"{name}" is not a capability, and is ignored',
    hint: 'Write a colon within a pattern or a keyword as `\\:`.',
  },
  'lgrindef-long-pattern': {
    severity: 'warning',
    blame: 'document',
    text: 'the pattern of `{name}` is longer than the limit of {limit} characters, and is ignored',
    hint: 'Shorten the pattern.',
  },
  'bad-substitution': {
    severity: 'warning',
    blame: 'document',
    text: 'this line is not a substitution, and is ignored',
    hint: 'Write a name, an equals sign and LaTeX, as in `delta=$\\delta$`.',
  },
  'looks-embedded': {
    severity: 'warning',
    blame: 'document',
    text: "this file looks written for lgrind's embedded mode, which is off",
    hint: 'Give --embedded to set the marked lines as code.',
  },
  'embedded-unclosed': {
    severity: 'error',
    blame: 'document',
    text: 'the code that starts with `{mark}` is not closed',
    hint: 'End it with a line that starts with `%]` or `%)`.',
  },
  'embedded-command-refused': {
    severity: 'warning',
    blame: 'document',
    text: 'the command `{command}` was not run, so its listing is missing',
    hint: 'Give --shell-escape if you trust this document.',
  },
  'embedded-command-failed': {
    severity: 'error',
    blame: 'document',
    text: 'the command `{command}` failed: {cause}',
    hint: "It runs in the document's folder, with no input, for at most a minute.",
  },
  'listing-not-found': {
    fileFault: 'missing',
    severity: 'error',
    blame: 'document',
    text: 'the listing "{name}" was not found',
    hint: 'Check the name, or add its folder with -I. A program can be named in place of what lgrind makes of it.',
  },
  'listing-from-source': {
    severity: 'note',
    blame: 'document',
    text: '"{name}" was not found, so {source} is listed in its place',
    hint: 'Name the program itself: it needs no preprocessing.',
  },
} as const satisfies MessageArea;
