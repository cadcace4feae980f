// What follows from a missing package is told under that package's message, and not one by one.
import { withdrawMessages, type Message } from '../../../messages/report.ts';
import type { Latex } from '../latex.ts';

const MISSING = new Set(['unknown-package', 'unknown-class']);
const CONSEQUENCES = new Set(['unknown-command', 'unknown-environment']);
const MOST_NAMED = 30;

export function gatherConsequences({ context: { file } }: Latex): void {
  const messages = file.messages as Message[];
  const causes = messages.filter(({ ruleId }) => MISSING.has(ruleId ?? ''));
  const following = messages.filter(({ ruleId }) => CONSEQUENCES.has(ruleId ?? ''));
  const [first] = causes;
  if (!first || following.length === 0) return;
  const named = following.slice(0, MOST_NAMED).map((message) => {
    const where = message.file === first.file ? 'line ' : `${message.file}:`;
    return `${message.reason.split(' ')[0]} (${where}${message.line})`;
  });
  if (following.length > MOST_NAMED) named.push(`and ${following.length - MOST_NAMED} more`);
  const owner = causes.length > 1 ? 'this or another that is missing' : 'it';
  first.note += ` These are unknown, and may come from ${owner}; their text is kept: ${named.join(', ')}.`;
  withdrawMessages(file, CONSEQUENCES);
}
