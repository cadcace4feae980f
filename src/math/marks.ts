// What KaTeX cannot say about a formula travels through it as a link, which both of its trees keep.
import type { KatexNode } from './katex.ts';

export const MARK_SCHEME = 'sidehead:';

/**
 * - `span`: the cell takes in this many columns. `rule`: a rule runs above this many.
 * - `align`: the cell's share of spare room on its left, in halves. `dots`: dots fill it.
 * - `tight`: its column has no space beside it. `bare`: it adds none to that of its neighbours.
 * - `embed`: the node of this index stands here. `once`: `\pmb` does not print this twice.
 */
export type MarkName = 'span' | 'rule' | 'align' | 'dots' | 'tight' | 'bare' | 'embed' | 'once';
export type Marks = Partial<Record<MarkName, number>> & { design?: ArrayDesign };

export interface RuleLook {
  width?: number;
  color?: string;
  isDashed?: boolean;
}

/** Lengths are in points at a size of 10. */
export interface ArrayDesign {
  /** The rules before each column and after the last, and likewise for rows. */
  bars: RuleLook[][];
  lines: RuleLook[][];
  /** Above each row. */
  gaps: number[];
  /** It fills the line: with each of its `rows`, or with its pairs of columns reaching both `ends`. */
  spread?: 'rows' | 'ends';
}

const DESIGN = `${MARK_SCHEME}design:`;

export function designMark(design: ArrayDesign): string {
  return `\\href{${DESIGN}${Buffer.from(JSON.stringify(design)).toString('hex')}}{}`;
}

export function mark(name: MarkName, value = 1, content = ''): string {
  return `\\href{${MARK_SCHEME}${name}:${value}}{${content}}`;
}

export function marksOf(address: unknown): Marks {
  if (typeof address === 'string' && address.startsWith(DESIGN)) {
    const json = Buffer.from(address.slice(DESIGN.length), 'hex').toString();
    return { design: JSON.parse(json) as ArrayDesign };
  }
  const [, name, value] = /^sidehead:([a-z]+):(\d{1,3})$/.exec(String(address)) ?? [];
  return name ? { [name]: Number(value) } : {};
}

/** The marks in a cell of either tree, but not those of an array inside it. */
export function marksIn(node: KatexNode, found: Marks = {}): Marks {
  if (node.attributes?.href) Object.assign(found, marksOf(node.attributes.href));
  if (node.type === 'mtable' || node.classes?.includes('mtable')) return found;
  for (const child of node.children ?? []) marksIn(child, found);
  return found;
}
