import { plainText } from '../../../tree/plain-text.ts';
import type { Inline, Node, Panel } from '../../../tree/types.ts';
import { childrenOf } from '../../../tree/walk.ts';

const ESCAPES = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['\u00a0', '~'],
  ['\u00ad', ''],
  ['\u200c', ''],
]);
const FAMILY_COMMANDS = { serif: '\\textrm', sans: '\\textsf', mono: '\\texttt' };

function escape(text: string): string {
  return text.replace(/[\\^~{}$&#_%\u00a0\u00ad\u200c]/g, (c) => ESCAPES.get(c) ?? `\\${c}`);
}

/** The text of a `\vcenter{\hbox{…}}`, which has no width of its own. */
function onlyLine({ width, frame, children }: Panel): Inline[] | undefined {
  const [only] = children;
  const isLine =
    width === undefined && !frame && children.length === 1 && only?.type === 'paragraph';
  return isLine ? only.children : undefined;
}

/** A node as the source of text within a formula. */
export function textMode(node: Inline): string {
  const inside = (command?: string): string => {
    const text = (childrenOf(node) as Inline[]).map(textMode).join('');
    return command ? `${command}{${text}}` : text;
  };
  switch (node.type) {
    case 'text':
    case 'logo':
    case 'symbol':
      return escape(node.value);
    case 'inlineCode':
      return `\\texttt{${escape(node.value)}}`;
    case 'inlineMath':
      return `$${node.value}$`;
    case 'emphasis':
    case 'variable':
      return inside('\\textit');
    case 'strong':
      return inside('\\textbf');
    case 'styled':
      return inside(node.family && FAMILY_COMMANDS[node.family]);
    case 'box':
      return inside(node.phantom ? '\\phantom' : node.frame?.rule ? '\\fbox' : undefined);
    case 'panel':
      return onlyLine(node)?.map(textMode).join('') ?? escape(plainText(node));
    case 'superscript':
      return `\${}^{${inside('\\text')}}$`;
    case 'subscript':
      return `\${}_{${inside('\\text')}}$`;
    case 'link':
    case 'underline':
      return inside();
    case 'space':
      return `\\kern{${node.width.toFixed(2)}pt}`;
    case 'reference':
      return referenceInMath(node.name);
    default:
      return escape(plainText(node));
  }
}

/** Stands in a formula until the document's labels are all known. */
export function referenceInMath(name: string): string {
  return `\\ref{${encodeURIComponent(name)}}`;
}

export function needsEmbedding(node: Node): boolean {
  const line = node.type === 'panel' && onlyLine(node);
  if (line) return line.some(needsEmbedding);
  if (node.type === 'box' && node.phantom) return false;
  if (node.type === 'box' && (node.width !== undefined || node.raise || node.frame?.background))
    return node.children.length > 0 || node.width !== 0;
  if (node.type === 'rule') return node.width > 0;
  const isSolid = /^(table|panel|image|drawing|canvas|marginNote|footnoteReference)$/.test(
    node.type,
  );
  return isSolid || childrenOf(node).some(needsEmbedding);
}

/** A node that a command made inside a formula, in KaTeX's dialect. */
export function asMath(node: Inline): string {
  if (node.type === 'inlineMath') return `{${node.value}}`;
  const text = textMode(node);
  return text === '' ? '' : `\\text{${text}}`;
}
