// Trees that other programs have made or changed: remark's parser, and the user's plugins.
import type { VFile } from 'vfile';
import { Refusal, refuse } from '../messages/report.ts';
import { NODES } from '../read/json/shapes.ts';
import { isRecord, TreeFault, validate } from '../read/json/validate.ts';
import type { Node, Root } from '../tree/types.ts';
import { walk } from '../tree/walk.ts';

/** Whether a reader of ours made it, and not remark or rehype. */
export function isOwnTree(tree: Root): boolean {
  return tree.type === 'root' && isRecord(tree.data) && 'layout' in tree.data;
}

/** Refuses a tree with a node that would be passed over in silence. */
export function checkTypes(tree: Node, file: VFile, isKnown = isOwnType): void {
  walk(tree, ({ type, position }) => {
    if (isKnown(type)) return;
    refuse(
      file,
      'tree-unfit',
      { cause: `it has a node of the unknown type \`${type}\`` },
      position,
    );
  });
}

function isOwnType(type: string): boolean {
  return Object.hasOwn(NODES, type);
}

/** Refuses a tree that no reader would have made. */
export function checkShape(tree: Root, file: VFile): void {
  try {
    validate({ ...tree }, { ...tree.data });
  } catch (fault) {
    if (!(fault instanceof TreeFault)) throw fault;
    refuse(file, 'tree-unfit', { cause: fault.message });
  }
}

/** Throws for a failure in the work on a tree, and blames the tree if it is malformed. */
export function explainFailure(error: unknown, tree: Root, file: VFile): never {
  if (!(error instanceof Refusal)) checkShape(tree, file);
  throw error;
}
