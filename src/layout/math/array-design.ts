// Gives the rules in KaTeX's boxes the look that an array's mark asks for.
import { hasClass, type KatexNode } from '../../math/katex.ts';
import { marksIn, type ArrayDesign, type RuleLook } from '../../math/marks.ts';

const inEms = (points: number): string => `${(points / 10).toFixed(4)}em`;

function designOf(node: KatexNode | undefined): ArrayDesign | undefined {
  if (!node || !hasClass(node, 'mtable')) return undefined;
  const first = node.children?.find(({ classes }) => /col-align/.test(String(classes)));
  return first && marksIn(first).design;
}

/** A copy, because KaTeX uses one node for all the rules of an array. */
function restyled(node: KatexNode, side: string, { width, color }: RuleLook = {}): KatexNode {
  const style = { ...node.style, ...(width !== undefined && { [side]: inEms(width) }), color };
  return Object.assign(Object.create(node) as KatexNode, { style });
}

export function applyArrayDesigns(node: KatexNode): void {
  // A stack holds the columns, and then the rules from the last to the first.
  const [first, ...others] = hasClass(node, 'vlist') ? (node.children ?? []) : [];
  const looks = designOf(first?.children?.[1])?.lines.flat();
  for (const { children = [] } of looks ? others : [])
    if (children[1]) children[1] = restyled(children[1], 'borderBottomWidth', looks?.pop());
  node.children?.forEach(applyArrayDesigns);
}
