// What follows from a missing package is told under that package's message, and not one by one.
import type { VFile } from 'vfile';
import { withdraw, type Message } from './report.ts';

const MISSING = new Set(['unknown-package', 'unknown-class', 'lua-not-run']);
/** Messages about a name that such a package may have defined, and what the name stands for. */
const KINDS = new Map([
  ['unknown-command', ''],
  ['unknown-environment', ''],
  ['unknown-color', 'the colour '],
  ['unknown-counter', 'the counter '],
  ['unknown-page-style', 'the page style '],
  ['unknown-column-type', 'the column type '],
]);
/** A name that is near a known one is a slip if it comes once, and a package's if it comes often. */
const SLIPS = new Set(['misspelt-command', 'misspelt-environment', 'misspelt-in-formula']);
const MOST_SLIPS = 2;
const UNKNOWN_IN_FORMULA = /Undefined control sequence: (\\\S+)$/;
const MOST_NAMED = 30;

const gathered = new WeakMap<Message, { hint: string; names: string[] }>();

function unknownName({ ruleId = '', reason, subject, count }: Message): string | undefined {
  if (ruleId === 'unset-formula') return UNKNOWN_IN_FORMULA.exec(reason)?.[1];
  if (SLIPS.has(ruleId) && count > MOST_SLIPS) return /^\\\S+/.exec(reason)?.[0] ?? subject;
  const kind = KINDS.get(ruleId);
  return kind === undefined ? undefined : kind + (subject ?? reason.split(' ')[0]);
}

/** May be called again, for the messages that later stages add. */
export function gatherConsequences(file: VFile): void {
  const messages = file.messages as Message[];
  const causes = messages.filter(({ ruleId }) => MISSING.has(ruleId ?? ''));
  const [first] = causes;
  const following = first ? messages.filter(unknownName) : [];
  if (!first || following.length === 0) return;
  const { hint, names } = gathered.get(first) ?? { hint: first.note ?? '', names: [] };
  gathered.set(first, { hint, names });
  for (const message of following) {
    const where = message.file === first.file ? 'line ' : `${message.file}:`;
    names.push(`${unknownName(message)} (${where}${message.line})`);
  }
  const named = names.slice(0, MOST_NAMED);
  if (names.length > MOST_NAMED) named.push(`and ${names.length - MOST_NAMED} more`);
  const owner = causes.length > 1 ? 'this or another that is missing' : 'it';
  first.note = `${hint} These are unknown, and may come from ${owner}; their text is kept: ${named.join(', ')}.`;
  withdraw(file, (message) => unknownName(message) !== undefined);
}
