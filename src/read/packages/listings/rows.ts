// Lines of code as nodes. LaTeX in a line becomes text and spans, so the line stays a line of code.
import { plainText } from '../../../tree/plain-text.ts';
import type { CodeLine, Inline, Span, TextStyle } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import type { Style } from '../../latex/build/style.ts';
import { setCounter, stepForReference } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Paint, Stroke } from './painting.ts';

export interface Row {
  text: string;
  number: number;
  showsNumber: boolean;
  /** Absent for plain text, which `resolve` highlights. */
  strokes?: Stroke[];
}

/** In running text these would be dropped, or made curly. */
const LITERALS = " \t'`";
const TYPE_FIELDS = ['family', 'weight', 'shape', 'size', 'color'] as const;

/** The type that some commands choose. The last of them may take the text as its argument. */
export function typeAfter(latex: Latex, commands: Tokens, base: Style): Style {
  let style = base;
  latex.inline([...commands, ...braced([latex.action(() => ({ style } = latex))])], base);
  return style;
}

export function changesFrom(base: Style, style: Style): TextStyle {
  const changed = TYPE_FIELDS.filter((field) => style[field] !== base[field]);
  return Object.fromEntries(changed.map((field) => [field, style[field]]));
}

/** Characters as tokens that print as they were typed. */
export function literal(text: string): Token[] {
  return [...text].flatMap((character) =>
    LITERALS.includes(character) ? cs(`@verbatim${character}`) : stringTokens(character),
  );
}

export function installLiterals(latex: Latex): void {
  for (const text of LITERALS)
    latex.defineCommand(`@verbatim${text}`, [], () => latex.tree.text(text));
}

/** The change of type that a node stands for, if it is no more than that and stays monospaced. */
function changeOf(node: Inline): TextStyle | undefined {
  if (node.type === 'strong') return { weight: 'bold' };
  if (node.type === 'emphasis') return { shape: 'italic' };
  if (node.type !== 'styled' || (node.family ?? 'mono') !== 'mono' || node.size) return undefined;
  const { weight, shape, color } = node;
  return { ...(weight && { weight }), ...(shape && { shape }), ...(color && { color }) };
}

function addText(
  line: CodeLine,
  text: string,
  span: Omit<Span, 'start' | 'end'> | undefined,
): void {
  const start = line.value.length;
  line.value += text;
  if (span && text !== '') line.spans?.push({ start, end: line.value.length, ...span });
}

function addNodes(line: CodeLine, nodes: readonly Inline[], { kind, style }: Paint): void {
  const span = { kind, ...(style && { style }) };
  for (const node of nodes) {
    const change = changeOf(node);
    if (isMark(node)) (line.marks ??= []).push(node);
    else if (node.type === 'text')
      addText(line, node.value, style || kind !== 'plain' ? span : undefined);
    else if (change && 'children' in node)
      addNodes(line, node.children as Inline[], { kind, style: { ...style, ...change } });
    else addText(line, plainText(node) || ' ', { ...span, content: [node] });
  }
}

/** Runs `work` where `\label` and `\the…` give the number of this line. */
export function onLine<Result>(
  latex: Latex,
  counter: string,
  number: number,
  work: () => Result,
): Result {
  return latex.engine.grouped(() => {
    setCounter(latex, counter, number - 1);
    stepForReference(latex, counter);
    return work();
  });
}

export function lineOf(latex: Latex, row: Row, counter: string, base: Style): CodeLine {
  const { text, strokes, number } = row;
  if (!strokes) return { type: 'codeLine', value: text };
  const line: CodeLine = { type: 'codeLine', value: '', spans: [] };
  const write = (): void => {
    for (const { text: typed, paint } of strokes) {
      if (!paint?.tex) addText(line, typed, paint);
      else if (paint.tex.length > 0) addNodes(line, latex.inline(paint.tex, base), paint);
    }
  };
  if (strokes.some(({ paint }) => paint?.tex)) onLine(latex, counter, number, write);
  else write();
  return line;
}

/** Gives rows their strokes, and drops those that LaTeX on an earlier row has taken in. */
export function withStrokes(rows: readonly Row[], lines: readonly (Stroke[] | undefined)[]): Row[] {
  return rows.flatMap((row, i) => (lines[i] ? { ...row, strokes: lines[i] } : []));
}

/** Code in running text. */
export function addInlineCode(
  latex: Latex,
  strokes: readonly Stroke[],
  style: Style,
  showSpaces = false,
): void {
  const { family } = latex.style;
  latex.tree.startParagraph();
  latex.engine.grouped(() => {
    for (const { text: value, paint } of strokes) {
      latex.setStyle({ ...style, ...paint?.style, family: paint?.tex ? 'mono' : family });
      if (paint?.tex) latex.tree.inlines(latex.inline(paint.tex));
      else latex.tree.inline({ type: 'inlineCode', value, ...(showSpaces && { showSpaces }) });
    }
  });
}
