import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { readDelimited, takeCharacter } from '../tex/arguments.ts';
import { other } from '../tex/tokens.ts';
import { defineFancyEnvironment, readFancyLines } from './fancyvrb/index.ts';
import { showFancy } from './fancyvrb/show.ts';
import { addExample } from './listings/examples.ts';

const WITHOUT_MARGIN = '\\fvset{xrightmargin=0pt}';

/** The corners of a picture, which the environments for PSTricks take. */
function readCorners(latex: Latex): string {
  let corners = '';
  for (let i = 0; i < 2 && takeCharacter(latex.engine, '('); i++)
    corners += `(${latex.string(readDelimited(latex.engine, [other(')')]))})`;
  return corners;
}

function bindFancyvrbExamples(latex: Latex): void {
  loadPackage(latex, 'fancyvrb');
  latex.ignore('showgrid');
  for (const name of [
    'Example',
    'CenterExample',
    'SideBySideExample',
    'PCenterExample',
    'PSideBySideExample',
  ]) {
    defineFancyEnvironment(latex, name, (settings) => {
      const corners = name.startsWith('P') ? readCorners(latex) : '';
      const lines = readFancyLines(latex, settings);
      const isBeside = name.includes('Side');
      // Beside the code, the result takes the room that `xrightmargin` leaves.
      const forCode = isBeside
        ? new Settings(latex, [...settings.values, ['xrightmargin', []]])
        : settings;
      const show = (): void => showFancy(latex, lines, forCode);
      addExample(latex, {
        show,
        lines: corners ? [`\\begin{pspicture}${corners}`, ...lines, '\\end{pspicture}'] : lines,
        place: isBeside ? 'left' : 'below',
        width: settings.length('xrightmargin') || undefined,
        gap: settings.has('numbers') ? 24 : undefined,
        preset: name.includes('Center') ? ['\\centering'] : isBeside ? [WITHOUT_MARGIN] : [],
      });
    });
  }
}

export const fancyvrbExamples: PackageEntry = {
  files: 'fancyvrb-ex.sty fvrb-ex.sty',
  state: 'bound',
  binding: bindFancyvrbExamples,
};
