import type * as Mdast from 'mdast';
import type { VFile } from 'vfile';
import { rememberSource } from '../messages/report.ts';
import { openFiles } from '../read/files/index.ts';
import { fromMdast } from '../read/markdown/index.ts';
import type { Root } from '../tree/types.ts';
import { checkTypes } from './foreign-trees.ts';
import { today } from './options.ts';

/** Those of remark, remark-gfm, remark-math and remark-frontmatter. */
const MDAST_TYPES = `blockquote break code definition delete emphasis footnoteDefinition
  footnoteReference heading html image imageReference inlineCode inlineMath link linkReference list
  listItem math paragraph root strong table tableCell tableRow text thematicBreak yaml`;

/** Makes a tree of ours from one that remark parsed. */
export function adoptMdast(tree: Mdast.Root, file: VFile): Root {
  const known = new Set(MDAST_TYPES.split(/\s+/));
  checkTypes(tree as Root, file, (type) => known.has(type));
  const source = String(file);
  rememberSource(file, source);
  return fromMdast(tree, source, { file, files: openFiles(file), today: today() });
}
