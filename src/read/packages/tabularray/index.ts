import { plainText } from '../../../tree/plain-text.ts';
import type {
  Alignment,
  Caption,
  Inline,
  Points,
  Table,
  TableCell,
  TableColumn,
  TableRow,
  TableRule,
} from '../../../tree/types.ts';
import { words, type PackageEntry } from '../../latex/binding.ts';
import { defineCounter, setCounter } from '../../latex/kernel/counters.ts';
import { addCaption } from '../../latex/kernel/floats.ts';
import { readEnvironmentBody } from '../../latex/kernel/open-environments.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { findFile } from '../../latex/kernel/find-file.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { isLoaded, loadPackage } from '../../latex/kernel/packages.ts';
import { restoreParagraphs } from '../../latex/kernel/paragraphs.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import { keyValues } from '../../latex/key-values.ts';
import { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { fillCell } from '../../latex/tables/cells.ts';
import { addBar } from '../../latex/tables/rule-style.ts';
import { Cell } from '../../tex/cells.ts';
import { braced, cs, sourceText, SPACE, type Tokens } from '../../tex/tokens.ts';
import { forReuse } from '../../latex/build/reuse.ts';
import { repeated } from '../longtable.ts';
import { Grid, type GridCell } from './grid.ts';
import type { CellStyle } from './styles.ts';
import { installTemplates, isEmptied, template, useTheme } from './templates.ts';

/** The space above and below the text of each row. */
const ROW_SEP: Points = 2;

function columnOf(
  { align = 'left', verticalAlign, width, share }: CellStyle,
  padding: Points | undefined,
): TableColumn {
  return {
    align,
    ...(verticalAlign && { verticalAlign }),
    ...(width ? { width } : share && { flexible: true, share }),
    ...(padding !== undefined && { paddingLeft: padding, paddingRight: padding }),
  };
}

function typesetCell(
  latex: Latex,
  { text, style }: GridCell,
  column: TableColumn,
  table: Table,
): TableCell {
  const { align = column.align, verticalAlign = column.verticalAlign, background, color } = style;
  const cell: TableCell = { type: 'tableCell', ...(background && { background }), children: [] };
  if (align !== column.align || verticalAlign !== column.verticalAlign)
    cell.column = { ...column, align, verticalAlign };
  const whole = [...(style.before ?? []), ...text, ...(style.after ?? [])];
  const body = style.isMath ? [cs('ensuremath'), ...braced(whole)] : whole;
  const code = [
    ...(style.font ?? []),
    ...(style.command ? [...style.command, ...braced(body)] : body),
  ];
  const blocks = latex.blocks(code, () => {
    restoreParagraphs(latex, column.width ?? latex.length('linewidth'));
    if (color) latex.setStyle({ color });
  });
  fillCell(cell, blocks, column, table);
  return cell;
}

/** The rules above a row, less those that would cross a cell from the row before. */
function aroundSpans(rules: readonly TableRule[], isCovered: readonly boolean[]): TableRule[] {
  if (!isCovered.includes(true)) return [...rules];
  return rules.flatMap(({ from = 0, to = isCovered.length - 1, ...rule }) =>
    [...isCovered.keys()]
      .filter((i) => i >= from && i <= to && !isCovered[i])
      .map((i) => ({ ...rule, from: i, to: i })),
  );
}

/** Takes a cell's vertical rules away at a side where they do not run beside its row. */
function dropBars(cell: TableCell, column: TableColumn, isRuled: (edge: number) => boolean): void {
  (['Left', 'Right'] as const).forEach((side, edge) => {
    if (column[`rules${side}`] && !isRuled(edge))
      cell.column = {
        ...(cell.column ?? column),
        [`rules${side}`]: undefined,
        [`bars${side}`]: undefined,
      };
  });
}

function fillRows(latex: Latex, grid: Grid, table: Table, columns: TableColumn[]): void {
  /** For each column, the cell that reaches into it from above, and the first row that is free. */
  const reaching: { cell: TableCell; until: number }[] = [];
  grid.rows.forEach((cells, index) => {
    const row: TableRow = { type: 'tableRow', children: [] };
    const rules = aroundSpans(
      grid.across[index] ?? [],
      columns.map((_, i) => (reaching[i]?.until ?? 0) > index),
    );
    if (rules.length > 0) row.rulesAbove = rules;
    for (let at = 0; at < cells.length; at += row.children.at(-1)?.colSpan ?? 1) {
      const [given, above] = [cells[at] as GridCell, reaching[at]];
      if (above && above.until > index) {
        row.children.push({ ...above.cell, rowSpan: undefined, children: [] });
        continue;
      }
      const colSpan = Math.max(1, Math.min(Math.floor(given.colSpan), cells.length - at));
      const rowSpan = Math.min(Math.floor(given.rowSpan), grid.rows.length - index);
      const { rulesRight, barsRight } = columns[at + colSpan - 1] as TableColumn;
      const own = columns[at] as TableColumn;
      const column =
        colSpan > 1
          ? { ...own, width: undefined, flexible: undefined, rulesRight, barsRight }
          : own;
      const counts = {
        rownum: index + 1,
        colnum: at + 1,
        rowcount: grid.rows.length,
        colcount: cells.length,
      };
      for (const [name, value] of Object.entries(counts)) setCounter(latex, name, value);
      const cell = typesetCell(latex, given, column, table);
      if (colSpan > 1) Object.assign(cell, { colSpan, column: cell.column ?? column });
      dropBars(cell, column, (edge) => grid.isRuled(index, at + edge * colSpan));
      if (rowSpan > 1) cell.rowSpan = rowSpan;
      for (let i = at; i < at + colSpan; i++) reaching[i] = { cell, until: index + rowSpan };
      row.children.push(cell);
    }
    table.children.push(row);
  });
  const [last, below] = [table.children.at(-1), grid.across[grid.rows.length]];
  if (last && below) last.rulesBelow = below;
}

/** The body, in which each macro that the key `expand` names has been expanded once. */
function readBody(latex: Latex, outer: Settings): Tokens {
  const macros = ['expand', 'expand+'].flatMap((key) => outer.tokens(key) ?? []);
  return macros.reduce<Tokens>(
    (body, macro) =>
      body.flatMap((token, i) => {
        if (token === macro) return expansionOf(latex, macro);
        return token === cs('tl_use:N') && body[i + 1] === macro ? [] : [token];
      }),
    readEnvironmentBody(latex),
  );
}

function addTable(latex: Latex, outer: Settings, list: readonly Setting[]): Table {
  const settings = new Settings(latex, list);
  const grid = new Grid(latex, readBody(latex, outer));
  grid.style(list);
  const columns = grid.columns.map((style) => columnOf(style, settings.length('colsep')));
  grid.down.forEach((rules, i) => {
    const column = columns[Math.max(i - 1, 0)];
    for (const { thickness, ...look } of column ? rules : []) {
      addBar(latex, column as TableColumn, i === 0 ? 'Left' : 'Right', {
        width: thickness,
        ...look,
      });
    }
  });
  const table: Table = {
    type: 'table',
    columns,
    rowPadding: settings.length('rowsep') ?? ROW_SEP,
    children: [],
  };
  if (columns.some(({ flexible }) => flexible))
    table.width = settings.length('width') ?? latex.length('linewidth');
  if (settings.number('stretch')) table.rowStretch = settings.number('stretch');
  if (latex.style.size !== latex.normalStyle.size) table.size = latex.style.size;
  fillRows(latex, grid, table, columns);
  for (const row of table.children.slice(0, settings.number('rowhead') ?? 0)) row.head = true;
  latex.tree.inline(table);
  return table;
}

/** What a long table says at the foot of a page that it leaves, and at the head of the next. */
function addContinuations(latex: Latex, table: Table, caption: Caption | undefined): void {
  const line = (align: Alignment, children: Inline[]): TableRow => ({
    type: 'tableRow',
    apart: true,
    children: [{ type: 'tableCell', colSpan: table.columns?.length, column: { align }, children }],
  });
  if (!isEmptied(latex, 'contfoot contfoot-text firstfoot middlefoot'))
    table.continuedFoot = [
      {
        ...line('center', latex.inline(template('contfoot-text'))),
        rulesAbove: table.children.at(-1)?.rulesBelow,
      },
    ];
  if (!caption || isEmptied(latex, 'capcont middlehead lasthead')) return;
  const label: Inline = {
    type: 'text',
    value: caption.label ? caption.label + (caption.design?.separator ?? ': ') : '',
  };
  const text = [
    label,
    ...forReuse(caption.children),
    ...latex.inline([SPACE, ...template('conthead-text')]),
  ];
  table.continuedHead = [
    line('center', text),
    ...repeated(table.children.filter(({ head }) => head)),
  ];
}

/** A long or tall table: its caption above, and its notes and remarks below. */
function addCaptioned(
  latex: Latex,
  outer: Settings,
  inner: readonly Setting[],
  isLong: boolean,
): void {
  const label = outer.string('label');
  latex.run('\\par\\addvspace\\medskipamount');
  useTheme(latex, outer.string('theme'));
  const isNumbered = label !== 'none';
  const caption =
    (isNumbered || outer.has('caption')) && !isEmptied(latex, 'caption firsthead')
      ? addCaption(
          latex,
          isNumbered ? 'table' : undefined,
          outer.tokens('caption') ?? [],
          outer.tokens('entry'),
        )
      : undefined;
  if (caption?.label) {
    caption.label = plainText(latex.inline(template('caption-tag')));
    const separator = plainText(latex.inline(template('caption-sep')));
    if (separator !== ':') caption.design = { ...caption.design, separator: `${separator} ` };
  }
  if (label && label !== 'none') addLabel(latex, label);
  latex.engine.grouped(() => {
    latex.run('\\centering');
    const table = addTable(latex, outer, inner);
    if (isLong) addContinuations(latex, table, caption);
    latex.run('\\par');
  });
  for (const [key, text = []] of outer.values) {
    const [, kind, mark] = /^(note|remark) ?\{(.*)\}$/.exec(key) ?? [];
    if (kind)
      latex.run(
        kind === 'note' ? `\\noindent\\TblrNote{${mark}}~` : `\\noindent\\textit{${mark}}: `,
        text,
        '\\par',
      );
    else
      leaveOutKeys(latex, 'tabularray', [key], {
        obeyed: 'theme caption label entry long tall expand expand+',
        words: 'evaluate',
        others: 'look',
      });
  }
  latex.run('\\addvspace\\medskipamount');
}

function bindTabularray(latex: Latex): void {
  onHook(latex, 'begindocument/before', () => {
    if (isLoaded(latex, 'xcolor.sty') && findFile(latex, 'ninecolors.sty'))
      loadPackage(latex, 'ninecolors');
  });
  const defaults = new Cell<ReadonlyMap<string, readonly Setting[]>>(new Map());
  const defineTable = (name: string): void =>
    latex.defineEnvironment(name, ['optional', 'tokens'], (outerList, innerList) => {
      const withDefaults = (side: string, given: Setting[]): Setting[] => [
        ...(defaults.value.get(`${side} ${name}`) ?? []),
        ...given,
      ];
      const hasKeys = keyValues(innerList).some(
        ({ key, value }) => value ?? /^[hv]lines$/.test(key),
      );
      const inner = withDefaults(
        'Inner',
        hasKeys && !/^[^=]*\[/.test(sourceText(innerList))
          ? parseSettings(latex, innerList)
          : [['colspec', innerList]],
      );
      const outer = new Settings(latex, withDefaults('Outer', parseSettings(latex, outerList)));
      if (/^(?:long|tall)/.test(name) || outer.has('long') || outer.has('tall'))
        addCaptioned(latex, outer, inner, name.startsWith('long') || outer.has('long'));
      else addTable(latex, outer, inner);
    });
  loadPackage(latex, 'color');
  for (const name of words('tblr longtblr talltblr booktabs longtabs talltabs')) defineTable(name);
  latex.defineCommand('NewTblrEnviron', ['string'], defineTable);
  for (const side of ['Inner', 'Outer']) {
    latex.defineCommand(`SetTblr${side}`, ['optionalString', 'tokens'], (names = 'tblr', list) => {
      const all = new Map(defaults.value);
      for (const key of splitOptions(names).map((name) => `${side} ${name}`))
        all.set(key, [...(all.get(key) ?? []), ...parseSettings(latex, list)]);
      latex.engine.scope.set(defaults, all);
    });
  }
  latex.alias('SetTblrDefault', 'SetTblrInner');
  latex.defineMacros({ 'TblrNote#1': '\\textsuperscript{#1}' });
  latex.defineCommand('fakeverb', ['tokens'], (text) =>
    latex.tree.inline({ type: 'inlineCode', value: sourceText(text) }),
  );
  latex.defineCommand('UseTblrLibrary', ['string'], (names) => {
    for (const name of splitOptions(names))
      if (/^(?:amsmath|booktabs|diagbox|siunitx|varwidth)$/.test(name)) loadPackage(latex, name);
  });
  installTemplates(latex);
  for (const name of words('rownum colnum rowcount colcount')) defineCounter(latex, name);
}

export const tabularray: PackageEntry = {
  files: 'tabularray.sty',
  state: 'bound',
  binding: bindTabularray,
  leavesOut:
    'Of the templates, only those that give the words of captions and continuations are obeyed.',
};
