// TeX's own alignment, read as a table.
import type { Alignment } from '../../../tree/types.ts';
import { expectOpenBrace, takeKeyword } from '../../tex/arguments.ts';
import { readDimen, readSkip } from '../../tex/numbers.ts';
import { Catcode, categoryOf, cs, END, nesting, SPACE, type Token } from '../../tex/tokens.ts';
import { rowsAreLines } from '../boxes/items.ts';
import type { Latex } from '../latex.ts';
import type { ColumnSpec } from './columns.ts';
import { beginTable } from './tabular.ts';

/** Templates after `&&` repeat without end; this many columns are made ready. */
const REPEATED_COLUMNS = 40;
const FILLS = new Set(['hfil', 'hfill', 'hss'].map(cs));

function columnOf(template: Token[]): ColumnSpec {
  const slot = template.findIndex((token) => categoryOf(token) === Catcode.parameter);
  const [before, after] =
    slot < 0 ? [template, []] : [template.slice(0, slot), template.slice(slot + 1)];
  const [left, right] = [before, after].map((side) => side.some((token) => FILLS.has(token)));
  const align: Alignment = left ? (right ? 'center' : 'right') : 'left';
  const withoutFills = (side: Token[]): Token[] => side.filter((token) => !FILLS.has(token));
  return {
    column: { align, paddingLeft: 2, paddingRight: 2 },
    before: withoutFills(before),
    after: withoutFills(after),
  };
}

function readTemplates({ engine }: Latex): ColumnSpec[] {
  const specs: ColumnSpec[] = [];
  let template: Token[] = [];
  let repeatFrom: number | undefined;
  for (let depth = 0, token = engine.next(); token !== END; token = engine.next()) {
    const meaning = engine.meaningOf(token);
    const name = meaning?.kind === 'command' || meaning?.kind === 'register' ? meaning.name : '';
    const isLast = name === 'cr' || name === 'crcr';
    depth += nesting(token);
    if (name === 'tabskip') {
      takeKeyword(engine, '=');
      readSkip(engine);
    } else if (depth <= 0 && (isLast || categoryOf(engine.resolved(token)) === Catcode.alignment)) {
      if (template.length === 0 && !isLast) repeatFrom = specs.length;
      else specs.push(columnOf(template));
      template = [];
      if (isLast) break;
    } else if (token !== SPACE || template.length > 0) template.push(token);
  }
  const period = specs.slice(repeatFrom ?? specs.length);
  while (period.length > 0 && specs.length < REPEATED_COLUMNS) {
    for (const spec of period) specs.push({ ...spec, column: { ...spec.column } });
  }
  return specs;
}

export function beginAlignment(latex: Latex): void {
  const { engine, tree } = latex;
  if (takeKeyword(engine, 'to') || takeKeyword(engine, 'spread')) readDimen(engine);
  if (!expectOpenBrace(engine)) return;
  const specs = readTemplates(latex);
  tree.endParagraph();
  const group = engine.beginGroup('brace');
  const lineEnd = engine.meaningOf('\\');
  const table = beginTable(latex, specs);
  table.endsAtBrace = true;
  rowsAreLines.add(table.node);
  engine.define('\\', lineEnd);
  group.closed = () => {
    const { columns, children } = table.node;
    const widths = children.map((row) =>
      row.children.reduce((sum, cell) => sum + (cell.colSpan ?? 1), 0),
    );
    columns?.splice(widths.reduce((a, b) => Math.max(a, b), 1));
    tree.endParagraph();
  };
}
