import type { Element, ElementContent } from 'hast';
import type { VFile } from 'vfile';
import { adaptToBrowsers, element, text } from './core.ts';
import { hasClass, withKatex, type Formula, type KatexNode } from './katex.ts';
import { styledLetters } from './styled-letters.ts';

const formulas = new WeakMap<VFile, Map<string, Element>>();

function find(node: KatexNode, matches: (node: KatexNode) => boolean): KatexNode | undefined {
  if (matches(node)) return node;
  for (const child of node.children ?? []) {
    const found = find(child, matches);
    if (found) return found;
  }
  return undefined;
}

function textOf(node: KatexNode): string {
  return node.text?.replace('\u200b', '') ?? (node.children ?? []).map(textOf).join('');
}

/** KaTeX leaves the numbers of an alignment's rows out of its MathML; its box tree has them. */
function rowNumbers(tree: KatexNode): string[] {
  const column = find(tree, (node) => hasClass(node, 'katex-tag'));
  const stack = column && find(column, (node) => hasClass(node, 'vlist'));
  return stack?.children!.map(textOf) ?? [];
}

function convert(node: KatexNode, numbers: string[], alphabet?: string): ElementContent[] {
  if (node.text !== undefined) return [text(styledLetters(node.text, alphabet))];
  if (!node.type && !node.children) return [element('mspace', { width: `${node.width}em` }, [])];
  // Browsers know no variant but `normal`: the others are letters of their own, or a text style.
  const variant = node.type === 'mtext' ? undefined : (node.attributes?.mathvariant ?? alphabet);
  const children = (node.children ?? []).flatMap((child) => convert(child, numbers, variant));
  if (!node.type) return children;
  const properties = {
    ...node.attributes,
    className: node.classes?.length ? node.classes : undefined,
  };
  return [adaptToBrowsers(element(node.type, properties, children), numbers)];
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
    const output = formula.value.includes('\\tag') ? 'htmlAndMathml' : 'mathml';
    math =
      withKatex(formula, output, file, (tree) => {
        const root = find(tree, ({ type }) => type === 'math')!;
        return convert(root, rowNumbers(tree))[0] as Element;
      }) ?? element('code', { className: ['math-source'] }, [text(formula.value)]);
    known.set(key, math);
  }
  return math;
}
