// Terms and line blocks depend on where the source's lines end, which mdast keeps in its texts.
import type * as Mdast from 'mdast';

export type Line = Mdast.PhrasingContent[];

export function splitLines(nodes: readonly Mdast.PhrasingContent[]): Line[] {
  const lines: Line[] = [[]];
  for (const node of nodes) {
    if (node.type === 'break') lines.push([]);
    else if (node.type !== 'text' || !node.value.includes('\n')) lines.at(-1)?.push(node);
    else {
      node.value.split('\n').forEach((value, i) => {
        if (i > 0) lines.push([]);
        if (value) lines.at(-1)?.push({ type: 'text', value });
      });
    }
  }
  return lines;
}

/** The nodes before and after the first line end. */
export function splitFirstLine(nodes: Line): [Line, Line] {
  const at = nodes.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')),
  );
  const node = nodes[at];
  if (!node) return [nodes, []];
  const [before, after] = [nodes.slice(0, at), nodes.slice(at + 1)];
  if (node.type !== 'text') return [before, after];
  const end = node.value.indexOf('\n');
  return [
    [...before, { type: 'text', value: node.value.slice(0, end) }],
    [{ type: 'text', value: node.value.slice(end + 1) }, ...after],
  ];
}

/** pandoc's line block: each line that starts with a bar is a line of the output, indent and all. */
export function lineBlock(nodes: Line): Line {
  return splitLines(nodes).flatMap(([first, ...rest], i): Line => {
    const bar = first?.type === 'text' ? /^\|(?: ( *)|$)/.exec(first.value) : null;
    if (first?.type !== 'text' || !bar) {
      return [{ type: 'text', value: ' ' }, ...(first ? [first] : []), ...rest];
    }
    const value = '\u00a0'.repeat(bar[1]?.length ?? 0) + first.value.slice(bar[0].length);
    const line: Line = [{ type: 'text', value }, ...rest];
    return i === 0 ? line : [{ type: 'break' }, ...line];
  });
}
