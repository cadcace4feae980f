// docshots has another run of TeX make a picture of each example. Here the example is set in place.
import type { PackageEntry } from '../latex/binding.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { isLoaded, loadPackages } from '../latex/kernel/packages.ts';
import { addVerbatim } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { addExample, readExample } from './listings/examples.ts';

/** What only lays out the example's own page. */
const OF_THE_PAGE = /^\s*\\(?:(?:this)?pagestyle|pagenumbering|geometry)\{[^{}]*\}\s*$/;
const LAYOUT_PACKAGES = /^(?:geometry|fontenc|inputenc|lmodern|microtype)$/;

function bindDocshots(latex: Latex): void {
  loadPackages(latex, 'fancyvrb xcolor graphicx tikz');
  latex.defineEnvironment('docshot', [], () => {
    const lines = readExample(latex);
    const show = (): void => void addVerbatim(latex, lines, { lang: 'tex' }, '\\small');
    const packages = [...lines.join('\n').matchAll(/^\s*\\usepackage(?:\[[^\]]*\])?\{(.*?)\}/gm)];
    const lacking = packages
      .flatMap(([, list = '']) => splitOptions(list))
      .find((name) => !LAYOUT_PACKAGES.test(name) && !isLoaded(latex, `${name}.sty`));
    if (lacking) {
      latex.leaveOut(
        `the result of an example that loads ${lacking}, which the manual does not,`,
        'words',
      );
      return show();
    }
    latex.leaveOut('the page of its own that docshots gives an example', 'look');
    const own = lines.filter((line) => !OF_THE_PAGE.test(line));
    addExample(latex, {
      lines: own,
      show,
      place: 'left',
      width: 0.35 * latex.length('linewidth'),
      isFramed: true,
    });
  });
  latex.ignore('docshotPrerequisite docshotAfter', ['tokens']);
  latex.defineLeftOut('docshotOptions', ['tokens'], 'look');
}

export const docshots: PackageEntry = {
  files: 'docshots.sty',
  state: 'bound',
  binding: bindDocshots,
  leavesOut: "An example is set with the manual's own packages and their options.",
};
