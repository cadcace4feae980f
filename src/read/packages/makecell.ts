import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import { columnRange } from '../latex/tables/index.ts';
import { plainRule } from '../latex/tables/rule-style.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { standBetweenRows } from './array.ts';

function bindMakecell(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineMacros({
    theadfont: '\\footnotesize',
    theadalign: 'cc',
    cellalign: 'cc',
    theadset: '',
    cellset: '',
  });
  for (const [name, kind] of Object.entries({ makecell: 'cell', thead: 'thead' })) {
    latex.defineCommand(name, ['star', 'optionalString', 'tokens'], (_star, given, text) => {
      const letters = given ?? latex.string(`\\${kind}align`);
      const own = /\{(.*)\}/.exec(letters)?.[1];
      const position = /[tb]/.exec(letters.replace(/\{.*\}/, ''))?.[0] ?? 'c';
      const column = own ?? /[lr]/.exec(letters)?.[0] ?? 'c';
      const font = kind === 'thead' ? '\\theadfont' : '';
      latex.push(
        `{${font}\\${kind}set\\begin{tabular}[${position}]{@{}${column}@{}}`,
        text,
        '\\end{tabular}}',
      );
    });
  }
  latex.defineCommand('Xhline', ['dimen'], (thickness) =>
    currentTable(latex).value?.addRule(plainRule(latex, thickness)),
  );
  latex.defineCommand('Xcline', ['string', 'dimen'], (range, thickness) =>
    currentTable(latex).value?.addRule({ ...plainRule(latex, thickness), ...columnRange(range) }),
  );
  standBetweenRows(latex, 'Xhline Xcline');
  latex.defineLeftOut('makegapedcells', [], 'look');
  latex.ignore('nomakegapedcells');
  latex.ignore('setcellgapes', ['optional', 'tokens']);
  defineUncalled(latex, { theadgape: '', cellgape: '' }, 'look');
}

export const makecell: PackageEntry = {
  files: 'makecell.sty',
  state: 'bound',
  binding: bindMakecell,
  leavesOut: 'Cells have no extra space above and below.',
};
