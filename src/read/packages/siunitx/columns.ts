// The S column. The real package finds a cell's end by tricks that only TeX's own tables allow.
import type { Inline, TableColumn } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { readCell } from '../../latex/tables/cells.ts';
import { cellReaders, columnTypes } from '../../latex/tables/columns.ts';
import { Decimals } from '../../latex/tables/decimals.ts';
import { currentTable } from '../../latex/tables/tabular.ts';
import { braced, Catcode, categoryOf, cs, nameOf, sourceText } from '../../tex/tokens.ts';
import { nesting, other, SPACE, type Token, type Tokens } from '../../tex/tokens.ts';

const NUMBER_PARTS = /^(?:[-+.,()\deEdD<>= ]|pm|mp|approx|sim|le|ge|leq|geq|ll|gg)$/;

/** Cuts nodes in two before the first of this mark that a digit follows. */
function cut(nodes: readonly Inline[], mark: RegExp): [Inline[], Inline[]] | undefined {
  for (const [i, node] of nodes.entries()) {
    let halves: [Inline, Inline] | undefined;
    if (node.type === 'text' || node.type === 'inlineMath') {
      const at = node.value.search(mark);
      const [head, tail] = [node.value.slice(0, at), node.value.slice(at)];
      if (at >= 0 && head.split('{').length === head.split('}').length)
        halves = [
          { ...node, value: head },
          { ...node, value: tail },
        ];
    } else if (node.type === 'symbol') {
      const [at, shownAt] = [node.value.search(mark), node.shown.search(mark)];
      const rest: Inline = { type: 'text', value: node.shown.slice(shownAt) };
      if (at >= 0 && shownAt >= 0)
        halves = [
          { ...node, value: node.value.slice(0, at), shown: node.shown.slice(0, shownAt) },
          rest,
        ];
    } else if (node.type === 'box' || node.type === 'styled' || node.type === 'strong') {
      const inner = cut(node.children, mark);
      if (inner)
        halves = [
          { ...node, children: inner[0] },
          { ...node, children: inner[1] },
        ];
    }
    if (halves)
      return [
        [...nodes.slice(0, i), halves[0]],
        [halves[1], ...nodes.slice(i + 1)],
      ];
  }
  return undefined;
}

export function splitAtPoint(nodes: Inline[], hasFraction: boolean): [Inline[], Inline[]] {
  return (
    cut(nodes, /\{?\.\}?(?=\d|$)/) ??
    (hasFraction ? cut(nodes, /\{?,\}?(?=\d|$)/) : undefined) ??
    cut(nodes, /(?<=\d[\s{}]*)(?:\\times|\\cdot|[×·(])/) ?? [nodes, []]
  );
}

/** Sets a cell with `\num` round its number, which stands on its point. What is in braces, or in a formula, is text. */
function setCell(latex: Latex, options: Tokens, numbers: Decimals): void {
  const cell = readCell(latex, NUMBER_PARTS);
  let [depth, isInFormula] = [0, false];
  const isPart = cell.map((token) => {
    depth += nesting(token);
    if (categoryOf(token) === Catcode.mathShift) isInFormula = !isInFormula;
    return depth === 0 && !isInFormula && NUMBER_PARTS.test(nameOf(token));
  });
  const digit = cell.findIndex((token, i) => isPart[i] && /^\d$/.test(nameOf(token)));
  const isWord = (token: Token, i: number): boolean =>
    !isPart[i] && categoryOf(token) === Catcode.letter && !cell.slice(0, i).some(nesting);
  if (digit < 0 || cell.some(isWord))
    return latex.push(
      currentTable(latex).value?.isMath ? [cs('@cellmath'), ...cell, cs('@endcellmath')] : cell,
    );
  let start = isPart.lastIndexOf(false, digit) + 1;
  let end = [...isPart, false].indexOf(false, digit);
  // Parentheses after a digit hold an uncertainty, and those round the whole are text.
  const open = cell.lastIndexOf(other('('), digit);
  if (open >= start)
    [start, end] = [open + 1, Math.max(digit + 1, cell.lastIndexOf(other(')'), end))];
  const number = cell.slice(start, end).filter((token) => token !== SPACE);
  const call = [cs('num'), other('['), ...options, other(']'), ...braced(number)];
  const add = (): void => {
    const [whole, rest] = splitAtPoint(latex.inline(call), /[.,]/.test(sourceText(number)));
    numbers.add(whole, rest.concat(latex.inline(cell.slice(end))));
  };
  // What comes before the number may choose its type, or colour the cell.
  latex.push(cell.slice(0, start), [latex.action(add)]);
}

export function defineNumberColumn(latex: Latex): void {
  columnTypes(latex).set('S', () => {
    const [options = []] = latex.read(['optional']);
    const settings = Settings.of(latex, options);
    const align = settings.string('table-number-alignment');
    const column: TableColumn = { align: align === 'left' || align === 'right' ? align : 'center' };
    const [, before = 0, after = 0] =
      /(\d+)(?:\.(\d+))?/.exec(settings.string('table-format') ?? '') ?? [];
    const numbers = new Decimals(latex, Number(before), Number(after));
    cellReaders.set(column, () => setCell(latex, options, numbers));
    return column;
  });
}
