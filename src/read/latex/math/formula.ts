// Formulas are gathered as source for KaTeX, with the document's own macros expanded.
import type { Place } from '../../../messages/report.ts';
import type { DisplayMath, Inline } from '../../../tree/types.ts';
import { readArgument } from '../../tex/arguments.ts';
import { Cell } from '../../tex/scope.ts';
import {
  active,
  braced,
  Catcode,
  categoryOf,
  nameOf,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { MathFrame } from '../build/builder.ts';
import type { Latex } from '../latex.ts';
import { withFixedDelimiters } from './fixed-delimiters.ts';
import { simpleMath } from './simple.ts';

interface Formula {
  frame: MathFrame;
  /** How many groups were open before it. */
  depth: number;
  display: boolean;
  /** Its own closing mark has come. */
  isEnded?: boolean;
  /** Makes the finished source, where there is more to it than what was gathered. */
  finish?: (source: string) => string;
}

const currentFormula = perDocument(() => new Cell<Formula | undefined>(undefined));
const ONLY_EMBEDDED = /^[\s{}\ufffc]*[.,;]?$/;
export const NO_BREAK = 10_000;
const ACTIVE_IN_MATH = 0x8000;
/** Stands in a formula's source where `\eqno` did: the rest is the formula's number. */
export const NUMBER_MARK = '\\eqno ';

/** Only a display that has no number yet can take one. Elsewhere the number follows a space. */
function withNumber(source: string, isDisplay: boolean): string {
  const [formula, number, ...more] = source.split(NUMBER_MARK);
  if (number === undefined) return source;
  const canTag =
    isDisplay && more.length === 0 && !number.includes('\\end') && !source.includes('\\tag*');
  return canTag ? `${formula}\\tag*{$${number}$}` : source.replaceAll(NUMBER_MARK, '\\qquad ');
}

export function isInDisplay(latex: Latex): boolean {
  return currentFormula(latex).value?.display === true;
}

/** Adds source to the formula being gathered. False, with nothing done, outside one. */
export function addMath(latex: Latex, source: string): boolean {
  const { top } = latex.tree;
  if (top.kind === 'math') top.source += source;
  return top.kind === 'math';
}

/** Has the next argument read in braces, however many tokens it expands to. */
export function mathArgument(latex: Latex, count = 1): void {
  latex.push(Array.from({ length: count }, () => braced(readArgument(latex.engine))).flat());
}

/** The source of a formula that is not set by itself. */
export function mathSource(latex: Latex, code: Tokens): string {
  const frame = latex.tree.openMath();
  latex.engine.grouped(() => latex.run(code));
  latex.tree.close(frame);
  return frame.source;
}

/** A lone number or sign is text, but in the type of formulas and not that around it. */
function addInline(latex: Latex, value: string, { embedded }: MathFrame): void {
  const { tree, style, normalStyle } = latex;
  const nodes = simpleMath(value);
  if (!nodes)
    return tree.inline({ type: 'inlineMath', value, ...(embedded.length > 0 && { embedded }) });
  if (style.family === 'serif' && style.weight === 'normal' && style.shape === 'upright')
    return tree.inlines(nodes);
  latex.engine.grouped(() => {
    latex.setStyle({
      family: normalStyle.family === 'mono' ? 'mono' : 'serif',
      weight: 'normal',
      shape: 'upright',
    });
    tree.inlines(nodes);
  });
}

/** Authors put a table or a picture inside a formula only to centre it. */
function addAlone(latex: Latex, source: string, { embedded }: MathFrame, display: boolean): void {
  const [, sign = ''] = /([.,;]?)\s*$/.exec(source) ?? [];
  const nodes: Inline[] = [...embedded, { type: 'text', value: sign }];
  if (!display) return latex.tree.inlines(nodes);
  latex.push('\\begin{center}', [latex.action(() => latex.tree.inlines(nodes))], '\\end{center}');
}

function addDisplay(
  latex: Latex,
  value: string,
  { embedded }: MathFrame,
  rowBreaks: number[],
): void {
  const node: DisplayMath = { type: 'math', value, ...(embedded.length > 0 && { embedded }) };
  if (latex.flag('tagsleft@')) node.numberSide = 'left';
  if (latex.flag('@fleqn')) node.indent = latex.length('mathindent');
  const { style, normalStyle } = latex;
  if (style.size !== normalStyle.size) node.size = style.size;
  if (style.color !== normalStyle.color) node.color = style.color;
  if (rowBreaks.some((cost) => cost < NO_BREAK)) node.rowBreaks = rowBreaks;
  latex.tree.block(node);
  latex.tree.afterDisplay();
}

function reportUnclosed(latex: Latex, place: Place | undefined, isInArgument: boolean): void {
  // Tokens from an argument have the place of its end.
  const dollar = isInArgument ? latex.engine.input.realSource?.locate('$') : undefined;
  const start = latex.engine.commandPlace?.line ?? Infinity;
  const opened = dollar && dollar.line >= start ? dollar : place;
  latex.report('unclosed-formula', { line: opened?.line ?? 0 }, opened);
}

export function beginFormula(
  latex: Latex,
  display: boolean,
  finish?: Formula['finish'],
  rowBreaks: number[] = [],
): void {
  const { engine, tree } = latex;
  if (display) tree.endParagraph();
  else tree.startParagraph();
  const { depth } = engine.scope;
  const group = engine.beginGroup('inner');
  if (display) latex.setLength('displaywidth', latex.length('linewidth'));
  const frame = tree.openMath();
  const formula: Formula = { frame, depth, display };
  engine.scope.set(currentFormula(latex), formula);
  const isInArgument = !engine.input.sourceOfNext;
  let source = '';
  const add = (): void => {
    if (source === '') return;
    source = withNumber(withFixedDelimiters(latex, source), display && tree.top.kind === 'blocks');
    if (frame.embedded.length > 0 && ONLY_EMBEDDED.test(source))
      return addAlone(latex, source, frame, display && formula.isEnded === true);
    if (latex.flag('@boldmath') && !/\\begin|\\tag/.test(source))
      source = `\\boldsymbol{${source}}`;
    else if (latex.flag('@boldmath'))
      latex.leaveOut('\\boldmath in an alignment or a numbered formula', 'look');
    if (display && tree.top.kind === 'blocks') addDisplay(latex, source, frame, rowBreaks);
    else addInline(latex, display ? `\\displaystyle ${source}` : source, frame);
  };
  group.closing = () => {
    group.closed = add;
    tree.close(frame);
  };
  frame.onClose = () => {
    source = (finish ? finish(frame.source) : frame.source).trim().replace(/(?<!\\)\\$/, '\\ ');
    if (!formula.isEnded) reportUnclosed(latex, group.opened, isInArgument);
    if (group.closed) return;
    // An item or an environment has ended around the formula, and its group is still open.
    group.closing = undefined;
    add();
  };
}

function closeFormula(latex: Latex, isEnded: boolean): void {
  const { engine, tree } = latex;
  const formula = currentFormula(latex).value;
  if (!formula || tree.top !== formula.frame) return;
  formula.isEnded = isEnded;
  for (const { kind, closing } of engine.scope.groups.slice(formula.depth)) {
    if (kind === 'brace' && !closing) formula.frame.source += '}';
  }
  engine.endGroupsTo(formula.depth);
}

export function endFormula(latex: Latex): void {
  closeFormula(latex, true);
}

/** A paragraph has ended inside a formula, so its closing `$` is missing. */
export function abandonFormula(latex: Latex): void {
  closeFormula(latex, false);
}

/** A `}` has met an open formula. If it can end the group around that, the `$` is what is missing. */
export function yieldToBrace(latex: Latex): void {
  const { groups } = latex.engine.scope;
  const isInnermost = currentFormula(latex).value?.depth === groups.length - 1;
  if (isInnermost && groups.at(-2)?.kind === 'brace') abandonFormula(latex);
}

/** Runs `gather` inside a formula, opening one if need be. */
export function ensureMath(latex: Latex, gather: () => void): void {
  if (latex.tree.top.kind === 'math') return gather();
  beginFormula(latex, false);
  gather();
  endFormula(latex);
}

function takeMathShift({ engine }: Latex): boolean {
  const token = engine.next();
  const isShift = categoryOf(engine.resolved(token)) === Catcode.mathShift;
  if (!isShift) engine.back(token);
  return isShift;
}

/** What a `$` does. */
export function mathShift(latex: Latex): void {
  const { top } = latex.tree;
  if (top.kind !== 'math') {
    const display = top.kind === 'blocks' && takeMathShift(latex);
    beginFormula(latex, display);
    const every = latex.engine.registers.named('toks', display ? 'everydisplay' : 'everymath');
    return latex.push(every.cell.value as Token[]);
  }
  const formula = currentFormula(latex).value;
  // A $ in a cell of an array cannot end the formula around it.
  if (latex.alignmentTab.depth > (formula?.depth ?? Infinity) + 1) return;
  if (formula?.display) takeMathShift(latex);
  endFormula(latex);
}

export function mathCharacter(latex: Latex, frame: MathFrame, token: Token): void {
  const { engine } = latex;
  const character = nameOf(token);
  const category = categoryOf(token);
  const isOrdinary = category === Catcode.letter || category === Catcode.other;
  if (isOrdinary && engine.mathCodes.at(token >> 4).value === ACTIVE_IN_MATH) {
    if (engine.meaningOf(active(character))) return engine.push([active(character)]);
  }
  if (category === Catcode.superscript || category === Catcode.subscript) {
    frame.source += category === Catcode.superscript ? '^' : '_';
  } else if (category === Catcode.alignment) frame.source += '&';
  else if ('#$%&_{}'.includes(character)) frame.source += `\\${character}`;
  else if (character === '\\') frame.source += '\\backslash ';
  else if (character === '^' || character === '~') frame.source += `\\text{\\${character}{}}`;
  else frame.source += character;
}
