// KaTeX's own environments inside a formula, such as `aligned` and `cases`.
import { END, nameOf, other, SPACE } from '../../tex/tokens.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { trimInline } from '../build/reuse.ts';
import { calculateSkip, toPoints } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { parseColumns } from '../tables/columns.ts';
import { setCommandsAside } from '../tables/own-commands.ts';
import { BETWEEN_ROWS, defineRules, spacingOf } from './array-rules.ts';
import { addMath, beginFormula, endFormula } from './formula.ts';

/** A column's own code. With `isText`, its cells are text and not formulas. */
export interface CellForm {
  before?: Tokens;
  after?: Tokens;
  isText?: boolean;
}

const OWN_CELL = /^(?:multicolumn|hdotsfor|end)$/;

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
  ) {}

  /** Rules come before a row's first cell, and a spanning cell has no column's code. */
  begin(column: number): void {
    const { latex } = this;
    const { engine, tree } = latex;
    const { before = [], after = [], isText } = this.forms[(this.column = column)] ?? {};
    if (before.length + after.length === 0 && !isText) return;
    let token = engine.nextExpanded();
    for (; token === SPACE || BETWEEN_ROWS.test(nameOf(token)); token = engine.nextExpanded())
      if (token !== SPACE) engine.execute(token);
    if (token !== END) engine.back(token);
    if (OWN_CELL.test(nameOf(token))) return;
    const { depth } = engine.scope;
    engine.beginGroup('inner');
    const frame =
      isText &&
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
    const end = readRowEnd(latex, false);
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
  const cells = new Cells(latex, forms);
  takeTabs(latex, cells);
  setCommandsAside(latex, 'cr tabularnewline multicolumn hdotsfor');
  latex.defineMacros({ cr: '\\\\', tabularnewline: '\\\\' });
  defineRules(latex);
  latex.defineCommand('multicolumn', ['number', 'tokens', 'tokens'], (count, preamble, content) => {
    const [spec] = parseColumns(latex, preamble);
    addMath(latex, `\\multicolumn{${count}}{${spec?.column.align[0] ?? 'c'}}`);
    cells.pass(count);
    latex.push('{{', content, '}}');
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

/** The option that puts an environment's top or bottom row on the baseline. */
export function placed(position = ''): string {
  return position === 't' || position === 'b' ? `[${position}]` : '';
}
