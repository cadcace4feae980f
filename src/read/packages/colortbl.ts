import type { Color, TableRow } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { addToHook } from '../latex/kernel/hooks.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { betweenRows, currentTable, type OpenTable } from '../latex/tables/tabular.ts';
import { Cell } from '../tex/scope.ts';
import { tokenize } from '../tex/source.ts';
import { cs } from '../tex/tokens.ts';
import { COLOR, colorOf } from './color/expression.ts';

interface Stripes {
  /** The first row that is coloured, from 1. */
  start: number;
  odd: Color | undefined;
  even: Color | undefined;
}

function paint(row: TableRow, background: Color | undefined): void {
  if (background) for (const cell of row.children) cell.background ??= background;
}

function bindColortbl(latex: Latex): void {
  const { scope } = latex.engine;
  const table = currentTable(latex);
  const stripes = new Cell<Stripes | undefined>(undefined);
  const rowColors = new WeakMap<OpenTable, Map<number, Color | undefined>>();
  let finished: OpenTable | undefined;
  let finishedStripes: Stripes | undefined;
  loadPackages(latex, 'color array');
  latex.defineLengths('minrowclearance');
  latex.ignore('showrowcolors hiderowcolors');
  const overhung = [...COLOR, 'optional', 'optional'] as const;
  const colorCell = (model: string | undefined, value: string): void => {
    const background = colorOf(latex, model, value);
    if (table.value?.cell && background) table.value.cell.background = background;
  };
  latex.defineCommand('cellcolor', COLOR, colorCell);
  latex.defineCommand('columncolor', overhung, (model, value) => {
    const open = table.value;
    if (open && !rowColors.get(open)?.has(open.node.children.length)) colorCell(model, value);
  });
  latex.defineCommand('rowcolor', overhung, (model, value) => {
    const open = table.value;
    if (!open) return;
    const colors = rowColors.get(open) ?? new Map<number, Color | undefined>();
    rowColors.set(open, colors.set(open.node.children.length, colorOf(latex, model, value)));
  });
  latex.defineCommand(
    'rowcolors',
    ['star', 'optional', 'number', 'string', 'string'],
    (_star, _between, start, ...names) => {
      const [odd, even] = names.map((name) => (name ? colorOf(latex, undefined, name) : undefined));
      scope.set(stripes, { start, odd, even });
    },
  );
  latex.defineExpandable('rownum', [], () =>
    tokenize(`\\numexpr${(table.value?.node.children.length ?? 0) + 1}\\relax`),
  );
  latex.ignore('arrayrulecolor doublerulesepcolor', ['optional', 'tokens']);
  for (const name of words('rowcolor arrayrulecolor doublerulesepcolor'))
    betweenRows(latex).add(name);

  // A row's cells exist only once it has been read, so rows are painted after the table.
  latex.defineCommand('@notetable', [], () => {
    finished = table.value;
    finishedStripes = stripes.value;
  });
  latex.defineCommand('@painttable', [], () => {
    const colors = finished && rowColors.get(finished);
    const { start = Infinity, odd, even } = finishedStripes ?? {};
    finished?.node.children.forEach((row, i) =>
      paint(row, colors?.get(i) ?? (i + 1 < start ? undefined : i % 2 === 0 ? odd : even)),
    );
  });
  for (const name of words('tabular tabular* tabularx tabulary longtable')) {
    addToHook(latex, `env/${name}/end`, [cs('@notetable')]);
    addToHook(latex, `env/${name}/after`, [cs('@painttable')]);
  }
}

export const colortbl: PackageEntry = {
  files: 'colortbl.sty',
  state: 'bound',
  binding: bindColortbl,
};
