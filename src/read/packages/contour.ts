import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** The package prints a text many times around itself, which a search or a web page would show. */
function bindContour(latex: Latex): void {
  latex.ignore('contourlength contournumber', ['tokens']);
  latex.defineCommand('contour', ['star', 'optional', 'tokens'], () => {
    latex.leaveOut('the outline of \\contour', 'look');
    latex.push('\\mbox');
  });
}

export const contour: PackageEntry = {
  files: 'contour.sty',
  state: 'bound',
  binding: bindContour,
  requires: 'color',
  leavesOut: 'The text has no outline.',
};
