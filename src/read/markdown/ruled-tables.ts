// pandoc's simple and multiline tables, whose columns are marked by a rule of dashes. They are
// rewritten as pipe tables on the same lines, so that the rest of the file keeps its positions.
import type * as Mdast from 'mdast';
import { columnAfter } from '../../code/columns.ts';

const TAB_SIZE = 4;

/** Where a run of dashes or a word stands, as a terminal would show it. */
interface Extent {
  start: number;
  end: number;
}

interface Word extends Extent {
  text: string;
}

/** A table's lines, from `first` up to `end`. A row has one line or more. */
interface RuledTable {
  first: number;
  end: number;
  head: string[];
  rows: string[][];
}

const isBlank = (line = ''): boolean => line.trim() === '';
const isRule = (line = ''): boolean => /^[- ]+$/.test(line) && line.includes('--');
const isColumnRule = (line: string): boolean => isRule(line) && line.trim().includes(' ');
const isText = (line?: string): boolean => !isBlank(line) && !isRule(line);

/** A rule in code is none, and only the parser knows where code is. */
function thematicBreakLines(node: Mdast.Nodes, found = new Set<number>()): Set<number> {
  if (node.type === 'thematicBreak' && node.position) found.add(node.position.start.line - 1);
  if ('children' in node) for (const child of node.children) thematicBreakLines(child, found);
  return found;
}

function paragraphs(lines: readonly string[]): string[][] {
  const groups: string[][] = [[]];
  for (const line of lines) {
    if (isBlank(line)) groups.push([]);
    else groups.at(-1)?.push(line);
  }
  return groups.filter((group) => group.length > 0);
}

/** The table whose column rule is on line `at`. It starts no earlier than line `free`. */
function tableAt(lines: readonly string[], at: number, free: number): RuledTable | undefined {
  if (!isText(lines[at + 1])) return undefined;
  let top = at;
  while (top > free && isText(lines[top - 1]) && !lines[top - 1]?.startsWith('#')) top--;
  const head = lines.slice(top, at);
  const isFramed = head.length > 0 && top > free && isRule(lines[top - 1]);
  const isSimple = head.length > 0 && !isFramed;
  if (isSimple && head.length > 1) return undefined;
  let end = at + 1;
  while (end < lines.length && (isSimple ? isText(lines[end]) : !isRule(lines[end]))) end++;
  const isClosed = isRule(lines[end]) && isBlank(lines[end + 1]);
  if (!isSimple && !isClosed) return undefined;
  const body = lines.slice(at + 1, end);
  const isMultiline = isFramed || body.some(isBlank);
  const rows = isMultiline ? paragraphs(body) : body.map((line) => [line]);
  return { first: isFramed ? top - 1 : top, end: isClosed ? end + 1 : end, head, rows };
}

function wordsOf(line: string): Word[] {
  let end = 0;
  return Array.from(line.trimEnd().matchAll(/([ \t]*)([^ \t]+)/g), ([, space = '', text = '']) => {
    const start = columnAfter(space, end, TAB_SIZE);
    end = columnAfter(text, start, TAB_SIZE);
    return { text, start, end };
  });
}

/** The words of each cell. A word belongs to the column in which it starts. */
function cellsOf(row: readonly string[], columns: readonly Extent[]): Word[][] {
  const cells: Word[][] = [[]];
  for (const line of row) {
    let column = 0;
    for (const word of wordsOf(line)) {
      while ((columns[column + 1]?.start ?? Infinity) <= word.start) column++;
      while (cells.length <= column) cells.push([]);
      cells[column]?.push(word);
    }
  }
  return cells;
}

/** A column is aligned at the side where its first text meets the end of its dashes. */
function delimiter({ start, end }: Extent, words: Word[] = []): string {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last || first.start <= start) return '---';
  return last.end < end ? ':-:' : '--:';
}

function pipeTable({ head, rows }: RuledTable, rule: string): string[] {
  const columns = wordsOf(rule);
  const texts = (row: readonly string[]): string[] =>
    cellsOf(row, columns).map((words) =>
      words
        .map(({ text }) => text)
        .join(' ')
        .replace(/\\?\|/g, '\\|'),
    );
  const titles = texts(head);
  const model = cellsOf([head[0] ?? rows[0]?.[0] ?? ''], columns);
  const indent = ' '.repeat(rule.indexOf('-'));
  return [
    columns.map((_, i) => titles[i] ?? ''),
    columns.map((column, i) => delimiter(column, model[i])),
    ...rows.map(texts),
  ].map((cells) => `${indent}| ${cells.join(' | ')} |`);
}

/** The source with its ruled tables as pipe tables. `parse` is called only if there may be one. */
export function withPipeTables(source: string, parse: (source: string) => Mdast.Root): string {
  const lines = source.split('\n');
  if (!lines.some(isColumnRule)) return source;
  let free = 0;
  for (const at of thematicBreakLines(parse(source))) {
    const rule = lines[at] ?? '';
    const table = at >= free && isColumnRule(rule) ? tableAt(lines, at, free) : undefined;
    // Text to the left of the rule is the marker of a list item or of a definition.
    if (!table?.head.every((line) => isBlank(line.slice(0, rule.indexOf('-'))))) continue;
    const written = pipeTable(table, rule);
    for (let i = table.first; i < table.end; i++) lines[i] = written[i - table.first] ?? '';
    free = table.end;
  }
  return lines.join('\n');
}
