// A limit that is reached in one command costs that command. It leaves too much half done to go on
// from, so the document is read again without it.
import type { Place } from '../../../messages/report.ts';
import type { ReadContext } from '../../context.ts';
import { LimitReached } from '../../tex/engine.ts';
import type { Source } from '../../tex/source.ts';
import type { Latex } from '../latex.ts';
import { ReadAgain } from '../read-again.ts';

/** Each takes its time, so a document with more of them is refused after all. */
const MOST_RUNAWAYS = 3;
/** TeX passes over this character, and in its place the rest of a line keeps its columns. */
const IGNORED = '\0';

const BEGINNING = /^\\begin *\{([^{}]+)\}/;

interface Runaway {
  limit: LimitReached;
  path: string;
  /** The command and all that it has read. The column of `end` is just past that. */
  start: Place;
  end: Place;
}

const runaways = new WeakMap<ReadContext, Runaway[]>();

/** The end of a `limit-reached` message, which says how much it costs. */
export function costOf(start: Place, end: Place): string {
  const count = end.line - start.line + 1;
  return count > 1 ? `; the ${count} lines from here on are left out` : '; the command is left out';
}

/** An environment whose beginning is left out has no use for its end. */
function blankEnd(lines: string[], name: string, from: Place): void {
  const ending = `\\end{${name}}`;
  for (let index = from.line - 1; index < lines.length; index++) {
    const line = lines[index] as string;
    const at = line.indexOf(ending, index < from.line ? from.column - ending.length - 1 : 0);
    if (at < 0) continue;
    lines[index] =
      line.slice(0, at).padEnd(at + ending.length, IGNORED) + line.slice(at + ending.length);
    return;
  }
}

/** A file's text without the commands that are known to run away. */
export function withoutRunaways(latex: Latex, path: string, text: string): string {
  const own = runaways.get(latex.context)?.filter((each) => each.path === path) ?? [];
  if (own.length === 0) return text;
  const lines = text.split('\n');
  for (const { start, end } of own) {
    const environment = BEGINNING.exec(lines[start.line - 1]?.slice(start.column - 1) ?? '')?.[1];
    if (environment) blankEnd(lines, environment, end);
    for (let number = start.line; number <= Math.min(end.line, lines.length); number++) {
      const line = lines[number - 1] as string;
      const from = number === start.line ? start.column - 1 : 0;
      const rest = number === end.line ? line.slice(end.column - 1) : '';
      lines[number - 1] = line.slice(0, from).padEnd(line.length - rest.length, IGNORED) + rest;
    }
  }
  return lines.join('\n');
}

function latestCommand(source: Source): Place | undefined {
  return source.wholeLine()[source.tokenColumn] === '\\' ? source.place : undefined;
}

/** Notes what to leave out. False if that cannot be told, or the document has had its chances. */
function noteRunaway(latex: Latex, limit: LimitReached): boolean {
  const { context, engine } = latex;
  const known = runaways.get(context) ?? [];
  const source = engine.input.realSource;
  // A cell of a table expands its first command before that is carried out.
  const start = engine.commandPlace ?? (source && latestCommand(source));
  if (!source || !start || start.file !== source.path) return false;
  // What runs away at the document's beginning or end is a hook's code, and stands elsewhere.
  if (/^\\(?:begin|end) *\{document\}/.test(source.wholeLine().slice(start.column - 1)))
    return false;
  if (known.length >= MOST_RUNAWAYS || context.shellEscape || engine.budget.isSpent) return false;
  const end = { line: source.lineNumber, column: source.endColumn };
  const path = source.path ?? latex.document.path;
  runaways.set(context, [...known, { limit, path, start, end }]);
  return true;
}

/** Reads a document, or its driver, to the end. */
export function runDocument(latex: Latex, source: Source): void {
  const { engine } = latex;
  engine.isolated(source, () => {
    try {
      engine.withSeparateAllowance(() => engine.runAbove(-1));
    } catch (error) {
      throw error instanceof LimitReached && noteRunaway(latex, error)
        ? new ReadAgain(latex)
        : error;
    }
  });
}

/** Tells of the runaways of earlier readings. Each leaves less time for the next. */
export function reportRunaways(latex: Latex): void {
  for (const { limit, start, end } of runaways.get(latex.context) ?? []) {
    const fields = { what: limit.message, macro: limit.macro, cost: costOf(start, end) };
    latex.deliver({ id: 'limit-reached', fields, place: start });
    latex.engine.budget.shorten();
  }
}
