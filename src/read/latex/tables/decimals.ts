// Numbers that stand with their points one below the other.
import type { Box, Inline, Points } from '../../../tree/types.ts';
import { Latex } from '../latex.ts';
import { estimateWidth } from '../measure.ts';
import { currentTable } from './tabular.ts';

/** A digit of Computer Modern, and its point, in ems. */
const DIGIT = 0.5;
const POINT = 0.28;

/** The numbers of one column. Each is two boxes, which are made as wide as the widest at the end. */
export class Decimals {
  private readonly parts: [Box[], Box[]] = [[], []];
  private readonly widths: [Points, Points];
  /** The points stand in the middle of the column. */
  isCentred = false;
  private readonly latex: Latex;

  /** Room is kept for so many digits before and after the point. */
  constructor(latex: Latex, before = 0, after = 0) {
    const { size } = latex.style;
    this.latex = latex;
    this.widths = [before * DIGIT * size, after > 0 ? (POINT + after * DIGIT) * size : 0];
  }

  /** `rest` starts with the point, if the number has one. */
  add(whole: Inline[], rest: Inline[]): void {
    const { latex, parts, widths } = this;
    if (parts[0].length === 0) currentTable(latex).value?.whenEnded(() => this.settle());
    for (const side of [0, 1] as const) {
      const children = side === 0 ? whole : rest;
      const box: Box = { type: 'box', align: side === 0 ? 'right' : 'left', children };
      widths[side] = Math.max(widths[side], estimateWidth(children, latex.style.size));
      parts[side].push(box);
      latex.tree.inline(box);
    }
  }

  private settle(): void {
    for (const side of [0, 1] as const)
      for (const box of this.parts[side])
        box.width = this.isCentred ? Math.max(...this.widths) : this.widths[side];
  }
}
