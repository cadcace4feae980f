import { ensureRoom } from '../../progress.ts';
import type { Root } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { oneOutput, type Writer } from './output.ts';

/** About how many characters each takes, without its text. */
const NODE_LENGTH = 100;
const SPAN_LENGTH = 40;

function estimatedLength(tree: Root): number {
  let length = 0;
  walk(tree, (node) => {
    length += NODE_LENGTH + ('value' in node ? node.value.length : 0);
    if (node.type === 'codeLine') length += SPAN_LENGTH * (node.spans?.length ?? 0);
  });
  return length;
}

export const json: Writer = (tree, file) => {
  // Writing makes a copy.
  ensureRoom(2 * estimatedLength(tree));
  return oneOutput('json', file, `${JSON.stringify(tree)}\n`);
};
