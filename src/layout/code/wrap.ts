// A line that is too long goes on below, with a hooked arrow where it was cut.
import { advance } from '../../progress.ts';
import type { Points } from '../../tree/types.ts';
import { emptyBox, type Box } from '../box.ts';
import type { Scope } from '../scope.ts';
import {
  inset,
  kern,
  leastWidth,
  naturalWidth,
  penalty,
  word,
  type Breakpoint,
  type Inset,
  type Item,
} from '../text/items.ts';
import { linesOf } from '../text/lines.ts';
import { setLine, setNatural } from '../text/set-line.ts';
import { LAST_RESORT_PENALTY, withBreaksAnywhere } from '../text/split-words.ts';
import { totalFit } from '../text/total-fit.ts';

/** Drawn, not a glyph, so that it is never copied with the code. On a grid of 20 by 20. */
const HOOKED_ARROW = 'M18 2h2v13H7v4L0 14l7-5v4h11z';
const ARROW_GRID = 20;
/** In ems. */
const ARROW_SIZE = 0.55;
const ARROW_GAP = 0.2;
const CONTINUATION_INDENT = 2;
const AFTER_PUNCTUATION_PENALTY = 80;
const BEFORE_COMMAND_PENALTY = 400;
/** After a run of spaces, after punctuation, or before one of TeX's commands. */
const PIECE = /\\?(?:[^ ,;)\]}\\]|\\(?![a-zA-Z@_]{2}))*[,;)\]}]* */g;
const COMMAND = /^\\[a-zA-Z@_]{2}/;

function wrapMark({ style, job }: Scope): Inset {
  const em = style.font.choice.size;
  const size = ARROW_SIZE * em;
  const scale = size / ARROW_GRID;
  const box = emptyBox(size + ARROW_GAP * em, size);
  const color = job.theme.colors.lineNumber;
  box.items.push({
    kind: 'path',
    x: ARROW_GAP * em,
    y: -size,
    data: HOOKED_ARROW,
    scaleX: scale,
    scaleY: scale,
    width: size,
    height: size,
    color,
  });
  return inset(box);
}

/** The width of the blanks that a line starts with, and the line without them. */
export function splitIndent(items: readonly Item[]): [Points, Item[]] {
  let indent = 0;
  for (const [i, item] of items.entries()) {
    if (item.kind === 'glue' || (item.kind === 'word' && item.shaped.text.trim() === '')) {
      indent += item.width;
      continue;
    }
    if (item.kind !== 'word' || item.nature === 'fixed') return [indent, items.slice(i)];
    const rest = word(item.style.font.shape(item.shaped.text.trimStart()), item.style, item.nature);
    return [indent + item.width - rest.width, [rest, ...items.slice(i + 1)]];
  }
  return [indent, []];
}

function withSoftBreaks(items: readonly Item[], mark: Inset): Item[] {
  const afterSpace: Breakpoint = { ...penalty(0), mark };
  const afterPunctuation: Breakpoint = { ...penalty(AFTER_PUNCTUATION_PENALTY), mark };
  const beforeCommand: Breakpoint = { ...penalty(BEFORE_COMMAND_PENALTY), mark };
  const out: Item[] = [];
  let started = false;
  for (const item of items) {
    advance();
    if (item.kind === 'word' && item.nature !== 'fixed') {
      for (const [piece] of item.shaped.text.matchAll(PIECE)) {
        if (piece === '') continue;
        if (started && out.at(-1)?.kind === 'word' && COMMAND.test(piece)) out.push(beforeCommand);
        out.push(word(item.style.font.shape(piece), item.style, 'code', true));
        started ||= piece.trim() !== '';
        if (started && /[ ,;)\]}]$/.test(piece))
          out.push(piece.endsWith(' ') ? afterSpace : afterPunctuation);
      }
    } else if (item.kind === 'glue' && started && item.wordSpace)
      out.push({ ...item, kept: false, cost: 0, mark });
    else out.push(item);
  }
  while (out.at(-1)?.kind === 'penalty') out.pop();
  return out;
}

export interface CodeShape {
  /** Of the lines after the first. */
  indent: Points;
  flushRight?: boolean;
  linePenalty?: number;
}

/** Breaks code at the places it offers, and anywhere, with the arrow, where those are too far apart. */
export function breakCode(offered: readonly Item[], scope: Scope, shape: CodeShape): Box[] {
  const mark = wrapMark(scope);
  const indent = Math.min(shape.indent, scope.width / 2);
  const width = scope.width - indent;
  const fit = {
    firstWidth: scope.width,
    width,
    tolerance: Infinity,
    slack: scope.width,
    ragged: true,
    final: false,
    linePenalty: shape.linePenalty,
  };
  let items = offered;
  let breaks = leastWidth(items) <= scope.width ? totalFit(items, fit) : undefined;
  if (!breaks) {
    items = withBreaksAnywhere(items, width - mark.width, {
      ...penalty(LAST_RESORT_PENALTY),
      mark,
    });
    breaks = totalFit(items, { ...fit, slack: scope.width / 4, final: true }) ?? [items.length];
  }
  return Array.from(linesOf({ items, breaks }), ([line], i) => {
    const align = i > 0 && shape.flushRight ? 'right' : 'left';
    const left = i > 0 ? indent : 0;
    return setLine(scope.job, line, { indent: left, width: scope.width - left, align, last: true });
  });
}

/** The printed lines of one line of code. */
export function wrapLine(items: readonly Item[], scope: Scope, anywhere = false): Box[] {
  if (naturalWidth(items) <= scope.width + 0.01) return [setNatural(scope.job, items)];
  const [own, code] = splitIndent(items);
  const step = CONTINUATION_INDENT * scope.style.font.choice.size;
  // An indent that leaves no room for the code gives way.
  const indent = Math.min(own, Math.max(scope.width / 2 - step, 0));
  const mark = wrapMark(scope);
  const soft = withSoftBreaks([kern(indent), ...code], mark);
  const offered = anywhere ? withBreaksAnywhere(soft, 0, { ...penalty(0), mark }) : soft;
  return breakCode(offered, scope, { indent: indent + step });
}
