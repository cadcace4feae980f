import type { Alignment, Points } from '../../tree/types.ts';
import { emptyBox, include, LEFT_SHARE, rule, type Box, type BoxItem } from '../box.ts';
import type { PlacedText } from '../frames.ts';
import type { LineAround } from '../page-references.ts';
import type { Job, Style } from '../scope.ts';
import { naturalWidth, word, type Gap, type Inset, type Item, type Word } from './items.ts';
import { drawLeader, STROKE } from './leaders.ts';

export interface LineShape {
  /** From the box's left edge to the line's. */
  indent: Points;
  /** The natural width when absent. */
  width?: Points;
  /** Justified when absent. */
  align?: Alignment;
  /** Ends a paragraph, or at a forced break, so it is not stretched. */
  last: boolean;
}

interface Spacing {
  offset: Points;
  /** The share of its stretch or, if negative, its shrink that each space gets. */
  ratio: number;
  fillOrder: number;
  fillWidth: Points;
}

/** A line whose spaces would grow by more than this times their stretch is left short instead. */
const LOOSEST = 6;

/** Joins the pieces of words that were split for a break that was not taken. */
function rejoined(items: readonly Item[]): Item[] {
  const out: Item[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as Item;
    if (item.kind === 'penalty') continue;
    if (item.kind !== 'word') {
      out.push(item);
      continue;
    }
    let { text } = item.shaped;
    const first = i;
    for (let k = i + 1; k < items.length; k++) {
      const next = items[k] as Item;
      if (next.kind === 'penalty') continue;
      if (next.kind !== 'word' || !next.joins || next.style !== item.style) break;
      if (item.nature === 'fixed') break;
      text += next.shaped.text;
      i = k;
    }
    const whole = i === first && item.width === item.shaped.width;
    out.push(whole ? item : word(item.style.font.shape(text), item.style, item.nature));
  }
  return out;
}

function spacingOf(items: readonly Item[], { width, align, last }: LineShape): Spacing {
  const spacing = { offset: 0, ratio: 0, fillOrder: 0, fillWidth: 0 };
  if (width === undefined) return spacing;
  let [spare, stretch, shrink, fills] = [width, 0, 0, 0];
  for (const item of items) {
    spare -= item.width;
    if (item.kind !== 'glue') continue;
    stretch += item.stretch;
    shrink += item.shrink;
    if (!item.fill || item.fill < spacing.fillOrder) continue;
    fills = item.fill > spacing.fillOrder ? 1 : fills + 1;
    spacing.fillOrder = item.fill;
  }
  if (spare < 0) {
    if (shrink > 0) spacing.ratio = Math.max(spare / shrink, -1);
  } else if (spacing.fillOrder > 1) spacing.fillWidth = spare / fills;
  else if (spacing.fillOrder === 1) {
    // The ends of an aligned or last line are glue of the first order too.
    const before = align === 'center' || align === 'right' ? 1 : 0;
    const after = align === 'center' || align === 'left' || (!align && last) ? 1 : 0;
    spacing.fillWidth = spare / (fills + before + after);
    spacing.offset = before * spacing.fillWidth;
  } else if (align) spacing.offset = spare * LEFT_SHARE[align];
  else if (!last && stretch > 0) spacing.ratio = spare / stretch > LOOSEST ? 1 : spare / stretch;
  return spacing;
}

function widthOf(glue: Gap, { ratio, fillOrder, fillWidth }: Spacing): Points {
  const width = glue.width + ratio * (ratio < 0 ? glue.shrink : glue.stretch);
  return glue.fill === fillOrder ? width + fillWidth : width;
}

/** Links and strokes, each drawn in one piece over the words that share it. */
class Decorations {
  /** How far the strokes reach below the baseline. */
  depth: Points = 0;
  private link: { of: object; item: BoxItem & { width: Points } } | undefined;
  private stroke: { of: string; item: BoxItem & { width: Points } } | undefined;

  cover(items: BoxItem[], style: Style, x: Points, width: Points, box?: Box): void {
    const { link, stroke, font, raise, tag } = style;
    const { size } = font.choice;
    if (!link) this.link = undefined;
    else if (this.link?.of === link) this.link.item.width = x + width - this.link.item.x;
    else {
      const above = Math.max(0.8 * size + raise, box?.height ?? 0);
      const height = above + 0.25 * size - raise;
      this.link = {
        of: link,
        item: { kind: 'link', x, y: -above, width, height, ...link, tag },
      };
      items.push(this.link.item);
    }
    if (!stroke) this.stroke = undefined;
    else if (this.stroke?.of === stroke) this.stroke.item.width = x + width - this.stroke.item.x;
    else {
      const y = (stroke === 'under' ? 0.15 * size : -font.xHeight / 2) - raise;
      this.stroke = { of: stroke, item: rule(x, y, width, STROKE, style.color) };
      items.push(this.stroke.item);
      if (stroke === 'under') this.depth = Math.max(this.depth, y + STROKE + 0.01 * size);
    }
  }
}

export function placeWord(box: Box, { shaped, style }: Word, x: Points): PlacedText {
  const { color, tag, raise } = style;
  const text: PlacedText = { kind: 'text', x, y: -raise, shaped, color, tag, spaceAfter: false };
  box.items.push(text);
  if (shaped.height + raise > box.height) box.height = shaped.height + raise;
  if (shaped.depth - raise > box.depth) box.depth = shaped.depth - raise;
  return text;
}

/** How each item of a line gives way when a page number in it turns out wider than its blank. */
function lineAround(box: Box, shape: LineShape, spacing: Spacing, gaps: Points[]): LineAround {
  const fixed = spacing.ratio === 0 && spacing.fillOrder === 0;
  const shares = box.items.map((item) => {
    if (fixed) return LEFT_SHARE[shape.align ?? 'left'];
    return gaps.filter((end) => end <= item.x + 0.01).length / Math.max(gaps.length, 1);
  });
  return { items: box.items.slice(), shares };
}

function runOut({ box, runs }: Inset, line: Box): void {
  const [bar] = box.items;
  if (bar?.kind !== 'rule') return;
  const bottom = runs === 'up' ? bar.y + bar.height : line.depth;
  if (runs !== 'down') bar.y = -line.height;
  bar.height = bottom - bar.y;
}

/** Sets items as one line. `origin` is where the box will stand, for aligning leaders. */
export function setLine(job: Job, line: readonly Item[], shape: LineShape, origin = 0): Box {
  const items = rejoined(line);
  const spacing = spacingOf(items, shape);
  const box = emptyBox();
  const gaps: Points[] = [];
  let blanks: [PlacedText, Word][] | undefined;
  let notes: Box[] | undefined;
  let running: Inset[] | undefined;
  let decorations: Decorations | undefined;
  let lastText: PlacedText | undefined;
  let x = shape.indent + spacing.offset;
  for (const item of items) {
    if (item.kind === 'glue') {
      const width = widthOf(item, spacing);
      drawLeader(box.items, item, x, width, origin);
      if (lastText && (item.wordSpace || item.fill)) lastText.spaceAfter = true;
      x += width;
      if (spacing.fillOrder > 0 ? item.fill === spacing.fillOrder : item.stretch > 0) gaps.push(x);
      continue;
    }
    if (item.kind === 'penalty') continue;
    if (item.kind === 'word') {
      lastText = placeWord(box, item, x);
      if (item.pageOf !== undefined) (blanks ??= []).push([lastText, item]);
    } else if (item.unseen) {
      // A margin note is read after its line, not in the middle of it.
      for (const mark of item.box.items) mark.x = x;
      (notes ??= []).push(item.box);
    } else {
      include(box, item.box, x, -(item.style?.raise ?? 0));
      if (item.runs) (running ??= []).push(item);
      lastText = item.box.items.findLast((inner) => inner.kind === 'text');
    }
    if (item.style && (decorations || item.style.link || item.style.stroke)) {
      decorations ??= new Decorations();
      decorations.cover(
        box.items,
        item.style,
        x,
        item.width,
        item.kind === 'inset' ? item.box : undefined,
      );
    }
    x += item.width;
  }
  box.depth = Math.max(box.depth, decorations?.depth ?? 0);
  for (const item of running ?? []) runOut(item, box);
  for (const note of notes ?? []) include(box, note, 0, 0);
  box.width = shape.width === undefined ? x : shape.indent + shape.width;
  if (blanks) {
    const around = lineAround(box, shape, spacing, gaps);
    for (const [text, { style, pageOf = '' }] of blanks)
      job.references.leaveBlank({ text, font: style.font, target: pageOf, line: around });
  }
  return box;
}

/** Sets items at their natural width, or lets their fills take them to `width`. */
export function setNatural(job: Job, items: readonly Item[], width?: Points): Box {
  return setLine(job, items, { indent: 0, width, last: width === undefined });
}

/** Sets items to `width`, however far their spaces have to stretch. */
export function spreadLine(job: Job, items: readonly Item[], width: Points): Box {
  const stretches = (item: Item): boolean => item.kind === 'glue' && item.stretch > 0;
  const isShort = naturalWidth(items) < width;
  const spread = items.map((item) => (isShort && stretches(item) ? { ...item, fill: 1 } : item));
  return setLine(job, spread, { indent: 0, width, last: false });
}
