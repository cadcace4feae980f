import type { VFile } from 'vfile';
import type { Root } from '../types.ts';
import { linkCode } from './code-links.ts';
import { fillContents } from './contents.ts';
import { setHeadingDepths } from './headings.ts';
import { assignIds } from './ids.ts';
import { dropEmptyIndexes, fillIndexes } from './indexes.ts';
import { highlightListings } from './listings.ts';
import { linkManualPages } from './manual-pages.ts';
import { resolveLinks, resolveReferences } from './references.ts';
import { survey } from './survey.ts';

/** Does in memory what LaTeX's further runs and makeindex do, and links names to definitions. */
export async function resolve(tree: Root, file: VFile): Promise<void> {
  if (tree.data.resolved) return;
  let found = survey(tree);
  if (dropEmptyIndexes(found)) found = survey(tree);
  await highlightListings(found, file);
  setHeadingDepths(found.headings);
  const ids = assignIds(found);
  const anchors = resolveReferences(found, ids, file);
  resolveLinks(found, anchors, ids, file);
  fillContents(found, ids, file);
  linkManualPages(found);
  linkCode(found, ids);
  fillIndexes(found, ids);
  tree.data.resolved = true;
}
