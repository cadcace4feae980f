import type { Color, Frame } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { restoreParagraphs } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import type { Tokens } from '../tex/tokens.ts';
import { colorMacro, colorOf } from './color/expression.ts';

export const RULED: Frame = { rule: 0.4, padding: 6 };
export const TINT: Color = '#f2f2f2';

/** With `band`, the title stands on a tint of its own. */
export function beginFrame(latex: Latex, frame: Frame, title?: Tokens, band?: Frame): () => void {
  const { tree } = latex;
  latex.run('\\par\\addvspace{\\medskipamount}');
  restoreParagraphs(latex, latex.length('linewidth') - 2 * (frame.rule + frame.padding));
  const open = tree.open({
    type: 'panel',
    frame: band ? { ...frame, padding: 0 } : frame,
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
      if (name === 'leftbar') latex.leaveOut('a bar at one side', 'look');
      return beginFrame(latex, { ...RULED });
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
  leavesOut: 'A frame is a plain rule on all four sides, or a tint.',
};
