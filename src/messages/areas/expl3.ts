import type { MessageArea } from '../entry.ts';

export const expl3 = {
  'expl3-misuse': {
    severity: 'warning',
    blame: 'document',
    text: '{command}: {cause}',
    hint: 'LaTeX would stop here with an error. The function is described in interface3.',
  },
  'hook-conflict': {
    severity: 'warning',
    blame: 'document',
    text: 'in the hook {name}, {problem}',
    hint: 'Check the rules that \\DeclareHookRule has set for it.',
  },
} as const satisfies MessageArea;
