import { joinTclLines } from '../../code/tcl/breaks.ts';
import type { Code, CodeLine, Inline, Listing, Preformatted } from '../../tree/types.ts';
import { setOff } from '../blocks/list.ts';
import { emptyBox, pin, type Box } from '../box.ts';
import type { Galley } from '../pages/galley.ts';
import { leadingOf, sized, sizeOf, styled, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { isForced, kern, type Item } from '../text/items.ts';
import { codeScope, frameLine, highlightLine } from './frame.ts';
import { Gutter } from './gutter.ts';
import { Look } from './look.ts';
import { lineItems } from './runs.ts';
import { setTclLine } from './tcl.ts';
import { wrapLine } from './wrap.ts';

/** doc's space around code. */
const CODE_SEP = { size: 3, stretch: 1.2, shrink: 1 };
/** The costs of a page break: after an empty line, inside a wrapped one, and before doc's code. */
const PENALTIES = { afterBlank: -100, inLine: 500, beforeLiterate: 2000 };
/** Type shrinks by up to this share if that keeps every line of an example whole. */
const LEAST_SCALE = 0.8;

/** The printed lines of one or more source lines. */
interface Row {
  boxes: Box[];
  lines: readonly CodeLine[];
}

function* rowsOf(listing: Listing, look: Look, scope: Scope): Generator<Row> {
  if (listing.lang !== 'tcl' || (listing.role === 'example' && listing.numbering)) {
    for (const line of listing.children)
      yield {
        boxes: wrapLine(lineItems(line, look), scope, listing.wraps === 'anywhere'),
        lines: [line],
      };
    return;
  }
  for (const joined of joinTclLines(listing.children)) {
    const lines = joined.stretches.map(({ line }) => line);
    yield { boxes: setTclLine(joined, lines[0] as CodeLine, look, scope), lines };
  }
}

function addRows(listing: Listing, outer: Scope, galley: Galley): void {
  const { frame, children } = listing;
  const gutter = new Gutter(listing, outer);
  const scope = codeScope(listing, outer, gutter.indent);
  const look = new Look(listing, scope);
  const leading = leadingOf(scope) * (listing.lineSpacing ?? 1);
  const { textHeight } = scope.job.layout;
  const unbroken =
    listing.unbroken &&
    (children.length * leading < textHeight || children.some((line) => line.mayBreak));
  let done = 0;
  for (const { boxes, lines } of rowsOf(listing, look, scope)) {
    const [line] = lines as [CodeLine];
    const first = done === 0;
    done += lines.length;
    const last = done === children.length;
    if (line.newPage && !scope.boxed) galley.newPage('column');
    else if (line.mayBreak) galley.breakCost(PENALTIES.afterBlank);
    else if (!first && (unbroken || last || done - lines.length === 1)) galley.keepWithNext();
    gutter.attach(boxes[0] as Box, lines, scope);
    if (listing.role === 'program' && (last || lines.some(({ endsProcedure }) => endsProcedure)))
      boxes.at(-1)?.items.push(pin({ type: 'procedure' }));
    boxes.forEach((box, i) => {
      if (i > 0) galley.breakCost(PENALTIES.inLine);
      if (line.background) highlightLine(box, line.background, scope.width, leading);
      if (frame)
        frameLine(box, listing, scope, {
          gutter: gutter.indent,
          leading,
          isFirst: first && i === 0,
          isLast: last && i === boxes.length - 1,
        });
      galley.line(box, scope.left, frame && !(first && i === 0) ? 0 : leading);
    });
    if (last) break;
    if (line.value.trim() === '') galley.breakCost(PENALTIES.afterBlank);
    else if (line.procedure !== undefined) galley.keepWithNext();
  }
}

/** Verbatim text a little too wide for the page reads better in smaller type than wrapped. */
function fitted(listing: Listing, scope: Scope): Scope {
  if (listing.role !== 'example' || listing.lang === 'tcl' || listing.wraps) return scope;
  const { cell, proportional } = new Look(listing, scope);
  const longest = listing.children.reduce(
    (most, { value }) => Math.max(most, value.trimEnd().length),
    0,
  );
  const room = codeScope(listing, scope, new Gutter(listing, scope).indent).width;
  const scale = room / (longest * cell);
  if (proportional || scale >= 1 || scale < LEAST_SCALE) return scope;
  return sized(scope, Math.floor(scope.style.font.choice.size * scale * 0.99 * 4) / 4);
}

export function setListing(listing: Listing, outer: Scope, galley: Galley): void {
  const { role } = listing;
  const own = outer.style.font.choice.size;
  const size = listing.size ?? (role === 'example' ? own : Math.min(own, sizeOf(outer, 'small')));
  const scope = fitted(listing, sized(tagged(outer, 'Code'), size));
  const set = (): void => {
    // Code stays with the sentence that introduces it, unless that costs too much of the page.
    if (role === 'literate') galley.raiseBreakCost(PENALTIES.beforeLiterate);
    galley.destination(listing.id);
    addRows(listing, scope, galley);
  };
  if (listing.children.length === 0) galley.destination(listing.id);
  else setOff(outer, galley, set, role === 'literate' ? CODE_SEP : undefined);
}

export function setVerbatim(
  { value, size, showSpaces, position }: Code,
  scope: Scope,
  galley: Galley,
): void {
  const children = value
    .split('\n')
    .map((line): CodeLine => ({ type: 'codeLine', value: line, position }));
  setListing({ type: 'listing', role: 'example', size, showSpaces, children }, scope, galley);
}

/** Spaces become no-break ones, which keep their width and are not dropped. */
function withKeptSpaces(node: Inline): Inline {
  if (node.type === 'text') return { ...node, value: node.value.replace(/[ \t]/g, '\u00a0') };
  if (
    !('children' in node) ||
    node.type === 'panel' ||
    node.type === 'table' ||
    node.type === 'drawing' ||
    node.type === 'canvas' ||
    node.type === 'marginNote'
  )
    return node;
  return { ...node, children: node.children.map(withKeptSpaces) };
}

export function setPreformatted(node: Preformatted, outer: Scope, galley: Galley): void {
  const scope = styled(tagged(outer, 'Code'), { family: 'mono', size: node.size });
  const lines: Item[][] = [[]];
  for (const item of collect(node.children.map(withKeptSpaces), scope)) {
    if (isForced(item)) lines.push([]);
    else lines.at(-1)?.push(item.kind === 'glue' && !item.fill ? kern(item.width) : item);
  }
  if (lines.at(-1)?.length === 0) lines.pop();
  setOff(outer, galley, () => {
    lines.forEach((items, i) => {
      if (i === 1 || (i > 0 && i === lines.length - 1)) galley.keepWithNext();
      for (const box of items.length > 0 ? wrapLine(items, scope) : [emptyBox()])
        galley.line(box, scope.left, leadingOf(scope));
    });
  });
}
