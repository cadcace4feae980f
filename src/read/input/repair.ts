// Undoes what mail and web pages do to a document. Lines are blanked, never removed, so that
// messages keep the file's own line numbers.
import type { VFile } from 'vfile';
import { refuse, report, type Place } from '../../messages/report.ts';
import { isLiterate, type InputKind } from './kind.ts';
import { headerLength } from './mail.ts';

const PREAMBLE = /^\s*\\document(class|style)\b/;
const COMMENTED_START =
  /^([ \t]?%{1,4})([ \t]*)\\(document(class|style)\b|begin\{(document|manpage)\})/;
const FEWEST_NUMBERED_LINES = 3;
/** No one types a document of this many characters on a single line. */
const JOINED_LENGTH = 1000;

function lineStart(index: number): Place {
  return { line: index + 1, column: 1 };
}

function isBlank(line: string): boolean {
  return !/\S/.test(line);
}

function skipMail(lines: string[], kind: InputKind, file: VFile): number {
  let end = headerLength(lines);
  if (end === 0) return 0;
  // The sender's covering note goes too, where it is plain that the document comes later.
  if (kind === 'latex' && lines.some((line) => PREAMBLE.test(line) || COMMENTED_START.test(line))) {
    end = lines.findIndex((line, i) => i >= end && /^\s*[\\%]/.test(line));
  }
  while (end < lines.length && isBlank(lines[end] as string)) end++;
  report(file, 'mail-headers', { lines: end });
  lines.fill('', 0, end);
  lines.forEach((line, i) => {
    if (line.startsWith('>From ')) lines[i] = line.slice(1);
  });
  return end;
}

/** A code viewer's gutter, copied with the text, lands above it. */
function skipNumberColumn(lines: string[], file: VFile): number {
  const start = lines.findIndex((line) => !isBlank(line));
  let count = 0;
  while (lines[start + count]?.trim() === String(count + 1)) count++;
  const end = start + count + (lines[start + count]?.trim() === '|' ? 1 : 0);
  if (count < FEWEST_NUMBERED_LINES || lines.slice(end).every(isBlank)) return 0;
  report(file, 'pasted-line-numbers', { first: 1, last: count });
  lines.fill('', 0, end);
  const last = lines.findLastIndex((line) => !isBlank(line));
  if (lines[last]?.trim() === '|') lines[last] = '';
  return end;
}

/** Numbers beside the text, as `cat -n` and `grep -n` put them. */
function stripNumberMargin(lines: string[], file: VFile): void {
  const margin = /^[ \t]{0,8}(\d{1,7})(?:\t|[:.|] ?| \| ?| |$)/;
  let first: number | undefined;
  let count = 0;
  for (const line of lines) {
    if (isBlank(line)) continue;
    const number = Number(margin.exec(line)?.[1]);
    first ??= number;
    if (number !== first + count++) return;
  }
  if (first === undefined || count < FEWEST_NUMBERED_LINES) return;
  if (!lines.some((line) => /\\(document(class|style)|begin\{)/.test(line))) return;
  report(file, 'pasted-line-numbers', { first, last: first + count - 1 });
  lines.forEach((line, i) => (lines[i] = line.replace(margin, '')));
}

function uncomment(lines: string[], literate: boolean, file: VFile): void {
  if (!lines.every((line) => /^\s*(%|$)/.test(line))) return;
  const start = lines.findIndex((line) => COMMENTED_START.test(line));
  if (start < 0) return;
  // A .dtx may be all comments by design; only a commented guard shows a second layer.
  if (literate && !lines.some((line) => /^% ?%<\*/.test(line))) return;
  const [, marks = '', space = ''] = COMMENTED_START.exec(lines[start] as string) ?? [];
  const prefix = marks + space.slice(0, 1);
  for (let i = literate ? 0 : start; i < lines.length; i++) {
    const line = lines[i] as string;
    if (line.startsWith(prefix)) lines[i] = line.slice(prefix.length);
    else if (line.trimEnd() === marks) lines[i] = '';
  }
  report(file, 'commented-out', {}, lineStart(start));
}

const ON_JOINED_LINE =
  /\\begin\{(verbatim\*?|lstlisting|cprog)\}|\\verb\*?([^a-z*])|\\(url|href)\{|\\.|%/g;

/** With no line end to stop at, a comment is made to stop at once, or in the preamble at a command. */
function defuseComments(line: string): string {
  const body = line.indexOf('\\begin{document}');
  const end = line.lastIndexOf('\\end{document}');
  const pattern = new RegExp(ON_JOINED_LINE);
  let kept = '';
  let from = 0;
  for (let match; (match = pattern.exec(line)) && match.index < end;) {
    const [found, environment, delimiter, address] = match;
    const closer = environment ? `\\end{${environment}}` : address ? '}' : delimiter;
    if (closer) {
      const close = line.indexOf(closer, pattern.lastIndex);
      if (close < 0) break;
      pattern.lastIndex = close + closer.length;
    } else if (found === '%') {
      kept += line.slice(from, match.index);
      from = match.index < body ? line.indexOf('\\', match.index) : match.index + 1;
      pattern.lastIndex = from;
    }
  }
  return kept + line.slice(from);
}

function mendJoinedLine(lines: string[], literate: boolean, file: VFile): void {
  const index = lines.findIndex((line) => !isBlank(line));
  if (index < 0 || index !== lines.findLastIndex((line) => !isBlank(line))) return;
  const line = lines[index] as string;
  const commented = /% ?\\begin\{(document|manpage|macrocode)\}/.test(line);
  if (/^\s*%/.test(line) && (commented || (literate && line.includes('\\')))) {
    refuse(file, 'joined-comments', {}, lineStart(index));
  }
  const mended = defuseComments(line);
  if (mended !== line || (line.length > JOINED_LENGTH && line.includes(' \\begin{document} '))) {
    report(file, 'joined-lines', {}, lineStart(index));
    lines[index] = mended;
  }
}

/** `%<*name>` survives a trip through HTML, since no tag starts with a star; `%</name>` does not. */
export function diagnoseGuards(lines: readonly string[], file: VFile): void {
  if (lines.some((line) => line.startsWith('%</'))) return;
  const opens = (line: string): boolean => line.startsWith('%<*');
  const count = lines.filter(opens).length;
  if (count < 2) return;
  const first = lines.findIndex(opens);
  const guard = (lines[first] as string).slice(3).split('>', 1)[0] as string;
  report(file, 'guards-stripped', { count, guard }, lineStart(first));
}

/** A web page keeps runs of spaces as no-break spaces, and LaTeX then finds no end to the code. */
function restoreSpaces(lines: string[], file: VFile): void {
  const first = lines.findIndex((line) =>
    /^%[ \u00a0]{1,8}\\end\{/.exec(line)?.[0].includes('\u00a0'),
  );
  if (first < 0) return;
  report(file, 'no-break-spaces', {}, lineStart(first));
  for (const [i, line] of lines.entries()) lines[i] = line.replaceAll('\u00a0', ' ');
}

/** The document as its author wrote it, as far as that can be told. */
export function repair(text: string, kind: InputKind, file: VFile): string {
  if (kind === 'json') return text;
  const lines = text.split('\n');
  const mail = skipMail(lines, kind, file);
  const skipped = Math.max(mail, skipNumberColumn(lines, file));
  // A listing numbers the program's own lines.
  if (kind === 'source') return lines.slice(skipped).join('\n');
  if (kind === 'latex') {
    stripNumberMargin(lines, file);
    const literate = isLiterate(file.path, text);
    mendJoinedLine(lines, literate, file);
    uncomment(lines, literate, file);
    if (literate) restoreSpaces(lines, file);
    if (literate) diagnoseGuards(lines, file);
  }
  return lines.join('\n');
}

/** An included file may have come by mail as well. */
export function withoutMailHeaders(text: string): string {
  if (!/^[A-Za-z]/.test(text)) return text;
  const lines = text.split('\n');
  return lines.fill('', 0, headerLength(lines)).join('\n');
}
