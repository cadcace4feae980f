import type { Points, TableRule } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { columnRange } from '../latex/tables/index.ts';
import { plainRule } from '../latex/tables/rule-style.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { nextNonSpace, readOptional } from '../tex/arguments.ts';
import { END, nameOf, nesting, type Tokens } from '../tex/tokens.ts';
import { standBetweenRows } from './array.ts';

/** At 10 points. */
const LENGTHS = {
  heavyrulewidth: 0.8,
  lightrulewidth: 0.5,
  cmidrulewidth: 0.3,
  defaultaddspace: 5,
  aboverulesep: 1.72,
  belowrulesep: 2.8,
  abovetopsep: 0,
  belowbottomsep: 0,
  cmidrulekern: 5,
  cmidrulesep: 2,
};

/** The lengths for each rule's thickness, and for the space above and below it. */
const RULES = {
  toprule: ['heavyrulewidth', 'abovetopsep', 'belowrulesep'],
  midrule: ['lightrulewidth', 'aboverulesep', 'belowrulesep'],
  bottomrule: ['heavyrulewidth', 'aboverulesep', 'belowbottomsep'],
} as const;

/** Reads `lr` or `l{2pt}`. */
function readTrims(latex: Latex, given: Tokens): Pick<TableRule, 'trimLeft' | 'trimRight'> {
  const { engine } = latex;
  const trims = { trimLeft: 0, trimRight: 0 };
  engine.isolated(given, () => {
    for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
      const size =
        nesting(engine.peek()) > 0 ? latex.read(['dimen'])[0] : latex.length('cmidrulekern');
      trims[nameOf(token) === 'l' ? 'trimLeft' : 'trimRight'] = size;
    }
  });
  return trims;
}

function bindBooktabs(latex: Latex): void {
  const table = currentTable(latex);
  for (const [name, size] of Object.entries(LENGTHS))
    latex.setLength(name, (size * latex.normalStyle.size) / 10);
  const spacedRule = (thickness: Points, above: string, below: string): TableRule => ({
    ...plainRule(latex, thickness),
    spaced: true,
    // Space that the document has given above a rule takes the place of the rule's own.
    spaceAbove: table.value?.lastRule?.thickness === 0 ? 0 : latex.length(above),
    spaceBelow: latex.length(below),
  });
  for (const [name, [weight, above, below]] of Object.entries(RULES)) {
    latex.defineCommand(name, ['optionalDimen'], (thickness = latex.length(weight)) => {
      const rows = table.value?.node.children ?? [];
      // What stands between the top rule and the first middle one is the table's head.
      const isFirstMiddle =
        name === 'midrule' && rows[0]?.rulesAbove && !rows[0].head && rows.length <= 3;
      if (isFirstMiddle) for (const row of rows) row.head = true;
      table.value?.addRule(spacedRule(thickness, above, below));
    });
  }
  let newLevel = false;
  latex.defineCommand('morecmidrules', [], () => void (newLevel = true));
  latex.defineCommand(
    'cmidrule',
    ['optionalDimen'],
    (thickness = latex.length('cmidrulewidth')) => {
      const trims = readTrims(latex, readOptional(latex.engine, '(', ')') ?? []);
      const rule = {
        ...spacedRule(thickness, 'aboverulesep', 'belowrulesep'),
        ...trims,
        ...columnRange(latex.read(['string'])[0]),
      };
      const apart = latex.length('cmidrulesep') - latex.length('belowrulesep');
      table.value?.addRule(newLevel ? { ...rule, newLevel, spaceAbove: apart } : rule);
      newLevel = false;
    },
  );
  latex.defineCommand(
    'specialrule',
    ['dimen', 'dimen', 'dimen'],
    (thickness, spaceAbove, spaceBelow) =>
      table.value?.addRule({
        ...plainRule(latex, thickness),
        spaced: true,
        spaceAbove,
        spaceBelow,
      }),
  );
  latex.defineCommand(
    'addlinespace',
    ['optionalDimen'],
    (skip = latex.length('defaultaddspace')) => {
      const last = table.value?.lastRule;
      if (last?.spaced) last.spaceBelow = 0;
      table.value?.addGap(skip);
    },
  );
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
