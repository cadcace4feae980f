// Blocks that stand apart from the text: quotations, formulas, floats and their captions.
import type {
  Block,
  Blockquote,
  Caption,
  DisplayMath,
  Float,
  Group,
  Inline,
} from '../../tree/types.ts';
import { isMark } from '../../tree/walk.ts';
import { rowBoxes } from '../math/display.ts';
import { setFormula } from '../math/index.ts';
import { raised, formulaBox } from '../box.ts';
import type { Galley } from '../pages/galley.ts';
import { FLOAT_SEP } from '../pages/inserts.ts';
import {
  boxed,
  columnWidth,
  leadingOf,
  narrowed,
  NO_SPACE,
  sized,
  styled,
  tagged,
  type Scope,
} from '../scope.ts';
import { collect, embeddedIn } from '../text/collect.ts';
import { naturalWidth } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { acrossColumns } from './heading.ts';
import { setBlocks } from '../nested.ts';
import { setOff, standardMetrics } from './list.ts';
import { stackBlocks } from './panel.ts';
import { addLines, flushWaiting } from './paragraph.ts';

const CAPTION_SKIP = { above: 10, below: 5 };
const NO_BREAK = 10_000;
/** In ems. */
const DISPLAY_SKIP = 1;
const SHORT_DISPLAY_SKIP = 0.6;

function setIndented(
  node: Blockquote | Group,
  role: string,
  outer: Scope,
  galley: Galley,
  parSkip = standardMetrics(outer).parSep,
): void {
  const { leftMargin } = standardMetrics(outer);
  const scope = {
    ...narrowed(tagged(outer, role), leftMargin, leftMargin),
    parSkip,
    listDepth: outer.listDepth + 1,
  };
  setOff(outer, galley, () => setBlocks(node.children, scope, galley));
}

export function setQuotation(node: Blockquote, scope: Scope, galley: Galley): void {
  const indents = node.children.some((child) => child.type === 'paragraph' && child.indent);
  setIndented(node, 'BlockQuote', scope, galley, indents ? NO_SPACE : undefined);
}

function setTitlePage(node: Group, outer: Scope, galley: Galley): void {
  if (outer.boxed) return setBlocks(node.children, outer, galley);
  galley.newPage('page');
  acrossColumns(outer, galley, (scope) => {
    galley.pin({ type: 'pageStyle', scope: 'page', odd: {} });
    setBlocks(node.children, scope, galley);
    flushWaiting(scope, galley);
  });
  galley.newPage('page');
}

export function setGroup(node: Group, scope: Scope, galley: Galley): void {
  if (node.role === 'titlePage') setTitlePage(node, scope, galley);
  else if (node.role === 'abstract' && scope.job.layout.columns > 1)
    setBlocks(node.children, scope, galley);
  else if (node.role === 'abstract') setIndented(node, 'Sect', scope, galley, NO_SPACE);
  else setOff(scope, galley, () => setBlocks(node.children, scope, galley));
}

export function setDisplayMath(node: DisplayMath, outer: Scope, galley: Galley): void {
  const scope = styled(outer, { size: node.size, color: node.color });
  const { job, style, width } = scope;
  const { size } = style.font.choice;
  const tag = { role: 'Formula', parent: style.tag, alt: node.value };
  // LaTeX's larger sizes leave the space around a display as it is.
  const em = Math.min(size, outer.style.font.choice.size);
  const skip = { size: DISPLAY_SKIP * em, stretch: em / 5, shrink: em / 3 };
  const embedded = embeddedIn(node, scope);
  const setting = { fonts: job.fonts, file: job.file, size, width, color: style.color, embedded };
  if (galley.labels.length + galley.sideHeads.length === 0) galley.keepWithNext();
  const lines = setFormula(node, setting);
  // After a line that ends to the left of the formula, the line's own emptiness is space enough.
  const start = lines[0]?.items.reduce((least, { x }) => Math.min(least, x), width) ?? 0;
  // TeX sets an alignment by other means, which have no short skip.
  const short =
    !/^\\begin\{(?:align|flalign|gather|multline|eqnarray)/.test(node.value) &&
    galley.lastLineEnd + 2 * size < scope.left + start;
  if (!short) galley.separate(skip);
  const rows = lines[0]?.rows?.length ? rowBoxes(lines[0]) : undefined;
  (rows ?? lines).forEach((line, i) => {
    const cost = node.rowBreaks?.[i - 1] ?? NO_BREAK;
    if (i > 0 && !rows) galley.skip({ size: size / 3 });
    else if (i > 0 && cost <= -NO_BREAK && !scope.boxed) galley.newPage('column');
    else if (i > 0 && cost >= NO_BREAK) galley.keepWithNext();
    else if (i > 0) galley.breakCost(cost);
    galley.line(formulaBox(line, tag), scope.left, rows && i > 0 ? 0 : leadingOf(scope));
  });
  galley.separate(short ? { ...skip, size: SHORT_DISPLAY_SKIP * em } : skip);
}

function captionLabel({ label, design = {}, children }: Caption): Inline[] {
  if (!label) return [];
  const separator = children.length > 0 ? (design.separator ?? ': ') : '';
  const value = label + separator.replace('\n', '');
  const shown: Inline = {
    type: 'styled',
    ...design.labelStyle,
    children: [{ type: 'text', value }],
  };
  return separator.includes('\n') ? [shown, { type: 'break' }] : [shown];
}

export function setCaption(node: Caption, outer: Scope, galley: Galley): void {
  const { size, margin = 0, align, alignsShort, hangs, before, after } = node.design ?? {};
  const scope = narrowed(sized(tagged(outer, 'Caption'), size), margin, margin);
  const label = captionLabel(node);
  const items = collect(label.concat(node.children), scope);
  const isCentred = !alignsShort && label.length < 2 && naturalWidth(items) <= scope.width;
  const indent = hangs && !isCentred ? naturalWidth(collect(label, scope)) : 0;
  const shape = { align: isCentred ? 'center' : align, firstIndent: 0, indent } as const;
  galley.skip(before ?? { size: CAPTION_SKIP.above });
  addLines(setLines(scope, items, shape), scope, galley, true);
  if (after) galley.skip(after);
  else galley.separate({ size: CAPTION_SKIP.below });
}

const isSolid = (node: Block): boolean => !isMark(node);

export function setFloat(node: Float, outer: Scope, galley: Galley): void {
  const { layout } = outer.job;
  const scope = tagged(outer, 'Div');
  const placement = node.placement.replace(/[^htbpH]/g, '') || 'tbp';
  const fixed = placement.includes('H') || outer.boxed || outer.inColumns;
  const wide = node.wide === true && layout.columns > 1;
  const width = fixed ? outer.width : wide ? layout.textWidth : columnWidth(layout);
  const [first, last] = [node.children.find(isSolid), node.children.findLast(isSolid)];
  const content = stackBlocks(node.children, boxed(scope, width));
  // A caption's skips count at the float's edges too.
  if (last?.type === 'caption') content.depth += last.design?.after?.size ?? 0;
  const box = raised(content, content.depth);
  if (first?.type === 'caption') box.height += first.design?.before?.size ?? 0;
  if (fixed || box.height > layout.textHeight) {
    flushWaiting(outer, galley);
    // It was drawn up into the head of a page of its own, and here there is text above it.
    if (!fixed && first?.type === 'verticalSpace' && first.skip.size < 0)
      galley.skip({ size: -first.skip.size });
    galley.separate({ size: FLOAT_SEP });
    if (wide && !fixed) acrossColumns(outer, galley, () => galley.abut(box, 0));
    else galley.abut(box, fixed ? outer.left : 0);
    galley.separate({ size: FLOAT_SEP });
    return;
  }
  // The space below counts only where it stays in the text.
  box.depth = FLOAT_SEP;
  galley.float(box, { kind: node.kind, placement, wide, share: node.share }, FLOAT_SEP);
}
