import { words, type PackageEntry } from '../latex/binding.ts';
import { beginFloat } from '../latex/kernel/floats.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';

/** Text does not flow around these; each is a float that stays where it is written. */
function bindWrapfig(latex: Latex): void {
  for (const kind of words('figure table')) {
    latex.defineEnvironment(
      `wrap${kind}`,
      ['optional', 'tokens', 'optional', 'dimen'],
      (_lines, _side, _overhang, width) => {
        latex.leaveOut('the flow of text around a figure', 'look');
        const end = beginFloat(latex, kind, 'h');
        if (width > 0) latex.setLength('linewidth', width);
        return end;
      },
    );
  }
}

export const wrapfig: PackageEntry = {
  files: 'wrapfig.sty',
  state: 'bound',
  binding: bindWrapfig,
  leavesOut: 'Text does not flow around a figure.',
};

function bindWrapstuff(latex: Latex): void {
  latex.defineEnvironment('wrapstuff', ['optional'], (list) => {
    const settings = Settings.of(latex, list);
    latex.leaveOut('the flow of text around a figure', 'look');
    const end = beginFloat(latex, settings.string('type') ?? 'figure', 'h');
    const width = settings.length('width');
    if (width) latex.setLength('linewidth', width);
    return end;
  });
  latex.defineLeftOut('wrapstuffset', ['tokens'], 'look');
  latex.ignore('wrapstuffclear');
}

export const wrapstuff: PackageEntry = {
  files: 'wrapstuff.sty',
  state: 'bound',
  binding: bindWrapstuff,
  leavesOut: 'Text does not flow around it.',
};
