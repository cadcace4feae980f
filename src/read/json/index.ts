import { ensureRoomForText } from '../../progress.ts';
import { refuse } from '../../messages/report.ts';
import { TREE_VERSION, type Root } from '../../tree/types.ts';
import type { ReadContext } from '../context.ts';
import { isRecord, TreeFault, validate } from './validate.ts';

/** Reads back a tree that `--to json` stored, and that another program may have changed. */
export function readJson(text: string, { file }: ReadContext): Root {
  ensureRoomForText(text, '{[');
  try {
    const tree: unknown = JSON.parse(text);
    if (!isRecord(tree) || !isRecord(tree.data) || typeof tree.data.version !== 'number') {
      throw new TreeFault('it has no `data.version`');
    }
    const found = tree.data.version;
    if (found !== TREE_VERSION) refuse(file, 'tree-version', { found, known: TREE_VERSION });
    validate(tree, tree.data);
    return tree as unknown as Root;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TreeFault)) throw error;
    refuse(file, 'tree-invalid', { cause: error.message });
  }
}
