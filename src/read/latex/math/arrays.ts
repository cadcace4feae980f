// Arrays and KaTeX's other environments inside a formula.
import type { Block, TableColumn } from '../../../tree/types.ts';
import { Catcode, categoryOf, cs, END, nameOf, other, SPACE } from '../../tex/tokens.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { trimInline } from '../build/reuse.ts';
import { calculateSkip, toPoints } from '../calc.ts';
import { restoreParagraphs } from '../kernel/paragraphs.ts';
import type { Latex } from '../latex.ts';
import { type ColumnSpec, parseColumns } from '../tables/columns.ts';
import { classifyInsert } from '../tables/inserts.ts';
import { BETWEEN_ROWS, defineRules, spacingOf, spellBars } from './array-rules.ts';
import { addMath, beginFormula, endFormula, mathSource } from './formula.ts';

/** A column's own code. With `isText`, its cells are text and not formulas. */
export interface CellForm {
  before?: Tokens;
  after?: Tokens;
  isText?: boolean;
  /** Its cells are paragraphs. */
  paragraphs?: Pick<TableColumn, 'width' | 'verticalAlign'>;
}

const OWN_CELL = /^(?:multicolumn|hdotsfor|end|endarray)$/;

const isMathShift = (token: number): boolean => categoryOf(token) === Catcode.mathShift;

/** Reads what follows `\\`. In amsmath's environments a bracket after a space starts the next row. */
export function readRowEnd(latex: Latex, skipsSpaces: boolean): string {
  const { engine } = latex;
  if (engine.peek() === other('*')) engine.next();
  const isGiven = skipsSpaces || engine.peek() === other('[');
  const [skip] = isGiven ? latex.read(['optionalOnLine']) : [];
  return `\\\\${skip ? `[${toPoints(calculateSkip(latex, skip).width)}pt]` : ' '}`;
}

/** Puts each column's code around its cells. */
class Cells {
  private column = 0;
  private close: (() => void) | undefined;

  constructor(
    private readonly latex: Latex,
    private readonly forms: readonly CellForm[],
    readonly isArray: boolean,
  ) {}

  /** Rules come before a row's first cell, and a spanning cell has no column's code. */
  begin(column: number): void {
    const { latex } = this;
    const { engine, tree } = latex;
    const {
      before = [],
      after = [],
      isText,
      paragraphs,
    } = this.forms[(this.column = column)] ?? {};
    if (before.length + after.length === 0 && !isText && !paragraphs) return;
    let token = engine.nextExpanded();
    for (; token === SPACE || BETWEEN_ROWS.test(nameOf(token)); token = engine.nextExpanded())
      if (token !== SPACE) engine.execute(token);
    if (token !== END) engine.back(token);
    if (OWN_CELL.test(nameOf(token))) return;
    const { depth } = engine.scope;
    engine.beginGroup('inner');
    const children: Block[] = [];
    if (paragraphs) {
      tree.inline({
        type: 'panel',
        width: paragraphs.width,
        baseline: paragraphs.verticalAlign,
        children,
      });
      restoreParagraphs(latex, paragraphs.width);
      takeTabs(latex, this);
    }
    const frame = paragraphs
      ? tree.openBlocks(children)
      : isText &&
        tree.openInline((nodes) => tree.inline({ type: 'box', children: trimInline(nodes) }));
    this.close = (): void => {
      latex.run(after);
      if (frame) tree.close(frame);
      engine.endGroupsTo(depth);
    };
    latex.push(before);
  }

  end(): void {
    const { close } = this;
    this.close = undefined;
    close?.();
  }

  next(): void {
    this.end();
    addMath(this.latex, '&');
    this.begin(this.column + 1);
  }

  pass(count: number): void {
    this.column += count - 1;
  }
}

function takeTabs(latex: Latex, cells: Cells): void {
  latex.engine.scope.set(latex.alignmentTab, () => cells.next());
  latex.defineCommand('\\', [], () => {
    const end = readRowEnd(latex, cells.isArray);
    cells.end();
    addMath(latex, end);
    cells.begin(0);
  });
}

/** Begins one of KaTeX's own environments inside a formula. Returns what ends it. */
export function beginMathEnvironment(
  latex: Latex,
  name: string,
  argument = '',
  forms: readonly CellForm[] = [],
): () => void {
  const isOutside = latex.tree.top.kind !== 'math';
  if (isOutside) beginFormula(latex, false);
  const spacing = spacingOf(latex, name);
  addMath(latex, `${spacing && `{${spacing}`}\\begin{${name}}${argument}`);
  const cells = new Cells(latex, forms, name === 'array');
  takeTabs(latex, cells);
  latex.defineMacros({ cr: '\\\\', tabularnewline: '\\\\' });
  defineRules(latex);
  latex.defineCommand('multicolumn', ['number', 'tokens', 'tokens'], (count, preamble, content) => {
    const [spec] = parseColumns(latex, preamble);
    const { before = [], after = [], isText } = spec ? formOf(spec) : {};
    addMath(latex, `\\multicolumn{${count}}{${spec?.column.align[0] ?? 'c'}}`);
    cells.pass(count);
    latex.push(isText ? '{\\mbox{' : '{{', before, content, after, '}}');
  });
  latex.defineCommand('hdotsfor', ['optional', 'number'], (_spacing, count) => {
    addMath(latex, `\\hdotsfor{${count}}`);
    cells.pass(count);
  });
  cells.begin(0);
  return () => {
    cells.end();
    addMath(latex, `\\end{${name}}${spacing && '}'}`);
    if (isOutside) endFormula(latex);
  };
}

/** A `$` before the cell and one after it leave the formula that the array is in. */
function formOf({ column, before, after }: ColumnSpec): CellForm {
  if (column.width !== undefined) return { before, after, paragraphs: column };
  if (before.filter(isMathShift).length % 2 === 0) return { before, after };
  const [start, end] = [before.findIndex(isMathShift), after.findLastIndex(isMathShift)];
  return {
    before: before.toSpliced(start, 1),
    after: after.filter((_, i) => i !== end),
    isText: true,
  };
}

/** Begins `array`, with the column types that the document has defined spelt out. */
export function beginArray(
  latex: Latex,
  preamble: Tokens,
  position = 'c',
  [left, right] = ['', ''],
): () => void {
  const inserts = new Map<TableColumn, string>();
  // What `@` and `!` insert is a formula here, unless it is a rule.
  const specs = parseColumns(latex, preamble, (sign) => {
    const [code] = latex.read(['tokens']);
    const isRule = code.includes(cs('vrule')) || code.includes(cs('vline'));
    const { bar } = isRule ? classifyInsert(latex, code) : {};
    if (bar) return { bar };
    const column: TableColumn = { align: 'center' };
    inserts.set(column, `${sign}{${mathSource(latex, code)}}`);
    return column;
  });
  const spelt = specs.map(
    ({ column }) =>
      spellBars(column, 'Left') +
      (inserts.get(column) ?? column.align[0]) +
      spellBars(column, 'Right'),
  );
  const forms = specs.filter(({ column }) => !inserts.has(column)).map(formOf);
  const argument = `${placed(position)}${left}{${spelt.join('')}}${right}`;
  return beginMathEnvironment(latex, 'array', argument, forms);
}

/** The option that puts an environment's top or bottom row on the baseline. */
export function placed(position = ''): string {
  return position === 't' || position === 'b' ? `[${position}]` : '';
}
