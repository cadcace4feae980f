import type { VFile } from 'vfile';
import { Refusal, refuse } from '../messages/report.ts';
import type { Node, Root } from '../tree/types.ts';
import { childrenOf } from '../tree/walk.ts';

const INKED = new Set<Node['type']>([
  'image',
  'drawing',
  'shape',
  'rule',
  'thematicBreak',
  'manpage',
]);

function showsAnything(node: Node): boolean {
  if (node.type === 'box' && node.phantom) return false;
  if (node.type === 'rule' && (node.width === 0 || node.height === 0)) return false;
  if (INKED.has(node.type) || ('value' in node && /\S/.test(node.value))) return true;
  return childrenOf(node).some(showsAnything);
}

function causeOfEmptiness(text: string): string {
  if (!/^[ \t]*[^%\s]/m.test(text)) return 'every line is a comment';
  if (text.includes('\\begin{document}')) return 'its body is empty, or prints no text';
  return 'it holds only definitions and settings';
}

/** An empty page would look like success. */
export function refuseIfEmpty(tree: Root, text: string, file: VFile): void {
  if (showsAnything(tree)) return;
  // A command that ran away was all that there was, and it has its message.
  if (file.messages.some(({ ruleId }) => ruleId === 'limit-reached'))
    throw new Refusal('limit-reached');
  refuse(file, 'nothing-to-typeset', { cause: causeOfEmptiness(text) });
}
