// A table of tabularray, as text and styles, before any of it is typeset.
import { PLAIN_RULE } from '../../../tree/table-bars.ts';
import type { TableRule } from '../../../tree/types.ts';
import { Latex } from '../../latex/latex.ts';
import { differenceWithout, leaveOutKeys } from '../../latex/left-out.ts';
import { Settings, type Setting } from '../../latex/settings.ts';
import { MOST_COLUMNS } from '../../latex/tables/columns.ts';
import { nextNonSpace, readOptional } from '../../tex/arguments.ts';
import {
  Catcode,
  categoryOf,
  cs,
  END,
  isDefinable,
  nameOf,
  nesting,
  other,
  sourceText,
  splitTokens,
  trimSpaces,
  unbraced,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { cellStyle, groupsOf, ruleStyle, selected, type CellStyle } from './styles.ts';

export interface GridCell {
  text: Tokens;
  style: CellStyle;
  rowSpan: number;
  colSpan: number;
}

const RULE_COMMANDS = new Map([
  ['hline', PLAIN_RULE],
  ['cline', PLAIN_RULE],
  ['toprule', 0.8],
  ['bottomrule', 0.8],
  ['midrule', 0.5],
  ['cmidrule', 0.3],
]);

function splitCells(row: Tokens): Token[][] {
  const cells: Token[][] = [[]];
  let depth = 0;
  for (const token of row) {
    depth += nesting(token) + Number(token === cs('begin')) - Number(token === cs('end'));
    if (depth === 0 && categoryOf(token) === Catcode.alignment) cells.push([]);
    else cells.at(-1)?.push(token);
  }
  return cells;
}

export class Grid {
  readonly rows: GridCell[][] = [];
  readonly columns: CellStyle[] = [];
  /** The rules above each row and left of each column, and after the last. */
  readonly across: TableRule[][] = [];
  readonly down: TableRule[][] = [];
  /** For each place of a vertical rule, the rows that it runs beside. All when absent. */
  private readonly ruledRows: number[][] = [];
  /** What the body sets comes after what the keys do. */
  private readonly later: (() => void)[] = [];
  private readonly latex: Latex;

  constructor(latex: Latex, body: Tokens) {
    this.latex = latex;
    for (const row of splitTokens(body, cs('\\'))) {
      const index = this.rows.length;
      const cells = splitCells(row).map((text, column) => this.readCell(text, index, column));
      this.rows.push(cells);
    }
    const last = this.rows.at(-1);
    if (last?.length === 1 && last[0]?.text.length === 0) this.rows.pop();
    const count = this.rows.reduce((most, row) => Math.max(most, row.length), 0);
    for (let i = 0; i < count; i++) this.columns.push({});
    for (const row of this.rows)
      while (row.length < count) row.push({ text: [], style: {}, rowSpan: 1, colSpan: 1 });
  }

  /** Applies the table's keys, and then the commands in its cells. */
  style(settings: readonly Setting[]): void {
    for (const [key, value = []] of settings) this.setKey(key, value);
    for (const apply of this.later) apply();
  }

  isRuled(row: number, before: number): boolean {
    return this.ruledRows[before]?.includes(row) ?? true;
  }

  private setKey(key: string, value: Tokens): void {
    const { latex, rows, columns } = this;
    const [, name = key, first = '', second = ''] =
      /^([a-z]+?)s?(?: ?\{([^{}]*)\})?(?: ?\{([^{}]*)\})?$/.exec(key) ?? [];
    const groups = name === 'colspec' ? [] : groupsOf(latex, value);
    const [own, before] = [groups.at(-1), groups.at(-2)];
    if (name === 'colspec') this.readColumns(value);
    else if (name === 'row') this.setCells(first, '', cellStyle(latex, value));
    else if (name === 'cell') this.setCells(first, second, cellStyle(latex, own), before);
    else if (name === 'column')
      for (const i of selected(first, columns.length)) this.setColumn(i, cellStyle(latex, value));
    else if (name === 'hline') {
      for (const i of selected(first, rows.length + 1))
        this.addAcross(i, ruleStyle(latex, own), sourceText(before ?? []));
    } else if (name === 'vline') {
      const beside = selected(sourceText(before ?? []), rows.length);
      for (const i of selected(first, columns.length + 1)) {
        if (!this.down[i] || this.ruledRows[i])
          this.ruledRows[i] = [...(this.ruledRows[i] ?? []), ...beside];
        if (!this.down[i] || beside.length === rows.length)
          (this.down[i] ??= []).push(ruleStyle(latex, own));
      }
    } else
      leaveOutKeys(latex, 'tabularray', [key], {
        obeyed: 'width rowhead rowsep colsep stretch baseline t b m',
        words: 'rowfoot',
        others: 'look',
      });
  }

  private setColumn(index: number, { width, share, ...style }: CellStyle): void {
    const { align, verticalAlign } = style;
    const column = this.columns[index];
    if (column)
      Object.assign(
        column,
        width && { width },
        share && { share },
        align && { align },
        verticalAlign && { verticalAlign },
      );
    this.setCells('', String(index + 1), style);
  }

  private setCells(rows: string, columns: string, style: CellStyle, spans?: Tokens): void {
    const counts = Settings.of(this.latex, spans);
    const chosen = selected(columns, this.columns.length);
    for (const row of selected(rows, this.rows.length)) {
      for (const cell of chosen.map((column) => this.rows[row]?.[column] as GridCell)) {
        Object.assign(cell.style, style);
        cell.rowSpan = counts.number('r') ?? cell.rowSpan;
        cell.colSpan = counts.number('c') ?? cell.colSpan;
      }
    }
  }

  private addAcross(index: number, rule: TableRule, selector: string): void {
    const chosen = selected(selector, this.columns.length);
    const isWhole = chosen.length === this.columns.length;
    const starts = chosen.filter((i) => !chosen.includes(i - 1));
    const ends = chosen.filter((i) => !chosen.includes(i + 1));
    (this.across[index] ??= []).push(
      ...(isWhole ? [rule] : starts.map((from, i) => ({ ...rule, from, to: ends[i] }))),
    );
  }

  private readColumns(specification: Tokens): void {
    const { latex } = this;
    const { engine } = latex;
    let index = 0;
    engine.isolated(specification, () => {
      for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
        const letter = nameOf(token);
        if (letter === '*') {
          const [count, part] = latex.read(['number', 'tokens']);
          for (let i = 0; i < Math.min(count, MOST_COLUMNS); i++) engine.push(part);
        } else if (letter === '|')
          (this.down[index] ??= []).push(ruleStyle(latex, readOptional(engine)));
        else if ('<>'.includes(letter)) {
          const [, code] = latex.read(['optional', 'tokens']);
          this.setCells(
            '',
            String(letter === '>' ? index + 1 : index),
            letter === '>' ? { before: code } : { after: code },
          );
        } else if ('@!'.includes(letter)) {
          const [, code] = latex.read(['optional', 'tokens']);
          if (code.length > 0)
            latex.leaveOut(
              'what stands between the columns of tabularray',
              differenceWithout(latex, code),
            );
        } else {
          const width = 'pmbthf'.includes(letter) ? latex.read(['dimen'])[0] : undefined;
          const own = 'QX'.includes(letter)
            ? readOptional(engine)
            : [letter === 'p' ? other('t') : token];
          if (!/^[QXlcrjpmbthf]$/.test(letter)) latex.report('unknown-column-type', { letter });
          else
            this.setColumn(index, {
              width,
              ...(letter === 'X' && { share: 1 }),
              ...cellStyle(latex, own),
            });
          index++;
        }
      }
    });
  }

  /** Takes the commands for rules and styles off the start of a cell. */
  private readCell(tokens: Tokens, row: number, column: number): GridCell {
    const { engine } = this.latex;
    const text = engine.isolated(trimSpaces(tokens), () => {
      if (column === 0 && row > 0) readOptional(engine);
      let token = nextNonSpace(engine);
      while (isDefinable(token) && this.readCommand(nameOf(token), row, column))
        token = nextNonSpace(engine);
      const rest: Token[] = [];
      for (; token !== END; token = engine.next()) rest.push(token);
      return rest;
    });
    return { text: unbraced(text), style: {}, rowSpan: 1, colSpan: 1 };
  }

  private readCommand(name: string, row: number, column: number): boolean {
    const { latex, later } = this;
    const thickness = RULE_COMMANDS.get(name);
    if (thickness === undefined && !/^Set(?:Cell|Row|Column)$/.test(name)) return false;
    const [option] = latex.read(['optional']);
    if (thickness === undefined) {
      const [list] = latex.read(['tokens']);
      const [rows, columns] = [
        name === 'SetColumn' ? '' : row + 1,
        name === 'SetRow' ? '' : column + 1,
      ];
      later.push(() =>
        this.setCells(String(rows), String(columns), cellStyle(latex, list), option),
      );
      return true;
    }
    const selector = name.startsWith('c') ? latex.read(['string'])[0] : '';
    const rule = name.endsWith('line') ? ruleStyle(latex, option) : { thickness };
    later.push(() => this.addAcross(row, rule, selector));
    return true;
  }
}
