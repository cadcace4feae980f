import { EMBEDDED } from './formulas.ts';
import type { Node } from './types.ts';
import { childrenOf } from './walk.ts';

/** In the order of Unicode, from α. */
const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
  varsigma sigma tau upsilon phi chi psi omega`;

/** A lone Greek letter is usually part of a name. Any other formula stands as its source. */
function formulaText(source: string): string {
  const name = /^\\(?:var)?([A-Za-z]+)$/.exec(source)?.[1];
  const index = name ? GREEK.split(/\s+/).indexOf(name.toLowerCase()) : -1;
  if (!name || index < 0) return source;
  const letter = String.fromCharCode('α'.charCodeAt(0) + index);
  return /^[A-Z]/.test(name) ? letter.toUpperCase() : letter;
}

function withEmbedded(source: string, nodes: readonly Node[] | undefined): string {
  let next = 0;
  const textOfNext = (): string => (nodes?.slice(next, ++next) ?? []).map(textOf).join('');
  return nodes ? source.replaceAll(EMBEDDED, textOfNext) : source;
}

function textOf(node: Node): string {
  switch (node.type) {
    case 'break':
      return ' ';
    case 'space':
      return node.width > 1 || node.fill ? ' ' : '';
    case 'marginNote':
    case 'description':
      return '';
    case 'paragraph':
    case 'tableCell':
    case 'drawingLabel':
    case 'placed':
      return `${childrenOf(node).map(textOf).join('')} `;
    case 'canvas':
      // One piece of text, turned or scaled, may be part of a word.
      return node.children
        .map(textOf)
        .join('')
        .slice(0, node.children.length === 1 ? -1 : undefined);
    case 'inlineMath':
      return withEmbedded(formulaText(node.value), node.embedded);
    case 'math':
      return withEmbedded(node.value, node.embedded);
    case 'codeLine':
      return `${node.value} `;
    default:
      return 'value' in node ? node.value : childrenOf(node).map(textOf).join('');
  }
}

/** What the nodes say, on one line, with single ordinary spaces. */
export function plainText(nodes: Node | readonly Node[]): string {
  const text = 'type' in nodes ? textOf(nodes) : nodes.map(textOf).join('');
  return text
    .replace(/[\u00ad\u200c]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
