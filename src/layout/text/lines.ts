import type { Alignment, Points } from '../../tree/types.ts';
import type { Box } from '../box.ts';
import type { Scope } from '../scope.ts';
import {
  isDiscardable,
  isForced,
  isUnseen,
  leastWidth,
  penalty,
  type Breakpoint,
  type Item,
} from './items.ts';
import { setLine } from './set-line.ts';
import {
  LAST_RESORT_PENALTY,
  withBreaksAnywhere,
  withHyphens,
  withNameBreaks,
  withPunctuationBreaks,
} from './split-words.ts';
import { totalFit, type Fit } from './total-fit.ts';

/** Indents are from the left edge of the scope. */
export interface ParagraphShape {
  firstIndent?: Points;
  indent?: Points;
  /** Justified when absent. */
  align?: Alignment;
  /** The lines after one with leaders are flush right, as that one's end is. */
  rightAfterLeaders?: boolean;
}

export interface Line {
  box: Box;
  /** Extra space below. */
  skip: Points;
  hyphenated: boolean;
  /** The author ended it. */
  forced: boolean;
}

export interface Broken {
  items: readonly Item[];
  breaks: number[];
}

const PRETOLERANCE = 100;
const TOLERANCE = 200;
/** In ems. */
const EMERGENCY_STRETCH = 1.5;
/** A ragged line may fall this share of the measure short at a badness of 100. */
const RAG = 0.3;
const RAGGED_TOLERANCE = 800;

function fitsOneLine(items: readonly Item[], width: Points): boolean {
  let length = 0;
  for (const item of items) {
    length += item.width;
    if (length > width + 0.01 || isForced(item)) return false;
  }
  return true;
}

/** Tries without hyphens, then with them, and then whatever keeps the lines inside the measure. */
function breakParagraph(items: readonly Item[], fit: Fit, em: Points): Broken {
  if (fitsOneLine(items, fit.firstWidth)) return { items, breaks: [items.length] };
  let breaks = totalFit(items, fit);
  if (breaks) return { items, breaks };
  let split = withHyphens(items);
  breaks = totalFit(split, { ...fit, tolerance: Math.max(fit.tolerance, TOLERANCE) });
  if (breaks) return { items: split, breaks };
  split = withPunctuationBreaks(split);
  const narrowest = Math.min(fit.width, fit.firstWidth);
  if (leastWidth(split) > narrowest) split = withNameBreaks(split, narrowest);
  if (leastWidth(split) > narrowest)
    split = withBreaksAnywhere(split, narrowest, penalty(LAST_RESORT_PENALTY));
  const slack = fit.slack + EMERGENCY_STRETCH * em;
  breaks = totalFit(split, { ...fit, slack, tolerance: Infinity, final: true });
  return { items: split, breaks: breaks ?? [split.length] };
}

function isWordSpace(item: Item): boolean {
  return item.kind === 'glue' && item.interword === true && !item.kept;
}

/** Drops the word spaces at both ends of a paragraph and around its forced breaks. */
export function trimmed(items: readonly Item[]): Item[] {
  const out: Item[] = [];
  let held: Item[] = [];
  let atStart = true;
  const release = (withSpaces: boolean): void => {
    for (const item of held) if (withSpaces || isUnseen(item)) out.push(item);
    held = [];
  };
  for (const item of items) {
    if (isWordSpace(item) || isUnseen(item)) {
      held.push(item);
      continue;
    }
    const forced = isForced(item);
    if (held.length > 0) release(!atStart && !forced);
    atStart = forced;
    out.push(item);
  }
  release(false);
  return out;
}

/** The items of each line, with its mark and without the glue that its breaks drop. */
export function* linesOf({ items, breaks }: Broken): Generator<[Item[], Item | undefined]> {
  let start = 0;
  for (const end of breaks) {
    const line: Item[] = [];
    if (start > 0 && !isForced(items[start - 1])) {
      for (; start < end; start++) {
        const item = items[start] as Item;
        if (isUnseen(item)) line.push(item);
        else if (!isDiscardable(item)) break;
      }
    }
    for (let i = start; i < end; i++) line.push(items[i] as Item);
    const at = items[end];
    if (at?.kind === 'penalty' && !isForced(at)) {
      while (line.length > 0 && isWordSpace(line.at(-1) as Item)) line.pop();
    }
    const mark = at?.kind === 'penalty' || at?.kind === 'glue' ? at.mark : undefined;
    // One mark serves many breaks, and setting a box uses it up.
    if (mark?.kind === 'inset') line.push({ ...mark, box: structuredClone(mark.box) });
    else if (mark) line.push(mark);
    yield [line, at];
    start = end + 1;
  }
}

/** Breaks a paragraph and sets its lines, each in a box as wide as the scope. */
export function setLines(
  scope: Scope,
  content: readonly Item[],
  shape: ParagraphShape = {},
): Line[] {
  const { indent = 0, firstIndent = indent } = shape;
  let { align } = shape;
  const items = trimmed(content);
  // A break at the very end would only add an empty line.
  const lastSeen = items.findLastIndex((item) => !isUnseen(item));
  const closing = isForced(items[lastSeen])
    ? (items.splice(lastSeen, 1)[0] as Breakpoint)
    : undefined;
  const fit: Fit = {
    firstWidth: scope.width - firstIndent,
    width: scope.width - indent,
    tolerance: align ? RAGGED_TOLERANCE : PRETOLERANCE,
    slack: align ? RAG * scope.width : 0,
    ragged: align !== undefined,
    final: false,
  };
  const lines: Line[] = [];
  for (const [line, at] of linesOf(breakParagraph(items, fit, scope.style.font.quad))) {
    const end = at?.kind === 'penalty' ? at : at ? undefined : closing;
    const forced = isForced(end);
    const left = lines.length === 0 ? firstIndent : indent;
    const last = forced ? !end?.justify : !at;
    const box = setLine(
      scope.job,
      line,
      { indent: left, width: scope.width - left, align, last },
      scope.left,
    );
    if (at?.kind === 'glue' || forced) endWithSpace(box);
    if (shape.rightAfterLeaders && line.some((item) => item.kind === 'glue' && item.leader))
      align = 'right';
    lines.push({ box, skip: end?.skip ?? 0, hyphenated: end?.hyphenates === true, forced });
  }
  return lines;
}

function endWithSpace(box: Box): void {
  const last = box.items.findLast((item) => item.kind === 'text');
  if (last) last.spaceAfter = true;
}
