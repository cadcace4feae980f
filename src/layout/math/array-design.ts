// Gives the rules and spaces in KaTeX's boxes the look that an array's mark asks for.
import { hasClass, type KatexNode } from '../../math/katex.ts';
import { marksIn, type ArrayDesign, type RuleLook } from '../../math/marks.ts';

const inEms = (points: number): string => `${(points / 10).toFixed(4)}em`;
const isBar = (node?: KatexNode): boolean => !!node && hasClass(node, 'vertical-separator');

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

function styleColumns(table: KatexNode, { bars, columnSep }: ArrayDesign): void {
  const looks = bars.flat();
  table.children = table.children?.map((part, i, parts) => {
    if (isBar(part)) return restyled(part, 'borderRightWidth', looks.shift());
    const isDoubling = isBar(parts[i - 1]) && isBar(parts[i + 1]);
    if (columnSep !== undefined && hasClass(part, 'arraycolsep') && !isDoubling)
      part.style = { width: inEms(columnSep) };
    return part;
  });
}

export function applyArrayDesigns(node: KatexNode): void {
  const own = designOf(node);
  if (own) styleColumns(node, own);
  // A stack holds the columns, and then the rules from the last to the first.
  const [first, ...others] = hasClass(node, 'vlist') ? (node.children ?? []) : [];
  const looks = designOf(first?.children?.[1])?.lines.flat();
  for (const { children = [] } of looks ? others : [])
    if (children[1]) children[1] = restyled(children[1], 'borderBottomWidth', looks?.pop());
  node.children?.forEach(applyArrayDesigns);
}
