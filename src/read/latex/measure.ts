import type { Node, Points } from '../../tree/types.ts';
import { childrenOf } from '../../tree/walk.ts';

/** Widths in ems of Computer Modern: exact for typewriter type, typical for the rest. */
const MONO_WIDTH = 0.525;
const NARROW = " iIjl.,:;!'’‘()[]ft";
const WIDE = 'mwMW—';

function characterWidth(character: string): number {
  if (NARROW.includes(character)) return 0.32;
  if (WIDE.includes(character)) return 0.87;
  return character >= 'A' && character <= 'Z' ? 0.73 : 0.5;
}

/** About how wide these nodes are. The reader has no fonts, and `\wd` needs only this much. */
export function estimateWidth(nodes: readonly Node[], size: Points, mono = false): Points {
  let width = 0;
  for (const node of nodes) {
    if ('width' in node && node.width !== undefined) width += node.width;
    else if (node.type === 'styled') {
      const isMono = node.family ? node.family === 'mono' : mono;
      width += estimateWidth(node.children, node.size ?? size, isMono);
    } else if ('value' in node) {
      const text =
        node.type === 'inlineMath' ? node.value.replace(/\\[a-z]+|[{}^_]/gi, '') : node.value;
      const isMono = mono || node.type === 'inlineCode';
      for (const character of text)
        width += size * (isMono ? MONO_WIDTH : characterWidth(character));
    } else {
      const boldness = node.type === 'strong' ? 1.15 : 1;
      width += boldness * estimateWidth(childrenOf(node), size, mono);
    }
  }
  return width;
}
