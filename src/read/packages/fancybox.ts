import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFancybox(latex: Latex): void {
  if (!latex.isDefined('Verb')) latex.alias('Verb', 'verb');
  latex.defineLengths('shadowsize');
  for (const name of ['shadowbox', 'doublebox', 'ovalbox', 'Ovalbox']) {
    latex.defineCommand(name, [], () => {
      latex.leaveOut(`the shape of \\${name}`, 'look');
      latex.push('\\fbox');
    });
  }
  latex.ignore('cornersize', ['star', 'tokens']);
}

export const fancybox: PackageEntry = {
  files: 'fancybox.sty',
  state: 'bound',
  leavesOut: 'Shadows, double lines and round corners become a plain frame.',
  binding: bindFancybox,
};
