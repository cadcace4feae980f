import { GuardTracker } from '../guards.ts';
import { splitLines } from '../scan.ts';
import { quoteWord } from './words.ts';

function escapeBrackets(code: string): string {
  return code.replace(/[[\]]/g, (bracket) => (bracket === '[' ? '[lb]' : '[rb]'));
}

/** Turns a `.ddt` file into doctools source: comments become the text, and code its examples. */
export function toDoctools(source: string): string {
  const tracker = new GuardTracker();
  const output: string[] = [];
  let inExample = false;
  function setExample(wanted: boolean): void {
    if (wanted !== inExample) output.push(wanted ? '[example_begin]' : '[example_end]');
    inExample = wanted;
  }
  for (const [index, text] of splitLines(source).entries()) {
    const { kind, guard } = tracker.read(text, index + 1);
    if (kind === 'code' && text === '\\endinput') break;
    if (kind === 'comment' || kind === 'metacomment') {
      setExample(false);
      output.push(text.slice(kind === 'comment' ? 1 : 2));
      continue;
    }
    // An empty line belongs to whatever surrounds it.
    if (text !== '') setExample(true);
    if (kind === 'fence') continue;
    const emphasis = guard ? `[emph ${quoteWord(text.slice(0, guard.length))}]` : '';
    output.push(emphasis + escapeBrackets(text.slice(guard?.length ?? 0)));
  }
  setExample(false);
  return output.map((line) => `${line}\n`).join('');
}
