import { words, type PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { readOptional } from '../tex/arguments.ts';
import { standBetweenRows } from './array.ts';

function bindBooktabs(latex: Latex): void {
  const table = currentTable(latex);
  const sizes = {
    heavyrulewidth: 0.8,
    lightrulewidth: 0.5,
    cmidrulewidth: 0.3,
    defaultaddspace: 5,
  };
  for (const [name, size] of Object.entries(sizes)) latex.setLength(name, size);
  for (const name of words(
    'aboverulesep belowrulesep abovetopsep belowbottomsep cmidrulekern cmidrulesep',
  )) {
    latex.register(name);
  }
  for (const [name, weight] of Object.entries({
    toprule: 'heavy',
    midrule: 'light',
    bottomrule: 'heavy',
  })) {
    latex.defineCommand(
      name,
      ['optionalDimen'],
      (thickness = latex.length(`${weight}rulewidth`)) => {
        const rows = table.value?.node.children ?? [];
        // What stands between the top rule and the first middle one is the table's head.
        const isFirstMiddle =
          name === 'midrule' && rows[0]?.rulesAbove && !rows[0].head && rows.length <= 3;
        if (isFirstMiddle) for (const row of rows) row.head = true;
        table.value?.addRule({ thickness, spaced: true });
      },
    );
  }
  latex.defineCommand(
    'cmidrule',
    ['optionalDimen'],
    (thickness = latex.length('cmidrulewidth')) => {
      readOptional(latex.engine, '(', ')');
      const [from = 1, to = from] = latex
        .read(['string'])[0]
        .split('-')
        .map((part) => Number(part) || 1);
      table.value?.addRule({ thickness, from: from - 1, to: to - 1, spaced: true });
    },
  );
  latex.defineCommand('specialrule', ['dimen', 'tokens', 'tokens'], (thickness) =>
    table.value?.addRule({ thickness, spaced: true }),
  );
  latex.defineCommand('addlinespace', ['optionalDimen'], (skip = latex.length('defaultaddspace')) =>
    table.value?.addSkip(skip),
  );
  latex.ignore('morecmidrules');
  standBetweenRows(
    latex,
    'toprule midrule bottomrule cmidrule specialrule addlinespace morecmidrules',
  );
}

export const booktabs: PackageEntry = {
  files: 'booktabs.sty',
  state: 'bound',
  binding: bindBooktabs,
  signs: { names: 'toprule midrule bottomrule', text: /\\toprule\b/ },
};
