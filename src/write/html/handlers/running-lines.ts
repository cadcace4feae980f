// A manual page's header and footer. Its running heads, which the author may have set, supply them.
import { plainText } from '../../../tree/plain-text.ts';
import { quote } from '../../../tree/resolve/quote.ts';
import type { Furniture, Inline, Manpage, RunningLine } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { type Content, element } from '../hast.ts';
import type { State } from '../state.ts';

function furnitureOf(page: Manpage): Furniture {
  let furniture: Furniture = {};
  walk(page, (node) => {
    if (node.type === 'pageStyle' && node.odd.head) furniture = node.odd;
    return node.type !== 'listing';
  });
  return furniture;
}

function needsPages(nodes: readonly Inline[]): boolean {
  let found = false;
  for (const node of nodes) walk(node, ({ type }) => void (found ||= type === 'pageField'));
  return found;
}

function partsOf(line: RunningLine | undefined, fields: (string | undefined)[]): Inline[][] {
  if (line) return [line.left, line.center, line.right].filter((part) => !needsPages(part));
  return fields.map((value = '') => [{ type: 'text', value }]);
}

/** Each part once, unless it says only what `said` has. */
function written(state: State, parts: Inline[][], said: string[]): Content {
  const seen = new Set(['', ...said.map((words) => words.toLowerCase())]);
  return parts.flatMap((part) => {
    const words = plainText(part).toLowerCase();
    if (seen.has(words)) return [];
    seen.add(words);
    return [element('div', {}, state.all(quote(part)))];
  });
}

export function runningLines(
  state: State,
  page: Manpage,
  name: string,
): { head: Content; foot: Content } {
  const { head, foot } = furnitureOf(page);
  return {
    head: written(state, partsOf(head, [page.title]), [name, page.module]),
    foot: written(state, partsOf(foot, [page.version, page.date]), []),
  };
}
