// Lines are SVG. Labels stay HTML above them, so that they keep their links and formulas.
import type { Element } from 'hast';
import type { Bounds, DrawingLabel, DrawingPath } from '../../../tree/types.ts';
import { classes, element, style, text } from '../hast.ts';
import { checkedColor, rounded } from '../measures.ts';
import type { Handler, State } from '../state.ts';

const LEFT_SHIFT = { left: 0, center: -50, right: -100 };
const UP_SHIFT = { top: '0', middle: '-50%', bottom: '-100%', baseline: 'calc(0.22em - 100%)' };
/** Lets a line along the edge be seen whole, and gives a level line some height. */
const EDGE = 1;

function pathElement({ points, closed, thickness, dash, inside, color }: DrawingPath): Element {
  const ink = checkedColor(color);
  return element(closed ? 'polygon' : 'polyline', {
    points: points.map((length, i) => rounded(i % 2 === 1 ? -length : length)).join(' '),
    className: classes(inside === 'ink' && 'solid', inside === 'paper' && 'blank'),
    style: style(
      `stroke-width:${rounded(thickness)}`,
      dash && `stroke-dasharray:${rounded(dash)}`,
      ink && `color:${ink}`,
    ),
  });
}

function labelElement(state: State, label: DrawingLabel, bounds: Bounds): Element {
  const [left, bottom, right, top] = bounds;
  const place = style(
    `left:${rounded((100 * (label.x - left)) / (right - left))}%`,
    `top:${rounded((100 * (top - label.y)) / (top - bottom))}%`,
    `translate:${LEFT_SHIFT[label.align] ?? 0}% ${UP_SHIFT[label.verticalAlign ?? 'baseline'] ?? 0}`,
    `font-size:${rounded((100 * state.around.size) / (right - left))}cqw`,
  );
  return element('span', { style: place }, [...state.all(label.children), text(' ')]);
}

export const drawing: Handler<'drawing'> = (state, node) => {
  const bounds = node.bounds.map((side, i) => side + (i < 2 ? -EDGE : EDGE)) as Bounds;
  const [left, bottom, right, top] = bounds;
  const viewBox = [left, -top, right - left, top - bottom].map(rounded).join(' ');
  const labels = state.within({ confined: true, toScale: true }, () =>
    node.children.map((label) => labelElement(state, label, bounds)),
  );
  const size = style(
    `width:${rounded((right - left) / state.around.size)}em`,
    `aspect-ratio:${rounded(right - left)}/${rounded(top - bottom)}`,
  );
  const lines = element('svg', { viewBox, ariaHidden: 'true' }, node.paths.map(pathElement));
  return element('span', { className: 'drawing', style: size }, [lines, ...labels]);
};
