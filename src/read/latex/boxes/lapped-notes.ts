import { plainText } from '../../../tree/plain-text.ts';
import type { Block, Box, MarginNote } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';

/** Text that hangs out to the left below a line is a note on that line, made by hand. */
export function asMarginNote(blocks: readonly Block[]): MarginNote | undefined {
  const laps: Box[] = [];
  for (const block of blocks)
    walk(block, (node) => {
      if (node.type === 'box' && node.width === 0 && node.align === 'right') laps.push(node);
    });
  const [lap] = laps;
  const text = lap ? plainText(lap).trim() : '';
  if (!lap || text === '' || text !== plainText([...blocks]).trim()) return undefined;
  const children = lap.children.filter(({ type }) => type !== 'space');
  const [only] = children;
  const isPanel = children.length === 1 && only?.type === 'panel';
  return {
    type: 'marginNote',
    children: isPanel ? only.children : [{ type: 'paragraph', children: lap.children }],
  };
}
