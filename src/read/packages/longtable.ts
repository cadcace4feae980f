import type { Alignment, Block, Inline, Table, TableRow, TableRule } from '../../tree/types.ts';
import { INCH } from '../../tree/layout.ts';
import { isMark } from '../../tree/walk.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { measurer } from '../latex/boxes/measure.ts';
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { addCaption } from '../latex/kernel/floats.ts';
import { Latex } from '../latex/latex.ts';
import { alignmentFor } from '../latex/position-letters.ts';
import { parseColumns } from '../latex/tables/columns.ts';
import { beginTable, currentTable } from '../latex/tables/tabular.ts';
import type { Skip } from '../tex/meanings.ts';
import type { Tokens } from '../tex/tokens.ts';
import { standBetweenRows } from './array.ts';

type Parts = ReadonlyMap<string, TableRow[]>;

/** Rows for further pages. Their labels and entries stand only once, in the rows of the first. */
export function repeated(rows: readonly TableRow[]): TableRow[] {
  const copies = structuredClone(rows) as TableRow[];
  for (const cell of copies.flatMap((row) => row.children)) {
    cell.children = (cell.children as Block[]).filter((child) => !isMark(child));
  }
  return copies;
}

/** Puts the first head and the last foot around the rows, and gives the captions above and below. */
function joinParts(table: Table, parts: Parts): [above: Block[], below: Block[]] {
  const [laterHead, foot] = [parts.get('endhead'), parts.get('endfoot')];
  const head = parts.get('endfirsthead') ?? laterHead ?? [];
  if (laterHead) for (const row of head.concat(laterHead)) row.head = true;
  const isPlain = (row: TableRow): boolean => row.children.length > 0 && !row.apart;
  if (laterHead && (laterHead !== head || !head.every(isPlain)))
    table.continuedHead = repeated(laterHead);
  if (foot?.length) table.continuedFoot = repeated(foot);
  const all = head.concat(table.children, parts.get('endlastfoot') ?? foot ?? []);
  const [start, end] = [all.findIndex(isPlain), all.findLastIndex(isPlain) + 1];
  const [above, below] = start < 0 ? [all, []] : [all.slice(0, start), all.slice(end)];
  table.children = all.slice(above.length, end);
  // A head or foot that is only rules gives them to the row beside it.
  const rulesOf = (rows: TableRow[]): TableRule[] =>
    rows.flatMap((row) => [...(row.rulesAbove ?? []), ...(row.rulesBelow ?? [])]);
  const [first, last] = [table.children[0], table.children.at(-1)];
  if (first && rulesOf(above).length > 0)
    first.rulesAbove = rulesOf(above).concat(first.rulesAbove ?? []);
  if (last && rulesOf(below).length > 0)
    last.rulesBelow = (last.rulesBelow ?? []).concat(rulesOf(below));
  const blocksOf = (rows: TableRow[]): Block[] =>
    rows.flatMap((row) => (row.children[0]?.children ?? []) as Block[]);
  return [blocksOf(above), blocksOf(below)];
}

/** Takes the last row out of the table, and leaves its columns as wide as that row needs. */
function keepWidths(latex: Latex, table: Table): void {
  let next = 0;
  for (const { children, colSpan = 1 } of table.children.pop()?.children ?? []) {
    const column = table.columns?.[next];
    next += colSpan;
    if (!column || colSpan > 1 || column.width !== undefined || column.flexible) continue;
    if (children.some(({ type }) => type === 'paragraph')) continue;
    const { width } = measurer(latex).line(
      children as Inline[],
      table.size ?? latex.normalStyle.size,
    );
    column.leastWidth = Math.max(column.leastWidth ?? 0, width);
  }
}

/** The caption package keeps to `\LTcapwidth` only if the document has changed it. */
function captionMargin(latex: Latex): number {
  const width = latex.length('LTcapwidth');
  if (latex.isDefined('captionsetup') && Math.abs(width - 4 * INCH) < 0.01) return 0;
  return Math.max((latex.length('columnwidth') - width) / 2, 0);
}

/** Where the skips at its sides put a table. */
function placementOf(latex: Latex): Alignment {
  const stretches = (name: string): boolean =>
    Boolean((latex.register(name).cell.value as Skip).stretchOrder);
  return stretches('LTleft') ? (stretches('LTright') ? 'center' : 'right') : 'left';
}

/** Below a caption, in lines. */
const CAPTION_GAP = 0.75;
const KEEP: Block = { type: 'pageBreak', kind: 'hint', cost: 10_000 };

/** Begins a table that may run over pages, and returns what ends it. */
export function beginLongTable(
  latex: Latex,
  position: string | undefined,
  preamble: Tokens,
  fields: Partial<Table> = {},
): () => void {
  const { tree } = latex;
  latex.run('\\par\\addvspace\\LTpre');
  stepForReference(latex, 'table');
  const around = tree.top;
  const placement = alignmentFor(position ?? '') ?? placementOf(latex);
  const indent =
    position || placement === 'center'
      ? 0
      : latex.length(placement === 'left' ? 'LTleft' : 'LTright');
  const table = beginTable(latex, parseColumns(latex, preamble), {
    placement,
    ...(indent !== 0 && { indent }),
    ...fields,
  });
  const parts = new Map<string, TableRow[]>();
  for (const part of words('endfirsthead endhead endfoot endlastfoot')) {
    latex.defineCommand(part, [], () => table.endPart(() => parts.set(part, table.takeRows())));
  }
  latex.defineCommand('kill', [], () => table.endPart(() => keepWidths(latex, table.node)));
  latex.defineCommand('newpage', [], () => void (table.row && (table.row.newPage = true)));
  latex.defineCommand(
    'pagebreak',
    ['optionalString'],
    (level = '4') => level === '4' && latex.run('\\newpage'),
  );
  latex.ignore('nopagebreak', ['optional']);
  latex.defineMacros({ caption: `\\multicolumn{${table.width}}{@{}c@{}}{}\\LT@caption` });
  return () => {
    table.end();
    const [above, below] = joinParts(table.node, parts);
    // The table's paragraph is still open, so these come before it.
    if (around.kind === 'blocks' && above.length > 0) around.children.push(...above, { ...KEEP });
    tree.endParagraph();
    for (const block of below.length > 0 ? [{ ...KEEP }, ...below] : []) tree.block(block);
    latex.run('\\addvspace\\LTpost');
  };
}

function bindLongtable(latex: Latex): void {
  latex.defineEnvironment('longtable', ['optionalString', 'tokens'], (position, preamble) =>
    beginLongTable(latex, position, preamble),
  );
  latex.defineEnvironment('longtable*', ['optionalString', 'tokens'], (position, preamble) => {
    const end = beginLongTable(latex, position, preamble);
    latex.run('\\addtocounter{table}{-1}');
    return end;
  });
  latex.defineCommand('LT@caption', ['star', 'optional', 'tokens'], (star, short, text) => {
    const row = currentTable(latex).value?.row;
    const gap = latex.length('baselineskip') * CAPTION_GAP;
    if (row) Object.assign(row, { apart: true, skip: gap });
    // The table has been counted, and every caption of it has that number.
    if (!star) latex.run('\\addtocounter{table}{-1}');
    const caption = addCaption(latex, star ? undefined : 'table', text, short);
    caption.design = {
      after: { size: gap },
      margin: captionMargin(latex),
      ...caption.design,
      before: { size: 0 },
    };
  });
  latex.defineLengths('LTleft LTright LTpre LTpost LTcapwidth');
  latex.run(
    '\\LTleft\\fill\\LTright\\fill\\LTpre\\bigskipamount\\LTpost\\bigskipamount\\LTcapwidth4in\\relax',
  );
  standBetweenRows(latex, 'newpage pagebreak nopagebreak');
  defineCounter(latex, 'LTchunksize');
  latex.ignore('setlongtables');
}

export const longtable: PackageEntry = {
  files: 'longtable.sty',
  state: 'bound',
  binding: bindLongtable,
  signs: { names: 'longtable', text: /\\begin\{longtable\}/ },
};
