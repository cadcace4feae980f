// The S column. The real package finds a cell's end by tricks that only TeX's own tables allow.
import type { Latex } from '../../latex/latex.ts';
import { columnTypes } from '../../latex/tables/columns.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, Catcode, categoryOf, cs, END, isDefinable, nameOf } from '../../tex/tokens.ts';
import { nesting, other, SPACE, type Token, type Tokens } from '../../tex/tokens.ts';

const CELL_ENDS = /^(?:\\|tabularnewline|cr|crcr|end|end[a-z]*tab[a-z]*|endhead|endfirsthead)$/;
const NUMBER_PARTS = /^(?:[-+.,()\deEdD<>= ]|pm|mp|approx|sim|le|ge|leq|geq|ll|gg)$/;

/** The rest of a cell, with macros outside braces expanded. */
function readCell({ engine }: Latex): Token[] {
  const tokens: Token[] = [];
  for (let depth = 0; ;) {
    const token = engine.next();
    const meaning = depth === 0 ? engine.meaningOf(token) : undefined;
    const endsCell =
      categoryOf(token) === Catcode.alignment ||
      (isDefinable(token) && CELL_ENDS.test(nameOf(token)));
    if (token === END || (depth === 0 && (endsCell || nesting(token) < 0))) {
      engine.back(token);
      return tokens;
    }
    const expands =
      meaning?.kind === 'expandable' || (meaning?.kind === 'macro' && !meaning.protected);
    if (expands && !NUMBER_PARTS.test(nameOf(token))) engine.expandOnce(token);
    else {
      depth += nesting(token);
      tokens.push(token);
    }
  }
}

/** The cell with `\num` round its number. What is in braces, or in a formula, is text. */
function withNumber(cell: Tokens, options: Tokens): Tokens {
  let [depth, isInFormula] = [0, false];
  const isPart = cell.map((token) => {
    depth += nesting(token);
    if (categoryOf(token) === Catcode.mathShift) isInFormula = !isInFormula;
    return depth === 0 && !isInFormula && NUMBER_PARTS.test(nameOf(token));
  });
  const digit = cell.findIndex((token, i) => isPart[i] && /^\d$/.test(nameOf(token)));
  const isWord = (token: Token, i: number): boolean =>
    !isPart[i] && categoryOf(token) === Catcode.letter && !cell.slice(0, i).some(nesting);
  if (digit < 0 || cell.some(isWord)) return cell;
  let start = isPart.lastIndexOf(false, digit) + 1;
  let end = [...isPart, false].indexOf(false, digit);
  // Parentheses after a digit hold an uncertainty, and those round the whole are text.
  const open = cell.lastIndexOf(other('('), digit);
  if (open >= start)
    [start, end] = [open + 1, Math.max(digit + 1, cell.lastIndexOf(other(')'), end))];
  const number = cell.slice(start, end).filter((token) => token !== SPACE);
  const call = [cs('num'), other('['), ...options, other(']'), ...braced(number)];
  return [...cell.slice(0, start), ...call, ...cell.slice(end)];
}

export function defineNumberColumn(latex: Latex): void {
  latex.defineCommand('siunitx@cell', ['tokens'], (options) =>
    latex.push(withNumber(readCell(latex), options)),
  );
  columnTypes(latex).set('S', () => {
    const [options = []] = latex.read(['optional']);
    return [
      ...tokenize('>'),
      ...braced([cs('siunitx@cell'), ...braced(options)]),
      ...tokenize('r'),
    ];
  });
}
