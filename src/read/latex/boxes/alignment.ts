// `\halign` and `\valign` with boxes for their cells, as drawings and packages need them. A template's second
// part is read when the `&` or `\cr` is carried out.
import type { ReadContext } from '../../context.ts';
import { expectOpenBrace, skipEquals } from '../../tex/arguments.ts';
import type { Skip } from '../../tex/meanings.ts';
import { POINT, readSkip } from '../../tex/numbers.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { Cell } from '../../tex/scope.ts';
import {
  Catcode,
  categoryOf,
  END,
  nesting,
  SPACE,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Frame } from '../build/builder.ts';
import type { Latex } from '../latex.ts';
import { ReadAgain } from '../read-again.ts';
import { currentTable } from '../tables/tabular.ts';
import { addBox, addToColumn, addToLine } from './append.ts';
import { boxItem, type BoxShape, type Item, type TexBox } from './items.ts';
import { isInBox, lineSpacing, makeBox, openBox } from './lists.ts';
import { extentOf } from './pack.ts';
import { beginBox, readSize } from './read-box.ts';

interface Template {
  before: Token[];
  after: Token[];
  /** The glue that follows the column. */
  skip: Skip;
}

interface AlignedCell {
  box: TexBox;
  first: number;
  last: number;
}

/** While this is set, an alignment in a vertical box is made of boxes and is no table. */
export const alignsBoxes = perDocument(() => new Cell(false));

/** Ends a vertical box, which then has no depth. */
const FLOOR: Item = { kind: 'kern', width: 0 };

const MOST_COLUMNS = 256;

const alwaysBoxes = new WeakSet<ReadContext>();

/** A place is remembered. If that is in an `\halign`, something will be drawn on it, so it must not reflow. */
export function keepAlignmentsAsBoxes(latex: Latex): void {
  const { context } = latex;
  if (!currentTable(latex).value?.endsAtBrace || alwaysBoxes.has(context) || context.shellEscape)
    return;
  alwaysBoxes.add(context);
  throw new ReadAgain(latex);
}

function nameOfMeaning({ engine }: Latex, token: Token): string {
  const meaning = engine.meaningOf(token);
  return meaning?.kind === 'command' || meaning?.kind === 'register' ? meaning.name : '';
}

/** What LaTeX's `\hline` and `\cline` come to in TeX's own terms. */
function ruleCode(latex: Latex, name: string): string {
  const rule = '\\hrule height\\arrayrulewidth';
  if (name === 'hline') return `\\noalign{${rule}}`;
  const [from = 1, to = from] = latex
    .read(['string'])[0]
    .split('-')
    .map((column) => Math.min(Number(column) || 1, MOST_COLUMNS));
  const cells = `${'\\omit&'.repeat(Math.max(from - 1, 0))}\\multispan{${to - from + 1}}`;
  return `${cells}\\leaders${rule}\\hfill\\cr\\noalign{\\vskip-\\arrayrulewidth}`;
}

class BoxAlignment {
  private readonly templates: Template[] = [];
  private repeatFrom: number | undefined;
  private readonly firstSkip: Skip;
  private readonly rows: (AlignedCell[] | TexBox)[] = [];
  private row: AlignedCell[] = [];
  private column = 0;
  private cell: { frame: Frame; depth: number; isOmitted: boolean } | undefined;

  constructor(
    private readonly latex: Latex,
    private readonly size: Pick<BoxShape, 'to' | 'spread'>,
    /** For `\valign`, whose rows are columns, and whose widths are heights. */
    private readonly isTurned = false,
  ) {
    this.firstSkip = latex.engine.registers.named('skip', 'tabskip').cell.value as Skip;
  }

  begin(): void {
    const { latex } = this;
    const { engine } = latex;
    engine.beginGroup('brace').closed = () => this.finish();
    this.readTemplates();
    engine.scope.set(latex.alignmentTab, () => this.endCell('column'));
    for (const name of ['cr', 'crcr']) definePrimitive(engine, name, () => this.endCell('row'));
    definePrimitive(engine, 'span', () => this.endCell('span'));
    this.afterRow();
  }

  private readTemplates(): void {
    const { latex, templates } = this;
    const { engine } = latex;
    let template: Template = { before: [], after: [], skip: this.firstSkip };
    let part = template.before;
    for (let depth = 0, token = engine.next(); token !== END; token = engine.next()) {
      const name = nameOfMeaning(latex, token);
      const category = categoryOf(engine.resolved(token));
      const isLast = name === 'cr' || name === 'crcr';
      depth += nesting(token);
      if (name === 'span') {
        const next = engine.next();
        if (!engine.expandOnce(next)) engine.back(next);
      } else if (name === 'tabskip') {
        skipEquals(engine);
        template.skip = readSkip(engine);
      } else if (category === Catcode.parameter && part === template.before) part = template.after;
      else if (depth <= 0 && (isLast || category === Catcode.alignment)) {
        if (part === template.before && !isLast) this.repeatFrom = templates.length;
        else templates.push(template);
        if (isLast) return;
        template = { before: [], after: [], skip: template.skip };
        part = template.before;
      } else if (token !== SPACE || part.length > 0 || part === template.after) part.push(token);
    }
  }

  private templateAt(column: number): Template | undefined {
    const { templates, repeatFrom = templates.length - 1 } = this;
    if (column < templates.length) return templates[column];
    return templates[repeatFrom + ((column - repeatFrom) % (templates.length - repeatFrom))];
  }

  /** Expands what follows, as far as it is not protected, and gives the first token that is left. */
  private peek(): Token {
    const { engine } = this.latex;
    for (;;) {
      const token = engine.next();
      const meaning = engine.meaningOf(token);
      if (engine.resolved(token) === SPACE) continue;
      if (engine.suppressed || (meaning?.kind === 'macro' && meaning.protected)) return token;
      if (!engine.expandOnce(token)) return token;
    }
  }

  private afterRow(): void {
    this.latex.push(this.latex.engine.registers.named('toks', 'everycr').cell.value as Tokens);
    this.startRow();
  }

  private startRow(): void {
    const { latex } = this;
    const { engine } = latex;
    let token = this.peek();
    while (nameOfMeaning(latex, token) === 'crcr') token = this.peek();
    if (/^[hc]line$/.test(nameOfMeaning(latex, token))) {
      latex.push(ruleCode(latex, nameOfMeaning(latex, token)));
      token = this.peek();
    }
    if (nameOfMeaning(latex, token) === 'noalign' && expectOpenBrace(engine)) {
      return beginBox(latex, { isVertical: !this.isTurned }, (box) => {
        this.rows.push(box);
        this.startRow();
      });
    }
    engine.back(token);
    if (token === END || categoryOf(engine.resolved(token)) === Catcode.endGroup) return;
    this.rows.push((this.row = []));
    this.column = 0;
    this.startCell();
  }

  private startCell(): void {
    const { latex, row, column: first } = this;
    const { depth } = latex.engine.scope;
    const group = latex.engine.beginGroup('brace');
    const frame = openBox(latex, { isVertical: this.isTurned }, (box) =>
      row.push({ box, first, last: this.column }),
    );
    group.closing = () => latex.tree.close(frame);
    this.cell = { frame, depth, isOmitted: false };
    this.startTemplate();
  }

  private startTemplate(): void {
    const { latex, cell } = this;
    const token = this.peek();
    if (nameOfMeaning(latex, token) === 'multispan') {
      const more = Math.min(Math.max(latex.read(['number'])[0] - 1, 0), MOST_COLUMNS);
      latex.push(`\\omit${'\\span\\omit'.repeat(more)}`);
      return this.startTemplate();
    }
    if (!cell || (cell.isOmitted = nameOfMeaning(latex, token) === 'omit')) return;
    latex.push(this.templateAt(this.column)?.before ?? [], token === END ? [] : [token]);
  }

  private endCell(next: 'column' | 'row' | 'span'): void {
    const { latex, cell } = this;
    if (!cell) return;
    const goOn = latex.action(() => {
      if (next === 'span') {
        this.column++;
        return this.startTemplate();
      }
      latex.engine.endGroupsTo(cell.depth + 1);
      latex.engine.endGroup();
      this.cell = undefined;
      this.column++;
      return next === 'row' ? this.afterRow() : this.startCell();
    });
    latex.push(cell.isOmitted ? [] : (this.templateAt(this.column)?.after ?? []), [goOn]);
  }

  private glueAfter(column: number): Skip {
    return this.templateAt(column)?.skip ?? this.firstSkip;
  }

  private spanned(widths: readonly number[], first: number, end: number): number {
    let width = 0;
    for (let i = first; i < end; i++) width += (widths[i] ?? 0) + this.glueAfter(i).width / POINT;
    return width;
  }

  /** A cell that spans columns widens the last of them. */
  private widths(): number[] {
    const cells = this.rows.flatMap((row) => (Array.isArray(row) ? row : []));
    const widths: number[] = [];
    for (const { box, first, last } of cells.sort((a, b) => a.last - b.last)) {
      const { width, height, depth } = extentOf(this.latex, box);
      const needed = (this.isTurned ? height + depth : width) - this.spanned(widths, first, last);
      widths[last] = Math.max(widths[last] ?? -Infinity, needed);
    }
    return Array.from(widths, (width) => width ?? 0);
  }

  private rowBox(cells: readonly AlignedCell[], widths: readonly number[]): TexBox {
    const { latex } = this;
    const extents = cells.map(({ box }) => extentOf(latex, box));
    // Rules in a cell run the height of its row.
    const [height, depth] = (['height', 'depth'] as const).map((side) =>
      extents.reduce((most, extent) => Math.max(most, extent[side]), 0),
    );
    const strut: Item = { kind: 'rule', width: 0, height, depth, style: latex.style };
    const items: Item[] = [{ kind: 'glue', skip: this.firstSkip }];
    for (const { box, first, last } of cells) {
      const to = this.spanned(widths, first, last) + (widths[last] ?? 0);
      items.push(
        boxItem(
          this.isTurned
            ? makeBox(latex, { to, isVertical: true }, [...box.items, FLOOR], box.style)
            : makeBox(latex, { to }, [strut, ...box.items], box.style),
        ),
      );
      items.push({ kind: 'glue', skip: this.glueAfter(last) });
    }
    for (let i = (cells.at(-1)?.last ?? -1) + 1; i < widths.length; i++)
      items.push(
        { kind: 'kern', width: widths[i] ?? 0 },
        { kind: 'glue', skip: this.glueAfter(i) },
      );
    return makeBox(latex, { ...this.size, isVertical: this.isTurned }, items);
  }

  private finish(): void {
    const widths = this.widths();
    const { latex } = this;
    const spacing = lineSpacing(latex);
    const items = this.rows.flatMap((row) =>
      Array.isArray(row) ? { ...boxItem(this.rowBox(row, widths)), spacing } : row.items,
    );
    if (this.isTurned) for (const item of items) addToLine(latex, item);
    else if (isInBox(latex) && latex.tree.vertical)
      for (const item of items) addToColumn(latex, item);
    else addBox(latex, makeBox(latex, { isVertical: true, baseline: 'top' }, items));
  }
}

/** Signs stacked in a formula, or rows that touch. A table's padding and struts would pull them apart. */
function isClosePacked(latex: Latex): boolean {
  return isInBox(latex) && (latex.tree.isBelowFormula || lineSpacing(latex).baselineSkip <= 0);
}

/** False, with nothing read, where an alignment is a table. */
export function beginBoxAlignment(latex: Latex): boolean {
  const isAlways = alwaysBoxes.has(latex.context);
  if (!isAlways && !alignsBoxes(latex).value && !isClosePacked(latex)) return false;
  latex.tree.endParagraph();
  if (!isAlways && !(isInBox(latex) && latex.tree.vertical)) return false;
  const size = readSize(latex);
  if (expectOpenBrace(latex.engine)) new BoxAlignment(latex, size).begin();
  return true;
}

export function beginColumnAlignment(latex: Latex): void {
  latex.tree.startParagraph();
  const size = readSize(latex);
  if (expectOpenBrace(latex.engine)) new BoxAlignment(latex, size, true).begin();
}
