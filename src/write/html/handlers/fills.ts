// Lines whose parts are pushed apart by `\hfill` and its kind.
import type { Inline, Space } from '../../../tree/types.ts';
import { afterItsMargin, append, classes, type Content, element, span, text } from '../hast.ts';
import type { State } from '../state.ts';

function isFill(node: Inline): node is Space {
  return node.type === 'space' && Boolean(node.fill);
}

/** Cuts nodes at each one that `isCut` accepts, which is left at the end of its part. */
export function cutAfter<Item>(nodes: readonly Item[], isCut: (node: Item) => boolean): Item[][] {
  const parts: Item[][] = [[]];
  for (const node of nodes) {
    parts.at(-1)?.push(node);
    if (isCut(node)) parts.push([]);
  }
  return parts;
}

function spreadLine(state: State, nodes: readonly Inline[]): Content {
  const strongest = nodes.reduce(
    (most, node) => Math.max(most, (isFill(node) && node.fill) || 0),
    0,
  );
  const spreads = (node: Inline): boolean => isFill(node) && node.fill === strongest;
  const content: Content = [];
  for (const part of cutAfter(nodes, spreads)) {
    const last = part.at(-1);
    const words = state.all(part.filter((node) => !spreads(node) && node.type !== 'break'));
    if (words.length > 0) content.push(element('span', {}, words));
    if (last && isFill(last)) {
      content.push(
        element('span', { className: classes('fill', last.leader && `leader-${last.leader}`) }, [
          text(' '),
        ]),
      );
    }
  }
  return afterItsMargin(span('spread', content));
}

/** A fill that only ends its line changes nothing in ragged text. */
function isSpread(line: readonly Inline[]): boolean {
  const first = line.findIndex(isFill);
  if (first < 0) return false;
  return line
    .slice(first)
    .some((node) =>
      isFill(node) ? node.leader : node.type !== 'break' && node.type !== 'penalty',
    );
}

export function filledLines(state: State, nodes: readonly Inline[]): Content {
  if (!nodes.some(isFill)) return state.all(nodes);
  const content: Content = [];
  for (const line of cutAfter(nodes, (node) => node.type === 'break')) {
    append(content, isSpread(line) ? spreadLine(state, line) : state.all(line));
  }
  return content;
}
