// A terminal has no second dimension for formulas, so their MathML is read out along one line.
import type { ElementContent } from 'hast';
import type { VFile } from 'vfile';
import type { DisplayMath, InlineMath, Node, Table } from '../../tree/types.ts';
import { childrenOf } from '../../tree/walk.ts';
import { plainText } from '../../tree/plain-text.ts';
import { mathMl } from '../../math/mathml.ts';
import { withOverlaysSpelt } from './table-overlays.ts';

const SPACED_OPERATOR = /^[=<>+−×±≤≥≠≈≡∈⊂⊆→←⇒⇔]$/;

function grouped(text: string): string {
  return /^(?:[\p{L}\p{N}.]+|.)$/u.test(text) ? text : `(${text})`;
}

function linear(node: ElementContent, index: number): string {
  if (node.type !== 'element') return node.value.replace(/[\u2061-\u2064]/g, ' ');
  const parts = node.children.map(linear);
  const [base = '', second = '', third = ''] = parts.map((part) => part.trim());
  switch (node.tagName) {
    case 'annotation':
    case 'mphantom':
      return '';
    case 'mspace':
      return ' ';
    case 'mo':
      if (base === ',') return ', ';
      return index > 0 && SPACED_OPERATOR.test(base) ? ` ${base} ` : parts.join('');
    case 'mfrac':
      if (node.properties.linethickness === '0px') return `${base}, ${second}`;
      return `${grouped(base)}/${grouped(second)} `;
    case 'msqrt':
      return `√${grouped(parts.join('').trim())} `;
    case 'mroot':
      return `${grouped(base)}^(1/${second})`;
    case 'msub':
    case 'munder':
      return `${base}_${grouped(second)} `;
    case 'msup':
    case 'mover':
      return `${base}^${grouped(second)} `;
    case 'msubsup':
    case 'munderover':
      return `${base}_${grouped(second)}^${grouped(third)} `;
    case 'mtr':
      return parts.join(' ').trim();
    case 'mtable':
      return parts.join('; ');
    default:
      return parts.join('');
  }
}

function readOut(node: Node, file: VFile): string {
  const parts = (separator: string): string =>
    childrenOf(node)
      .map((child) => readOut(child, file))
      .join(separator);
  if (node.type === 'inlineMath') return formulaText(node, file);
  if (node.type === 'table') return tableText(node, file);
  return childrenOf(node).length > 0 && node.type !== 'canvas' ? parts('') : plainText(node);
}

function tableText(table: Table, file: VFile): string {
  const rows = withOverlaysSpelt(table).children.map((row) =>
    row.children.map((cell) => readOut(cell, file)).join(' '),
  );
  return rows.join('; ');
}

export function formulaText(formula: InlineMath | DisplayMath, file: VFile): string {
  const embedded = formula.embedded?.map((node) => [
    { type: 'text' as const, value: readOut(node, file) },
  ]);
  return linear(mathMl(formula, file, embedded), 0)
    .replace(/\s+/g, ' ')
    .replace(/ (?=[),;\]])/g, '')
    .trim();
}
