// LaTeX's boxes of paragraphs.
import type { Panel, Points } from '../../../tree/types.ts';
import { sourceText, type Tokens } from '../../tex/tokens.ts';
import { makeBox, itemsOfBlocks } from '../boxes/lists.ts';
import { rounded } from '../boxes/space-nodes.ts';
import type { Frame } from '../build/builder.ts';
import type { Latex } from '../latex.ts';
import { baselineFor } from '../position-letters.ts';
import { keepFootnotesLocal } from './footnotes.ts';
import { lengthFor } from './box-lengths.ts';
import { restoreParagraphs } from './paragraphs.ts';
import { typesetGroup } from './typeset-group.ts';

const KINDS = ['optionalString', 'optional', 'optionalString', 'dimen'] as const;

/** Gives a panel its height, with its text at the top, the middle or the bottom, or stretched. */
function fixHeight(latex: Latex, panel: Panel, height: Tokens, inner: string): void {
  const content = makeBox(latex, { isVertical: true }, itemsOfBlocks(latex, panel.children));
  panel.height = rounded(Math.max(lengthFor(latex, height, content), 0));
  const fill = { type: 'verticalSpace', fill: 1 } as const;
  if (inner === 'b' || inner === 'c') panel.children.unshift({ ...fill, skip: { size: 0 } });
  if (inner === 'c') panel.children.push({ ...fill, skip: { size: 0 } });
}

function openPanel(
  latex: Latex,
  position = 'c',
  height: Tokens | undefined,
  inner = position,
  width: Points,
): Frame {
  const panel: Panel = {
    type: 'panel',
    width,
    baseline: baselineFor(position) ?? 'middle',
    children: [],
  };
  latex.tree.inline(panel);
  restoreParagraphs(latex, width);
  latex.engine.scope.set(latex.isInner, true);
  const frame = latex.tree.openBlocks(panel.children);
  if (height && !/^(\\relax)?$/.test(sourceText(height).trim()))
    frame.onClose = () => fixHeight(latex, panel, height, inner);
  return frame;
}

export function installPanels(latex: Latex): void {
  latex.defineCommand('parbox', KINDS, (...shape) => {
    latex.tree.startParagraph();
    typesetGroup(latex, () => openPanel(latex, ...shape));
  });
  latex.defineEnvironment('minipage', KINDS, (...shape) => {
    const frame = openPanel(latex, ...shape);
    for (const name of ['textwidth', 'columnwidth']) latex.setLength(name, shape[3]);
    const addFootnotes = keepFootnotesLocal(latex);
    return () => {
      addFootnotes();
      latex.tree.close(frame);
    };
  });
  latex.defineCommand('shortstack', ['optionalString', 'tokens'], (position = 'c', lines) =>
    latex.push(
      '\\leavevmode\\vbox{\\@alignboxes\\baselineskip-\\p@\\lineskip3\\p@\\let\\\\\\@stackcr\\tabskip\\z@\\everycr{}',
      `\\halign{${position === 'l' ? '' : '\\hss'}{#}\\unskip${position === 'r' ? '' : '\\hss'}\\cr`,
      lines,
      '\\crcr}}',
    ),
  );
  latex.defineCommand('@stackcr', ['star', 'optional'], (_star, space) =>
    latex.push('\\cr', ...(space ? ['\\noalign{\\vskip', space, '}'] : [])),
  );
  latex.alias('@iparbox @@parbox', 'parbox');
  latex.alias('@iminipage @@minipage', 'minipage');
  latex.defineMacros({
    '@iiparbox#1': '\\@@parbox[#1]',
    '@iiiparbox#1#2[#3]': '\\@@parbox[#1][#2][#3]',
    '@iiminipage#1': '\\@@minipage[#1]',
    '@iiiminipage#1#2[#3]': '\\@@minipage[#1][#2][#3]',
  });
}
