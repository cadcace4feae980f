// Boxes that are scaled, turned, framed or cut.
import { boxAt, storeBox } from '../../latex/boxes/registers.ts';
import { clippedBox, rotation as turn, transformedBox } from '../../latex/drawing/transform.ts';
import { cs, type Token, type Tokens } from '../../tex/tokens.ts';
import { floatOf } from '../fp/evaluate.ts';
import { toNumber } from '../fp/float.ts';
import { call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import type { Table } from '../framework/table.ts';
import { length, placed, rule, setBox, sizeOf, type Size } from './registers.ts';

/** Takes (x, y) to (a·x + c·y, b·x + d·y). */
export type Linear = [a: number, b: number, c: number, d: number];

export function rotation(x: Expl, degrees: Tokens): Linear {
  return turn(toNumber(floatOf(x, degrees)) || 0).slice(0, 4) as Linear;
}

export function scaling(x: Expl, across: Tokens, up: Tokens): Linear {
  return [toNumber(floatOf(x, across)), 0, 0, toNumber(floatOf(x, up))];
}

export function transform(
  x: Expl,
  box: Token,
  matrix: Linear,
  global: boolean,
  clips = false,
): void {
  if (!matrix.every(Number.isFinite)) return x.misuse('a box with no size cannot be given one');
  const { latex } = x;
  const index = x.int([box]);
  const old = boxAt(latex, index);
  if (!old) return;
  const changed = clips ? clippedBox(latex, old) : transformedBox(latex, old, [...matrix, 0, 0]);
  storeBox(latex, index, changed, global);
}

function ruleAt(right: number, size: Size): Tokens {
  return call(cs('hbox_overlap_right:n'), [cs('tex_kern:D'), ...length(right), ...rule(size)]);
}

export function declareTransformations(define: Table, x: Expl): void {
  /** `tall` says which of the box's sizes is to be `up`. One that is not given follows the other. */
  function resize(
    box: Token,
    [across, up]: (Tokens | undefined)[],
    tall: 'height' | 'total',
    global: boolean,
    fits = false,
  ): void {
    const { width, height, depth } = sizeOf(x, box);
    const wide = across && x.dim(across) / width;
    const high = up && x.dim(up) / (tall === 'total' ? height + depth : height);
    const [a = 1, d = 1] = [wide ?? high, high ?? wide];
    const least = Math.min(Math.abs(a), Math.abs(d));
    transform(
      x,
      box,
      fits ? [least * Math.sign(a), 0, 0, least * Math.sign(d)] : [a, 0, 0, d],
      global,
    );
  }

  /** Shows the part of a box between these edges. */
  function view(
    box: Token,
    [left = 0, bottom = 0, right = 0, top = 0]: number[],
    global: boolean,
  ): void {
    const rise = bottom > 0 ? -bottom : top < 0 ? -top : 0;
    const size = { width: right - left, height: top + rise, depth: -bottom - rise };
    setBox(x, box, placed([[box, -left, rise]]), size, global);
  }

  define.commands({
    'box_[g]rotate:Nn': (box, angle, global) => transform(x, box, rotation(x, angle), global),
    'box_[g]scale:Nnn': (box, across, up, global) =>
      transform(x, box, scaling(x, across, up), global),
    'box_[g]resize_to_wd:Nn': (box, across, global) => resize(box, [across], 'height', global),
    'box_[g]resize_to_ht:Nn': (box, up, global) => resize(box, [undefined, up], 'height', global),
    'box_[g]resize_to_ht_plus_dp:Nn': (box, up, global) =>
      resize(box, [undefined, up], 'total', global),
    'box_[g]resize_to_wd_and_ht:Nnn': (box, across, up, global) =>
      resize(box, [across, up], 'height', global),
    'box_[g]resize_to_wd_and_ht_plus_dp:Nnn box_resize:Nnn': (box, across, up, global) =>
      resize(box, [across, up], 'total', global),
    'box_[g]autosize_to_wd_and_ht:Nnn': (box, across, up, global) =>
      resize(box, [across, up], 'height', global, true),
    'box_[g]autosize_to_wd_and_ht_plus_dp:Nnn': (box, across, up, global) =>
      resize(box, [across, up], 'total', global, true),
    'box_[g]set_clipped:N box_[g]clip:N': (box, global) =>
      transform(x, box, [1, 0, 0, 1], global, true),
    'box_[g]set_viewport:Nnnnn': (box, left, bottom, right, top, global) =>
      view(
        box,
        [left, bottom, right, top].map((edge) => x.dim(edge)),
        global,
      ),
    'box_[g]set_trim:Nnnnn': (box, left, bottom, right, top, global) => {
      const { width, height, depth } = sizeOf(x, box);
      view(
        box,
        [x.dim(left), x.dim(bottom) - depth, width - x.dim(right), height - x.dim(top)],
        global,
      );
    },
    'box_[g]frame:Nnn': (box, separation, thickness, global) => {
      const inner = sizeOf(x, box);
      const line = x.dim(thickness);
      const border = x.dim(separation) + line;
      const size = {
        width: inner.width + 2 * border,
        height: inner.height + border,
        depth: inner.depth + border,
      };
      const sides = [
        ruleAt(0, { ...size, width: line }),
        ruleAt(size.width - line, { ...size, width: line }),
        ruleAt(0, { ...size, depth: line - size.height }),
        ruleAt(0, { ...size, height: line - size.depth }),
      ];
      setBox(x, box, placed([[box, border, 0]]).concat(...sides), size, global);
    },
    'box_[g]underline:Nnn': (box, separation, thickness, global) => {
      const inner = sizeOf(x, box);
      const gap = inner.depth + x.dim(separation);
      const size = { ...inner, depth: gap + x.dim(thickness) };
      setBox(
        x,
        box,
        placed([[box, 0, 0]]).concat(ruleAt(0, { ...size, height: -gap })),
        size,
        global,
      );
    },
  });
}
