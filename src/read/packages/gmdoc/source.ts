// gmdoc reads an ordinary .sty file: a line that starts with % is narration, and any other is code.
import type { SourceFile } from '../../context.ts';

export interface Stretch {
  /** The number of its first line. */
  start: number;
  lines: string[];
}

/** Environments of the narration whose lines are their own affair. */
const OPAQUE = /\\begin\s*\{(verbatim\*?|macrocode\*?|oldmc\*?)\}/;

const COMMAND_DEFINER = String.raw`(?:[egxp]?def|let|(?:new|renew|provide)command|Declare(?:Robust|Document|Text)?Command(?:Default)?|new(?:count|dimen|skip|toks|box|length|savebox|if|read|write))`;
const NAMED_KINDS = new Map([
  ['newenvironment', 'environment'],
  ['renewenvironment', 'environment'],
  ['newcounter', 'counter'],
  ['DeclareOption', 'option'],
]);

/** What a line of code defines, if it begins with a definition. */
export function definedIn(line: string): { kind: string; name: string } | undefined {
  const prefixes = String.raw`^\s?(?:\\(?:long|global|protected|outer)\s*)*\\`;
  const command = new RegExp(String.raw`${prefixes}${COMMAND_DEFINER}\*?\s*\{?(\\[a-zA-Z@]+)`).exec(
    line,
  );
  if (command?.[1]) return { kind: 'macro', name: command[1] };
  const [, definer = '', name] = /^\s?\\(\w+)\*?\{([^{}\\#]+)\}/.exec(line) ?? [];
  const kind = NAMED_KINDS.get(definer);
  return kind && name ? { kind, name } : undefined;
}

const openGroups = (text: string): number => text.split('{').length - text.split('}').length;

/** The file's text with each stretch of code replaced by `\gmd@code{N}`, every line at its number. */
export function partCode({ text }: SourceFile, stretches: Stretch[]): string {
  let open: Stretch | undefined;
  let until: string | undefined;
  let hasEnded = false;
  let unclosed = 0;
  const replaced = (line: string, index: number): string => {
    const isSkipped = until === '\\endskiplines';
    if (hasEnded) return '\x01';
    if (until !== undefined) {
      if (line.includes(until)) until = undefined;
      return isSkipped ? '\x01' : line;
    }
    // A comment that began after code, and has a group still open, runs on as part of that code.
    if (open && unclosed > 0 && /^\s*%/.test(line)) {
      unclosed += openGroups(line);
      open.lines.push(line);
      return '\x01';
    }
    if (/^\s*(?:%(?!<)|$)/.test(line)) {
      open = undefined;
      const name = OPAQUE.exec(line)?.[1];
      if (name && !line.includes(`\\end{${name}}`)) until = `\\end{${name}}`;
      if (!/^[\s%]*\\skiplines\b/.test(line)) return line;
      until = '\\endskiplines';
      return '\x01';
    }
    unclosed = openGroups(/(?<!\\)%.*/.exec(line)?.[0] ?? '');
    hasEnded = line.startsWith('\\endinput');
    const isFirst = !open || definedIn(line) !== undefined;
    if (!open || isFirst) stretches.push((open = { start: index + 1, lines: [] }));
    open.lines.push(line);
    return isFirst ? `\\csname gmd@code\\endcsname{${stretches.length - 1}}\x01` : '\x01';
  };
  return text.split('\n').map(replaced).join('\n');
}
