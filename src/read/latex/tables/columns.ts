import { CELL_PADDING } from '../../../tree/table-bars.ts';
import type { Alignment, Points, TableBar, TableColumn } from '../../../tree/types.ts';
import { nextNonSpace, readArgument } from '../../tex/arguments.ts';
import type { Skip } from '../../tex/meanings.ts';
import {
  cs,
  END,
  isDefinable,
  nameOf,
  sourceText,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { calculateSkip, toPoints } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { addBar } from './rule-style.ts';
import { classifyInsert, withoutColumnSep } from './inserts.ts';

/** A column, and the code that goes before and after the text of each of its cells. */
export interface ColumnSpec {
  column: TableColumn;
  before: Token[];
  after: Token[];
  /** Text that stands before the first column, or after any, in a narrow column of its own. */
  lead?: Between;
  trail?: Between;
}

export interface Between {
  column: TableColumn;
  code: Tokens;
}

/** For columns that read the text of their cells themselves. */
export const cellReaders = new WeakMap<TableColumn, () => void>();

export type ColumnPart = TableColumn | { bars: TableBar[] } | Tokens;

/** Column letters that packages add. Each reads its arguments and gives a column, a rule or other tokens. */
export const columnTypes = perDocument(() => new Map<string, () => ColumnPart>());

const ALIGNMENTS = new Map<string, Alignment>([
  ['l', 'left'],
  ['c', 'center'],
  ['r', 'right'],
]);
const PARAGRAPHS = new Map<string, TableColumn['verticalAlign']>([
  ['p', 'top'],
  ['m', 'middle'],
  ['b', 'bottom'],
]);
export const MOST_COLUMNS = 1000;

function readColumn(latex: Latex, token: Token): ColumnPart {
  const { engine } = latex;
  const letter = nameOf(token);
  const custom = columnTypes(latex).get(letter);
  if (custom) return custom();
  if (isDefinable(token) && engine.expandOnce(token)) return [];
  const align = ALIGNMENTS.get(letter);
  if (align) return { align };
  const verticalAlign = PARAGRAPHS.get(letter);
  if (verticalAlign) return { align: 'left', verticalAlign, width: latex.read(['dimen'])[0] };
  if (letter === '*') {
    const [count, part] = latex.read(['number', 'tokens']);
    for (let i = 0; i < Math.min(count, MOST_COLUMNS + 1); i++) engine.push(part);
    return [];
  }
  if (letter === '{' || letter === '}' || letter === 'relax') return [];
  latex.report('unknown-column-type', { letter });
  return { align: 'left' };
}

/** `>{\hsize=.5\hsize}X` takes a smaller part of the width. */
function takeShare(column: TableColumn, before: Tokens): void {
  const share = column.flexible && /\\hsize\W*?(\d*\.?\d+) ?\\hsize/.exec(sourceText(before))?.[1];
  if (share) column.share = Number(share);
}

/** A preamble as it is read. What follows a column belongs to that column, as in TeX. */
class Preamble {
  readonly specs: ColumnSpec[] = [];
  before: Token[] = [];
  /** What stands before the first column. */
  private readonly opening: TableColumn = { align: 'left' };
  private lead: Between | undefined;
  /** The padding of the next column, and whether the last thing read was a column. */
  private padding: Points;
  private followsColumn = false;
  private extra: Skip | undefined;
  private comingExtra: Skip | undefined;
  private readonly latex: Latex;
  private readonly standard: Points;
  private readonly isMath: boolean;

  constructor(latex: Latex, isMath: boolean) {
    this.latex = latex;
    this.isMath = isMath;
    this.padding = this.standard = latex.length(isMath ? 'arraycolsep' : 'tabcolsep');
  }

  addColumn(column: TableColumn): void {
    const { latex, lead, extra, before, standard } = this;
    const left = this.padding + toPoints(extra?.width ?? 0);
    if (left !== CELL_PADDING) column.paddingLeft ??= left;
    if (standard !== CELL_PADDING) column.paddingRight ??= standard;
    if (extra?.stretchOrder) column.spreads = true;
    takeShare(column, before);
    const isFirst = this.specs.length === 0;
    if (isFirst)
      Object.assign(lead?.column ?? column, {
        ...this.opening,
        align: (lead?.column ?? column).align,
      });
    if (
      this.specs.push({ column, before, after: [], ...(isFirst && lead && { lead }) }) >
      MOST_COLUMNS
    ) {
      latex.engine.exceed('the table has too many columns');
    }
    [this.before, this.padding, this.followsColumn] = [[], standard, true];
    this.extra = this.comingExtra;
  }

  addBar(bar?: TableBar): void {
    const last = this.specs.at(-1);
    const owner = last ? (last.trail ?? last).column : this.lead?.column;
    addBar(this.latex, owner ?? this.opening, owner ? 'Right' : 'Left', bar);
    [this.padding, this.followsColumn] = [this.standard, false];
  }

  /** `@` takes away the padding beside it, and `!` does not. */
  addInsert(given: Tokens, keepsPadding: boolean): void {
    const { latex } = this;
    const last = this.specs.at(-1);
    const [code, sep] = withoutColumnSep(latex, given);
    const { text, space, bar } = classifyInsert(latex, code, this.isMath);
    const standard = keepsPadding ? this.standard : 0;
    if (sep) this.comingExtra = calculateSkip(latex, sep);
    if (sep && last) this.extra = this.comingExtra;
    const isBeside = last !== undefined && this.followsColumn;
    if (isBeside && (space !== 0 || !keepsPadding))
      last.column.paddingRight = standard + (bar ? space / 2 : space);
    if (bar) this.addBar(bar);
    if (text) {
      const column: TableColumn = { align: 'left', between: true, paddingLeft: 0, paddingRight: 0 };
      const between = last
        ? (last.trail ??= { column, code: [] })
        : (this.lead ??= { column, code: [] });
      between.code = between.code.concat(text);
    }
    [this.padding, this.followsColumn] = [
      standard + (bar ? space / 2 : isBeside ? 0 : space),
      false,
    ];
  }
}

/** Reads a table's preamble, such as `|l|p{3cm}@{}`. In an array's, cells and inserts are formulas. */
export function parseColumns(latex: Latex, tokens: Tokens, isMath = false): ColumnSpec[] {
  const { engine } = latex;
  const preamble = new Preamble(latex, isMath);
  engine.isolated(tokens, () => {
    for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
      const letter = nameOf(token);
      const isInsert = letter === '@' || letter === '!';
      if (letter === '|' && !columnTypes(latex).has('|')) preamble.addBar();
      else if (letter === '>') preamble.before = [...readArgument(engine), ...preamble.before];
      else if (letter === '<') preamble.specs.at(-1)?.after.unshift(...readArgument(engine));
      else if (isInsert) preamble.addInsert(readArgument(engine), letter === '!');
      else {
        const result = readColumn(latex, token);
        if ('align' in result) preamble.addColumn(result);
        else if ('bars' in result) for (const bar of result.bars) preamble.addBar(bar);
        else engine.push(result);
      }
    }
  });
  for (const { column, before, after } of isMath ? preamble.specs : []) {
    if (column.verticalAlign || cellReaders.has(column)) continue;
    before.unshift(cs('@cellmath'));
    after.push(cs('@endcellmath'));
  }
  return preamble.specs;
}
