import type { Element, ElementContent, Properties } from 'hast';
import type { VFile } from 'vfile';
import { withKatex, type Formula, type KatexNode } from './katex.ts';
import { styledLetters } from './styled-letters.ts';

const formulas = new WeakMap<VFile, Map<string, Element>>();

function element(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return { type: 'element', tagName, properties, children };
}

const text = (value: string): ElementContent => ({ type: 'text', value });

function convert(node: KatexNode, inherited?: string): ElementContent[] {
  if (node.text !== undefined) return [text(styledLetters(node.text, inherited))];
  if (node.character) return [element('mtext', {}, [text(node.character)])];
  if (!node.type && !node.children) return [element('mspace', { width: `${node.width}em` }, [])];
  const { mathvariant: variant, ...attributes } = node.attributes ?? {};
  const properties: Properties = attributes;
  // Browsers know only the `normal` variant. The others are letters of their own, or a text style.
  const isText = node.type === 'mtext';
  if (variant === 'normal') properties.mathvariant = variant;
  else if (variant && isText) properties.style = textStyle(variant);
  if (node.classes?.length) properties.className = node.classes;
  const children = (node.children ?? []).flatMap((child) =>
    convert(child, isText ? undefined : (variant ?? inherited)),
  );
  return node.type ? [element(node.type, properties, children)] : children;
}

function textStyle(variant: string): string {
  return [
    variant.includes('bold') && 'font-weight:bold',
    variant.includes('italic') && 'font-style:italic',
    variant.includes('sans-serif') && 'font-family:sans-serif',
    variant.includes('monospace') && 'font-family:monospace',
  ]
    .filter(Boolean)
    .join(';');
}

/**
 * A `math` element, or a `code` element of class `math-source` for a formula that cannot be set.
 * Equal formulas give the same object, so it must not be changed.
 */
export function mathMl(formula: Formula, file: VFile): Element {
  let known = formulas.get(file);
  if (!known) formulas.set(file, (known = new Map()));
  const key = `${formula.type} ${formula.value}`;
  let math = known.get(key);
  if (!math) {
    math =
      withKatex(formula, 'mathml', file, (tree) => convert(tree)[0] as Element) ??
      element('code', { className: ['math-source'] }, [text(formula.value)]);
    known.set(key, math);
  }
  return math;
}
