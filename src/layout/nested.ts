// Blocks hold lines, and lines hold blocks. The way back in goes through the job, not an import.
import { advance } from '../progress.ts';
import type { Block, Inline } from '../tree/types.ts';
import type { Galley } from './pages/galley.ts';
import type { Scope } from './scope.ts';
import type { Item } from './text/items.ts';

export interface Setters {
  block(node: Block, scope: Scope, galley: Galley): void;
  /** The items of an inline node that is not running text, if it is such a node. */
  inset(node: Inline, scope: Scope): Item[] | undefined;
}

export function setBlocks(nodes: readonly Block[], scope: Scope, galley: Galley): void {
  for (const node of nodes) {
    advance();
    scope.job.setters.block(node, scope, galley);
  }
}
