import type { Node } from './types.ts';
import { childrenOf } from './walk.ts';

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
      return `${childrenOf(node).map(textOf).join('')} `;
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
