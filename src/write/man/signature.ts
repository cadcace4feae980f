import { plainText } from '../../tree/plain-text.ts';
import type { Parameter, Signature, SignaturePart } from '../../tree/types.ts';
import { protectLine } from './escape.ts';
import { BOLD, ITALIC, runsOf, setLines, type PageState, type Run } from './inlines.ts';

/** The columns that a terminal of 80 leaves beside man's margins. */
const LINE_COLUMNS = 71;
const DEEP_INDENT = 8;

function bold(text: string): Run {
  return { text, font: BOLD };
}

function widthOf(runs: readonly Run[]): number {
  return runs.reduce((sum, { text }) => sum + text.length, 0);
}

/** Section 3's convention: all in bold, but for the name, which is italic. */
function withItalicName(text: string, parameter?: Pick<Parameter, 'name' | 'default'>): Run[] {
  if (!parameter?.name) return [bold(text)];
  const declared = parameter.default && text.includes('=') ? text.split('=', 1)[0] : text;
  const words = Array.from((declared ?? '').matchAll(/[\p{L}\p{N}_]+/gu));
  const at = words.findLast(([word]) => word === parameter.name)?.index;
  if (at === undefined) return [bold(text)];
  const end = at + parameter.name.length;
  return [bold(text.slice(0, at)), { text: parameter.name, font: ITALIC }, bold(text.slice(end))];
}

function functionRuns(node: Signature, head: string, parameters: string[], tail: string): Run[] {
  const pieces = parameters.map((text, i) => [
    ...withItalicName(text, node.parameters[i]),
    bold(i < parameters.length - 1 ? ',' : `)${tail}`),
  ]);
  const widest = pieces.reduce((most, piece) => Math.max(most, widthOf(piece)), 0);
  const indent = head.length + 1 + widest <= LINE_COLUMNS ? head.length + 1 : DEEP_INDENT;
  const runs = [bold(pieces.length > 0 ? `${head}(` : `${head}()${tail}`)];
  let column = head.length + 1;
  pieces.forEach((piece, i) => {
    const gap = i > 0 ? ' ' : '';
    const wraps = column + gap.length + widthOf(piece) > LINE_COLUMNS && column > indent;
    runs.push(bold(wraps ? `\n${' '.repeat(indent)}` : gap), ...piece);
    column = (wraps ? indent : column + gap.length) + widthOf(piece);
  });
  return runs;
}

/** A declaration, its further lines aligned after the opening parenthesis. */
export function signatureLines(state: PageState, node: Signature): string[] {
  const texts = (role: SignaturePart['role']): string[] =>
    node.children
      .filter((part) => part.role === role)
      .map((part) => runsOf(state, part.children).map(({ text }) => text))
      .map((words) => plainText({ type: 'text', value: words.join('') }));
  const head = texts('head').join(' ');
  const written = texts('tail').join(' ').replace(/;$/, '');
  const tail = `${written && ` ${written}`};`;
  const runs =
    node.kind === 'function'
      ? functionRuns(node, head, texts('parameter'), tail)
      : withItalicName(head.replace(/;$/, '') + tail, { name: node.name, default: '' });
  return ['.nf', ...setLines(runs).map(protectLine), '.fi'];
}
