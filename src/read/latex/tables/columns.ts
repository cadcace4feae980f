import type { Alignment, Points, TableColumn } from '../../../tree/types.ts';
import { nextNonSpace, readArgument } from '../../tex/arguments.ts';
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
import type { Latex } from '../latex.ts';

/** A column, and the code that goes before and after the text of each of its cells. */
export interface ColumnSpec {
  column: TableColumn;
  before: Token[];
  after: Token[];
}

/** Column letters that packages add. Each reads its arguments and gives a column, or other tokens. */
export const columnTypes = perDocument(() => new Map<string, () => TableColumn | Tokens>());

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
const STANDARD_PADDING: Points = 6;
const MOST_COLUMNS = 1000;

function readColumn(latex: Latex, token: Token): TableColumn | Tokens {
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

/** Text between columns, like the colon of `l@{: }l`, stands under that of the row above. */
function isTextAtEdge({ align, width }: TableColumn, insert: Tokens): boolean {
  const printed = sourceText(insert).replace(/\\(?:[hv]space\*?\{[^}]*\}|[a-z]+|.)/gi, '');
  return align === 'left' && width === undefined && /^[\s~$]*[-=:|*/]/.test(printed);
}

/** Reads a table's preamble, such as `|l|p{3cm}@{}`. */
export function parseColumns(latex: Latex, preamble: Tokens): ColumnSpec[] {
  const { engine } = latex;
  const specs: ColumnSpec[] = [];
  const padding = latex.length('tabcolsep');
  let next = { rules: 0, before: [] as Token[], tight: false };
  const addColumn = (column: TableColumn): void => {
    if (padding !== STANDARD_PADDING) column.paddingLeft = column.paddingRight = padding;
    if (next.tight) column.paddingLeft = 0;
    if (next.rules) column.rulesLeft = next.rules;
    if (specs.push({ column, before: next.before, after: [] }) > MOST_COLUMNS) {
      engine.exceed('the table has too many columns');
    }
    next = { rules: 0, before: [], tight: false };
  };
  engine.isolated(preamble, () => {
    for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
      const letter = nameOf(token);
      const last = specs.at(-1);
      if (letter === '|') {
        if (last) last.column.rulesRight = (last.column.rulesRight ?? 0) + 1;
        else next.rules++;
      } else if (letter === '>') next.before = [...readArgument(engine), ...next.before];
      else if (letter === '<') last?.after.unshift(...readArgument(engine));
      else if (letter === '@' || letter === '!') {
        const insert = readArgument(engine);
        if (last && isTextAtEdge(last.column, insert)) last.after.push(cs('hfill'));
        (last?.after ?? next.before).push(...insert);
        next.tight = letter === '@';
        if (last && next.tight) last.column.paddingRight = 0;
      } else {
        const result = readColumn(latex, token);
        if ('align' in result) addColumn(result);
        else engine.push(result);
      }
    }
  });
  return specs;
}
