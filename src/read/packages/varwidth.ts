import type { Block, Inline, Points } from '../../tree/types.ts';
import { isMark } from '../../tree/walk.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { charge, measurer } from '../latex/boxes/measure.ts';
import type { Latex } from '../latex/latex.ts';

/** How wide a block is if none of its lines is broken. */
function naturalWidth(latex: Latex, block: Block): Points {
  const widthOf = (nodes: Inline[], size = latex.normalStyle.size): Points =>
    measurer(latex).widestLine(nodes, size);
  if (isMark(block) || block.type === 'verticalSpace' || block.type === 'pageBreak') return 0;
  if (block.type === 'table' || block.type === 'panel') return widthOf([block]);
  if (block.type !== 'paragraph') return Infinity;
  const { indent = 0, leftSkip = 0, rightSkip = 0 } = block;
  return indent + leftSkip + widthOf(block.children, block.size) + rightSkip;
}

function bindVarwidth(latex: Latex): void {
  latex.defineCommand('varwidth', [], '\\minipage');
  latex.defineCommand('endvarwidth', [], () => {
    latex.run('\\endminipage');
    const panel = latex.tree.run?.pieces.at(-1)?.node;
    if (panel?.type !== 'panel') return;
    charge(latex, panel.children);
    const widest = panel.children.reduce(
      (most, block) => Math.max(most, naturalWidth(latex, block)),
      0,
    );
    panel.width = Math.min(panel.width ?? Infinity, Math.ceil(widest * 100) / 100);
  });
  latex.ignore('narrowragged');
}

export const varwidth: PackageEntry = {
  files: 'varwidth.sty',
  state: 'bound',
  binding: bindVarwidth,
  leavesOut: 'A box that holds a list, or a line that has to be broken, takes its full width.',
};
