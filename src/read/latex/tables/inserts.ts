// What `@{…}` and `!{…}` put between two columns.
import type { Inline, Points, TableBar, TableCell } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { readArgument, takeKeyword } from '../../tex/arguments.ts';
import { readDimen } from '../../tex/numbers.ts';
import { cs, END, type Tokens } from '../../tex/tokens.ts';
import { toPoints } from '../calc.ts';
import { Latex } from '../latex.ts';
import { plainRule } from './rule-style.ts';

export interface Insert {
  /** Code that prints something in each row. The other fields count only without it. */
  text?: Tokens;
  space: Points;
  bar?: TableBar;
}

/** Takes `\extracolsep` out of an insert, and gives its argument apart. */
export function withoutColumnSep(latex: Latex, code: Tokens): [rest: Tokens, sep?: Tokens] {
  const at = code.indexOf(cs('extracolsep'));
  if (at < 0) return [code];
  const { engine } = latex;
  return engine.isolated(code.slice(at + 1), () => {
    const sep = readArgument(engine);
    const rest = code.slice(0, at);
    for (let token = engine.next(); token !== END; token = engine.next()) rest.push(token);
    return [rest, sep];
  });
}

function readRuleWidth({ engine }: Latex, standard: Points): Points {
  let width = standard;
  for (;;) {
    if (takeKeyword(engine, 'width')) width = toPoints(readDimen(engine));
    else if (takeKeyword(engine, 'height') || takeKeyword(engine, 'depth')) readDimen(engine);
    else return width;
  }
}

/** The width of nodes that show nothing, or NaN. */
function blankWidth(nodes: readonly Inline[], size: Points): Points {
  return nodes.reduce((sum, node) => {
    if (node.type === 'space') return sum + node.width;
    if (node.type === 'text')
      return sum + (node.value.trim() === '' ? (node.value.length * size) / 3 : NaN);
    if (node.type === 'penalty') return sum;
    return sum + (node.type === 'styled' ? blankWidth(node.children, size) : NaN);
  }, 0);
}

/** Sets an insert on trial, to tell space and rules from text. */
export function classifyInsert(latex: Latex, given: Tokens, isMath: boolean): Insert {
  if (given.length === 0) return { space: 0 };
  let bar: TableBar | undefined;
  let hasEffect = false;
  const { color: ink, size } = latex.style;
  const drawBar = (): void => {
    const { thickness, color = ink } = plainRule(latex);
    const shown = latex.style.color === ink ? color : latex.style.color;
    bar = { width: readRuleWidth(latex, thickness), ...(shown !== ink && { color: shown }) };
  };
  const prepare = latex.action(() => {
    for (const name of ['vrule', 'vline']) latex.defineCommand(name, [], drawBar);
    for (const name of ['stepcounter', 'refstepcounter'])
      latex.defineCommand(name, ['tokens'], () => void (hasEffect = true));
  });
  // Space and rules are the same in a formula, and are easier to tell in text.
  const space = blankWidth(
    latex.filters.divert(
      () => undefined,
      () => latex.inline([prepare, ...given]),
    ),
    size,
  );
  if (Number.isNaN(space) || hasEffect)
    return { text: isMath ? [cs('@cellmath'), ...given, cs('@endcellmath')] : given, space: 0 };
  return { space, ...(bar && bar.width > 0 && { bar }) };
}

/** The cell that holds an insert in one row. The spaces at its ends stay. */
export function insertCell(latex: Latex, code: Tokens): TableCell {
  const children = latex.inline([cs('leavevmode'), ...code]);
  for (const child of children) {
    walk(
      child,
      (node) => void (node.type === 'text' && (node.value = node.value.replaceAll(' ', '\u00a0'))),
    );
  }
  return { type: 'tableCell', children };
}
