import { refuse } from '../../messages/report.ts';
import { TREE_VERSION, type Root } from '../../tree/types.ts';
import type { ReadContext } from '../context.ts';

/** Reads back a tree that `--to json` stored. */
export function readJson(text: string, { file }: ReadContext): Root {
  let tree: Root;
  try {
    tree = JSON.parse(text) as Root;
  } catch (error) {
    refuse(file, 'tree-invalid', { cause: (error as Error).message });
  }
  const found = tree.data?.version;
  if (found !== TREE_VERSION) refuse(file, 'tree-version', { found, known: TREE_VERSION });
  return tree;
}
