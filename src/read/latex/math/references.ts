import { plainText } from '../../../tree/plain-text.ts';
import type { Anchor, DisplayMath, InlineMath, Root } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import type { Latex } from '../latex.ts';

/** A formula is only source text, so its references are filled in once all labels are known. */
export function settleMathReferences(latex: Latex, root: Root): void {
  const numbers = new Map<string, string>();
  const formulas: (InlineMath | DisplayMath)[] = [];
  const tags: Anchor[] = [];
  walk(root, (node) => {
    if (node.type === 'anchor') {
      numbers.set(node.name, plainText(node.number ?? []));
      if (node.kind === 'equation') tags.push(node);
    } else if (
      (node.type === 'math' || node.type === 'inlineMath') &&
      node.value.includes('\\ref{')
    ) {
      formulas.push(node);
    }
  });
  // A tag may quote another formula's number.
  for (const tag of tags) {
    tag.number &&= tag.number.map((node) =>
      node.type === 'reference' ? { type: 'text', value: numbers.get(node.name) ?? '??' } : node,
    );
  }
  for (const formula of formulas) {
    formula.value = formula.value.replace(/\\ref\{([^}]*)\}/g, (_, encoded: string) => {
      const name = decodeURIComponent(encoded);
      if (!numbers.has(name))
        latex.report('unknown-label-in-formula', { name }, formula.position?.start);
      return numbers.get(name)?.replace(/[\\{}$&#_%^~]/g, '') ?? '??';
    });
  }
}
