// Knuth and Plass's line breaker, with TeX's demerits.
import { advance } from '../../progress.ts';
import type { Points } from '../../tree/types.ts';
import { FORBIDDEN, FORCED, isDiscardable, isUnseen, type Item } from './items.ts';

export interface Fit {
  firstWidth: Points;
  width: Points;
  /** The greatest badness of a line. */
  tolerance: number;
  /** Stretch that every line has besides that of its spaces. */
  slack: Points;
  /** Spaces keep their natural width. */
  ragged: boolean;
  /** Gives an answer even if a line must then be too long. */
  final: boolean;
  linePenalty?: number;
}

/** A break, and the totals up to the start of the line after it. */
interface Candidate {
  position: number;
  previous: Candidate | undefined;
  demerits: number;
  fitness: number;
  hyphenated: boolean;
  /** Where the next line's first box stands. */
  start: number;
  width: Points;
  stretch: Points;
  shrink: Points;
  fills: number;
}

const LINE_PENALTY = 10;
const ADJACENT_DEMERITS = 10000;
const DOUBLE_HYPHEN_DEMERITS = 10000;
const FINAL_HYPHEN_DEMERITS = 5000;
/** Far above TeX's 10000, so that the less bad of two bad lines still wins. */
const WORST_BADNESS = 1e6;
/** Bounds the work for each breakpoint, however many of them fit on a line. */
const MOST_CANDIDATES = 200;
const ROUNDING: Points = 0.01;
const [VERY_LOOSE, LOOSE, DECENT, TIGHT] = [0, 1, 2, 3];

class Breaker {
  private readonly items: readonly Item[];
  private readonly fit: Fit;
  private active: Candidate[] = [];
  private readonly least = [Infinity, Infinity, Infinity, Infinity];
  private readonly best: (Candidate | undefined)[] = [undefined, undefined, undefined, undefined];
  private width = 0;
  private stretch = 0;
  private shrink = 0;
  private fills = 0;
  /** The last result of `lineStart`, which holds for all breaks in one run of glue. */
  private next = { start: -1, width: 0, stretch: 0, shrink: 0, fills: 0 };

  constructor(items: readonly Item[], fit: Fit) {
    this.items = items;
    this.fit = fit;
  }

  run(): number[] | undefined {
    const { items } = this;
    this.active.push(this.candidate(-1, undefined, 0, DECENT, false));
    let afterBox = false;
    for (let i = 0; i < items.length && this.active.length > 0; i++) {
      const item = items[i] as Item;
      if (item.kind === 'glue') {
        if (afterBox && item.cost < FORBIDDEN)
          this.tryBreak(i, item.cost, item.mark?.width ?? 0, false, false);
        this.stretch += item.stretch;
        this.shrink += item.shrink;
        if (item.fill) this.fills++;
        afterBox = item.kept === true;
      } else if (item.kind === 'penalty') {
        const loose = item.cost <= FORCED && !item.justify;
        if (item.cost < FORBIDDEN)
          this.tryBreak(i, item.cost, item.mark?.width ?? 0, item.hyphenates === true, loose);
        afterBox = false;
      } else if (!isUnseen(item)) afterBox = true;
      this.width += item.width;
    }
    this.tryBreak(items.length, FORCED, 0, false, true);
    let last = this.active[0];
    for (const other of this.active) if (last && other.demerits < last.demerits) last = other;
    if (!last) return undefined;
    const breaks: number[] = [];
    for (; last.previous; last = last.previous) breaks.push(last.position);
    return breaks.reverse();
  }

  private tryBreak(at: number, cost: number, mark: Points, hyphen: boolean, fills: boolean): void {
    const { active, fit, least, best } = this;
    const forced = cost <= FORCED;
    const costDemerits = forced ? 0 : cost * Math.abs(cost);
    const linePenalty = fit.linePenalty ?? LINE_PENALTY;
    let lowest = Infinity;
    let overfull: Candidate | undefined;
    let kept = 0;
    for (let k = Math.max(0, active.length - MOST_CANDIDATES); k < active.length; k++) {
      const from = active[k] as Candidate;
      if (from.start > at && !forced) {
        active[kept++] = from;
        continue;
      }
      const spare = (from.previous ? fit.width : fit.firstWidth) - (this.width - from.width) - mark;
      let badness = 0;
      let fitness = DECENT;
      if (spare < -ROUNDING) {
        const shrink = fit.ragged ? 0 : this.shrink - from.shrink;
        if (-spare > shrink) {
          // Without its mark the line may yet fit at a later break.
          if (!forced && -spare - mark <= shrink) active[kept++] = from;
          else if (
            !overfull ||
            from.position > overfull.position ||
            from.demerits < overfull.demerits
          )
            overfull = from;
          continue;
        }
        badness = 100 * (-spare / shrink) ** 3;
        if (badness > 12) fitness = TIGHT;
      } else if (!fills && this.fills === from.fills && spare > ROUNDING) {
        const ratio = spare / (fit.slack + (fit.ragged ? 0 : this.stretch - from.stretch));
        badness = Math.min(100 * ratio * ratio * ratio, WORST_BADNESS);
        if (badness > 12 && !fit.ragged) fitness = badness > 99 ? VERY_LOOSE : LOOSE;
      }
      if (!forced) active[kept++] = from;
      if (badness > fit.tolerance) continue;
      let demerits = from.demerits + (linePenalty + badness) ** 2 + costDemerits;
      if (from.hyphenated && hyphen) demerits += DOUBLE_HYPHEN_DEMERITS;
      else if (from.hyphenated && at === this.items.length) demerits += FINAL_HYPHEN_DEMERITS;
      if (Math.abs(fitness - from.fitness) > 1) demerits += ADJACENT_DEMERITS;
      if (demerits <= (least[fitness] as number)) {
        least[fitness] = demerits;
        best[fitness] = from;
        if (demerits < lowest) lowest = demerits;
      }
    }
    if (kept < active.length) active.length = kept;
    if (lowest === Infinity) {
      if (kept === 0 && overfull && fit.final)
        active.push(this.candidate(at, overfull, overfull.demerits, DECENT, hyphen));
      return;
    }
    for (let fitness = VERY_LOOSE; fitness <= TIGHT; fitness++) {
      const demerits = least[fitness] as number;
      if (demerits <= lowest + ADJACENT_DEMERITS)
        active.push(this.candidate(at, best[fitness], demerits, fitness, hyphen));
      least[fitness] = Infinity;
    }
  }

  private candidate(
    position: number,
    previous: Candidate | undefined,
    demerits: number,
    fitness: number,
    hyphenated: boolean,
  ): Candidate {
    advance();
    const { start, width, stretch, shrink, fills } = this.lineStart(position);
    return {
      position,
      previous,
      demerits,
      fitness,
      hyphenated,
      start,
      width,
      stretch,
      shrink,
      fills,
    };
  }

  private lineStart(position: number): Breaker['next'] {
    const { items } = this;
    let { width, stretch, shrink, fills } = this;
    const here = items[position];
    if (!here || (here.kind === 'penalty' && here.cost <= FORCED))
      return { start: position + 1, width, stretch, shrink, fills };
    if (this.next.start > position) return this.next;
    let start = position;
    for (; start < items.length; start++) {
      const item = items[start] as Item;
      if (start > position && !isDiscardable(item) && !isUnseen(item)) break;
      if (item.kind === 'penalty' && item.cost <= FORCED) break;
      if (item.kind !== 'glue') continue;
      width += item.width;
      stretch += item.stretch;
      shrink += item.shrink;
      if (item.fill) fills++;
    }
    return (this.next = { start, width, stretch, shrink, fills });
  }
}

/** The index of the item at which each line ends, or nothing if no way is within the tolerance. */
export function totalFit(items: readonly Item[], fit: Fit): number[] | undefined {
  return new Breaker(items, fit).run();
}
