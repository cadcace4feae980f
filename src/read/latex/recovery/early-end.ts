// Reading may end before the document does, and then the status must say so.
import type { Source } from '../../tex/source.ts';
import type { Latex } from '../latex.ts';

const ENDING = /^[^%\n]*\\end *\{document\}/;
/** After an early end that its author meant, a driver has at most its indexes left. */
const HOLDS_TEXT =
  /\\(?:input|include|subfile|DocIn(?:put|clude)|chapter|(?:sub)*section)\b|^\s*[\p{L}\d][^\\]{20}/u;

/** Reports the lines of the document's own file that were never typeset, if they hold text. */
export function reportUnread(latex: Latex, source: Source): void {
  if (!latex.engine.finished) return;
  const lines = source.text.split('\n');
  const rest = lines.slice(source.lineNumber);
  const count = rest.findIndex((line) => ENDING.test(line));
  // What follows the document's own end is not meant to be read.
  const isOwnEnd = /\\(?:end *\{document\}|stop\b|bye\b|endbatchfile)/.test(
    lines[source.lineNumber - 1] ?? '',
  );
  if (count < 0 || isOwnEnd || latex.phase !== 'document') return;
  const holdsText = rest
    .slice(0, count)
    .some((line) => HOLDS_TEXT.test(line.replace(/(?<!\\)%.*/, '')));
  if (holdsText) latex.deliver({ id: 'text-not-read', fields: { count }, place: source.place });
}
