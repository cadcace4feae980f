// pdfTeX's way to draw: graphics operators among the items of a box.
import type { Color, Matrix } from '../../../tree/types.ts';
import { readExpandedText, takeKeyword } from '../../tex/arguments.ts';
import { readInteger } from '../../tex/numbers.ts';
import { definePrimitive, defineQuantity } from '../../tex/primitives/declare.ts';
import { sourceText } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { addBox } from '../boxes/append.ts';
import { boxItem, itemOf, type Item, type TexBox } from '../boxes/items.ts';
import { appendToBox, isInBox, makeBox } from '../boxes/lists.ts';
import { takeBox } from '../boxes/registers.ts';
import type { Latex } from '../latex.ts';
import { BIG_POINT } from './resources.ts';

const NOT_CARRIED_OUT = /\/\S+ +(?:gs|sh|Do|scn|SCN)\b/;
/** Marked content, which paints nothing. */
const ONLY_MARKS = /^\s*(?:EMC|\/.*B[DM]C)\s*$/s;

const forms = perDocument((): (TexBox | undefined)[] => []);

export function literal(latex: Latex, operators: string): Item {
  return { kind: 'literal', operators, color: latex.style.color };
}

/** False where no box is open to take the operators. */
export function addLiteral(latex: Latex, operators: string): boolean {
  if (!isInBox(latex)) return false;
  const node = latex.tree.run?.pieces.at(-1)?.node;
  const last = node && itemOf.get(node);
  if (node && last?.kind === 'literal' && last.color === latex.style.color) {
    latex.engine.spend(operators.length);
    itemOf.set(node, literal(latex, `${last.operators} ${operators}`));
  } else appendToBox(latex, literal(latex, operators));
  return true;
}

/** A box with no size that shows another between two runs of operators. */
export function enclosed(latex: Latex, before: string, box: TexBox, after: string): TexBox {
  const items = [
    literal(latex, before),
    boxItem(makeBox(latex, { to: 0, align: 'left' }, [boxItem(box)])),
    literal(latex, after),
  ];
  return makeBox(latex, { given: { width: 0, height: 0, depth: 0 } }, items);
}

export function colorOperands(color: Color): string {
  return [1, 3, 5].map((at) => (parseInt(color.slice(at, at + 2), 16) / 255).toFixed(4)).join(' ');
}

export function matrixOperator([a, b, c, d, x, y]: Matrix): string {
  return `${[a, b, c, d, x / BIG_POINT, y / BIG_POINT].map((entry) => entry.toFixed(6)).join(' ')} cm`;
}

export function installLiterals(latex: Latex): void {
  const { engine } = latex;
  const text = (): string => sourceText(readExpandedText(engine));
  const add = (operators: string): void => {
    if (!addLiteral(latex, operators) && operators.trim() !== '')
      latex.leaveOut('\\pdfliteral outside a box', 'look');
  };
  definePrimitive(engine, 'pdfliteral', () => {
    if (!takeKeyword(engine, 'direct')) takeKeyword(engine, 'page');
    const operators = text();
    if (NOT_CARRIED_OUT.test(operators))
      latex.leaveOut('a \\pdfliteral that names a PDF object', 'look');
    if (!ONLY_MARKS.test(operators)) add(operators);
  });
  definePrimitive(engine, 'pdfsave', () => add('q'));
  definePrimitive(engine, 'pdfrestore', () => add('Q'));
  definePrimitive(engine, 'pdfsetmatrix', () => add(`${text()} 0 0 cm`));
  definePrimitive(engine, 'pdfxform', () => {
    for (const keyword of ['attr', 'resources']) if (takeKeyword(engine, keyword)) text();
    forms(latex).push(takeBox(latex, readInteger(engine)));
  });
  defineQuantity(engine, 'pdflastxform', () => ({ type: 'count', value: forms(latex).length }));
  definePrimitive(engine, 'pdfrefxform', () =>
    addBox(latex, forms(latex)[readInteger(engine) - 1]),
  );
}
