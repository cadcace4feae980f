// pgf's system layer in the graphics operators that a box may hold.
import type { Points } from '../../../tree/types.ts';
import { addLiteral } from '../../latex/drawing/literals.ts';
import { BIG_POINT } from '../../latex/drawing/resources.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { POINT, readDimen } from '../../tex/numbers.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { cs, isDefinable, sourceText, stringTokens, type Tokens } from '../../tex/tokens.ts';

const PROTOCOL = 'pgfsysprotocol@currentprotocol';

/** False where no box is open to take them. pgf may be recording operators, to use them again. */
export function emit(latex: Latex, operators: string): boolean {
  const waiting = expansionOf(latex, PROTOCOL);
  if (latex.flag('pgfsysprotocol@buffered')) {
    latex.engine.spend(waiting.length);
    latex.setMacro(PROTOCOL, waiting.concat(stringTokens(`${operators} `)), true);
    return true;
  }
  if (waiting.length > 0) latex.setMacro(PROTOCOL, [], true);
  // A \foreach comes to its end, however much it draws.
  if (latex.isDefined('pgffor@body')) latex.engine.budget.noteProgress();
  return addLiteral(latex, sourceText(waiting) + operators);
}

/** Most arguments are spelt out already, and need no expanding. */
export function textOf(latex: Latex, tokens: Tokens): string {
  return tokens.some(isDefinable) ? latex.string(tokens) : sourceText(tokens);
}

export function lengthOf(latex: Latex, tokens: Tokens): Points {
  const text = tokens.some(isDefinable) ? '' : sourceText(tokens);
  if (/^-?[\d.]+pt$/.test(text)) return parseFloat(text);
  const { engine } = latex;
  return engine.isolated([...tokens, cs('relax')], () => readDimen(engine)) / POINT;
}

export function numberOf(latex: Latex, tokens: Tokens): number {
  return parseFloat(textOf(latex, tokens).replace(/^--/, '')) || 0;
}

export const inBigPoints = (length: Points): string => (length / BIG_POINT).toFixed(4);

/** Reads an argument for each letter of `kinds`: `l` is a length, and `n` a number. */
export function readOperands(latex: Latex, kinds: string): string {
  let operands = '';
  for (const kind of kinds) {
    const tokens = readArgument(latex.engine);
    operands += `${kind === 'l' ? inBigPoints(lengthOf(latex, tokens)) : numberOf(latex, tokens).toFixed(5)} `;
  }
  return operands;
}

/** By the command's name after `\pgfsys@`: its arguments, and the operator. */
const COMMANDS: Record<string, readonly [kinds: string, operator: string]> = {
  moveto: ['ll', 'm'],
  lineto: ['ll', 'l'],
  curveto: ['llllll', 'c'],
  rect: ['llll', 're'],
  closepath: ['', 'h'],
  stroke: ['', 'S'],
  closestroke: ['', 's'],
  discardpath: ['', 'n'],
  transformcm: ['nnnnll', 'cm'],
  beginscope: ['', 'q'],
  endscope: ['', 'Q'],
  setlinewidth: ['l', 'w'],
  setmiterlimit: ['n', 'M'],
  buttcap: ['', '0 J'],
  roundcap: ['', '1 J'],
  rectcap: ['', '2 J'],
  miterjoin: ['', '0 j'],
  roundjoin: ['', '1 j'],
  beveljoin: ['', '2 j'],
  'stroke@opacity': ['n', 'CA'],
  'fill@opacity': ['n', 'ca'],
  begininvisiblescope: ['', 'q W n'],
  endinvisiblescope: ['', 'Q'],
  begininvisible: ['', 'q W n'],
  endinvisible: ['', 'Q'],
};

export function installOperators(latex: Latex): void {
  const { engine } = latex;
  const define = (name: string, operators: () => string): void =>
    definePrimitive(engine, `pgfsys@${name}`, () => void emit(latex, operators()));
  for (const [name, [kinds, operator]] of Object.entries(COMMANDS))
    define(name, () => readOperands(latex, kinds) + operator);
  for (const [name, operator] of Object.entries({ fill: 'f', fillstroke: 'B', clipnext: 'W' }))
    define(name, () => (latex.flag('pgfsys@eorule') ? `${operator}*` : operator));
  define('setdash', () => {
    const lengths = textOf(latex, readArgument(engine)).split(',').filter(Boolean);
    const dashes = lengths.map((length) =>
      inBigPoints(lengthOf(latex, stringTokens(length.trim()))),
    );
    return `[${dashes.join(' ')}] ${readOperands(latex, 'l')}d`;
  });
  define('blend@mode', () => `/${textOf(latex, readArgument(engine)).replace(' ', '-')} BM`);
  definePrimitive(
    engine,
    'pgfsys@invoke',
    () => void addLiteral(latex, textOf(latex, readArgument(engine))),
  );
}
