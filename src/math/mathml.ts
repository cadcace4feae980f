import type { Element, ElementContent } from 'hast';
import type { VFile } from 'vfile';
import { adaptToBrowsers } from './core.ts';
import { addStyle, element, text } from './elements.ts';
import { findNode, hasClass, withKatex, type Formula, type KatexNode } from './katex.ts';
import { marksIn, marksOf } from './marks.ts';
import { cellMarks } from './tables.ts';
import { styledLetters } from './styled-letters.ts';

const formulas = new WeakMap<VFile, Map<string, Element>>();

function textOf(node: KatexNode): string {
  return node.text?.replace('\u200b', '') ?? (node.children ?? []).map(textOf).join('');
}

/** KaTeX leaves the numbers of an alignment's rows out of its MathML; its box tree has them. */
function rowNumbers(tree: KatexNode): string[] {
  const column = findNode(tree, (node) => hasClass(node, 'katex-tag'));
  const stack = column && findNode(column, (node) => hasClass(node, 'vlist'));
  return stack?.children!.map(textOf) ?? [];
}

interface Extras {
  /** Those of an alignment's rows. */
  numbers: string[];
  formula: Formula;
  embedded: readonly ElementContent[][];
}

/** The span gives a table its own baseline. Text alone between delimiters would not make them grow. */
function embeddedIn(content: ElementContent[]): ElementContent[] {
  const line = element('mtext', { className: ['embedded'] }, [element('span', {}, content)]);
  return [element('mrow', {}, [line, element('mi', {}, [])])];
}

function convert(node: KatexNode, extras: Extras, alphabet?: string): ElementContent[] {
  const { numbers, formula, embedded } = extras;
  const { href, ...attributes } = node.attributes ?? {};
  const { embed, once } = marksOf(href);
  if (embed !== undefined) return embeddedIn(embedded[embed] ?? []);
  if (href && node.children?.length === 0) return [];
  if (node.type === 'annotation') return [element(node.type, attributes, [text(formula.value)])];
  if (node.text !== undefined) return [text(styledLetters(node.text, alphabet))];
  if (!node.type && !node.children) return [element('mspace', { width: `${node.width}em` }, [])];
  // Browsers know no variant but `normal`: the others are letters of their own, or a text style.
  const variant = node.type === 'mtext' ? undefined : (attributes.mathvariant ?? alphabet);
  const children = (node.children ?? []).flatMap((child) => convert(child, extras, variant));
  if (!node.type) return children;
  const properties = { ...attributes, className: node.classes?.length ? node.classes : undefined };
  const made = element(node.type, properties, children);
  if (once) addStyle(made, ['text-shadow:none']);
  if (node.type === 'mtd') cellMarks.set(made, marksIn(node));
  return [adaptToBrowsers(made, { numbers, formula })];
}

/**
 * A `math` element, or a `code` element of class `math-source` for a formula that cannot be set.
 * Equal formulas give the same object, so it must not be changed. `embedded` has the formula's nodes.
 */
export function mathMl(formula: Formula, file: VFile, embedded: Extras['embedded'] = []): Element {
  let known = formulas.get(file);
  if (!known) formulas.set(file, (known = new Map()));
  const key = `${formula.type === 'math' && [formula.numberSide, formula.indent]} ${formula.value}`;
  let math = embedded.length === 0 ? known.get(key) : undefined;
  if (!math) {
    const output = formula.value.includes('\\tag') ? 'htmlAndMathml' : 'mathml';
    math =
      withKatex(formula, { output }, file, (tree) => {
        const root = findNode(tree, ({ type }) => type === 'math')!;
        return convert(root, { numbers: rowNumbers(tree), formula, embedded })[0] as Element;
      }) ??
      element('code', { className: ['math-source'] }, [text(formula.value), ...embedded.flat()]);
    known.set(key, math);
  }
  return math;
}
