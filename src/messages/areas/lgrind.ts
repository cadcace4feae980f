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
} as const satisfies MessageArea;
