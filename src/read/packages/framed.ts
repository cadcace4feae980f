import { frameWidth } from '../../tree/frame-width.ts';
import type { Color, Frame } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { restoreParagraphs } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import type { Tokens } from '../tex/tokens.ts';
import { colorMacro, colorOf } from './color/expression.ts';

export const RULED: Frame = { rule: 0.4, padding: 6 };
export const TINT: Color = '#f2f2f2';

function barred(): Frame {
  const open = { rule: 0, padding: 0 };
  return { ...open, sides: [open, open, open, { rule: 3, padding: 10 }] };
}

export function withoutPadding(frame: Frame): Frame {
  const sides = frame.sides?.map((side) => ({ ...side, padding: 0 }));
  return { ...frame, padding: 0, ...(sides && { sides }) };
}

/** With `band`, the title stands on a tint of its own. */
export function beginFrame(latex: Latex, frame: Frame, title?: Tokens, band?: Frame): () => void {
  const { tree } = latex;
  latex.run('\\par\\addvspace{\\medskipamount}');
  restoreParagraphs(latex, latex.length('linewidth') - frameWidth(frame));
  const open = tree.open({
    type: 'panel',
    frame: band ? withoutPadding(frame) : frame,
    children: [],
  });
  if (band) {
    tree.block({ type: 'panel', frame: band, children: latex.blocks(title ?? []) });
    tree.open({ type: 'panel', frame: { rule: 0, padding: frame.padding }, children: [] });
  }
  latex.run('\\parskip\\smallskipamount');
  if (title?.length && !band) latex.run('{\\bfseries', title, '\\par}');
  return () => {
    tree.close(open);
    latex.run('\\addvspace{\\medskipamount}');
  };
}

function bindFramed(latex: Latex): void {
  latex.defineLengths('FrameRule FrameSep OuterFrameSep');
  latex.defineMacros({ FrameRestore: '' });
  defineUncalled(latex, { FrameCommand: '' }, 'look');
  for (const name of words('framed oframed leftbar')) {
    latex.defineEnvironment(name, [], () => {
      return beginFrame(latex, name === 'leftbar' ? barred() : { ...RULED });
    });
  }
  for (const name of words('shaded shaded* snugshade snugshade*')) {
    latex.defineEnvironment(name, [], () => {
      const background = latex.isDefined(colorMacro('shadecolor'))
        ? colorOf(latex, undefined, 'shadecolor')
        : TINT;
      return beginFrame(latex, { ...RULED, rule: 0, background });
    });
  }
  latex.defineEnvironment('titled-frame', ['tokens'], (title) =>
    beginFrame(latex, { ...RULED }, title),
  );
  latex.defineEnvironment('MakeFramed', ['tokens'], () => {
    latex.leaveOut('the frame of \\MakeFramed', 'look');
    return beginFrame(latex, { ...RULED });
  });
}

export const framed: PackageEntry = {
  files: 'framed.sty',
  state: 'bound',
  binding: bindFramed,
  leavesOut: 'A frame is a plain rule, a bar or a tint.',
};
