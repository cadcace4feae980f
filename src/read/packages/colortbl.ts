import type { PackageEntry } from '../latex/binding.ts';
import { BLACK } from '../latex/build/style.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { ruleColors } from '../latex/tables/rule-style.ts';
import { currentTable, OpenTable, rowHooks } from '../latex/tables/tabular.ts';
import { Cell } from '../tex/cells.ts';
import type { Tokens } from '../tex/tokens.ts';
import { standBetweenRows } from './array.ts';
import { COLOR, colorOf } from './color/expression.ts';

interface Stripes {
  /** The first row that is coloured, from 1. */
  start: number;
  /** For even and odd rows. Each is worked out afresh, as it may step a series. */
  names: [string, string];
  /** Runs before each row; with a star, only before the coloured ones. */
  between: Tokens | undefined;
  isStarred: boolean;
}

/** xcolor's alternating colours. */
function installStripes(latex: Latex): void {
  const stripes = new Cell<Stripes | undefined>(undefined);
  const counts = new WeakMap<OpenTable, number>();
  let isShown = true;
  latex.defineCommand(
    'rowcolors',
    ['star', 'optional', 'number', 'string', 'string'],
    (isStarred, between, start, odd, even) => {
      latex.engine.scope.set(stripes, { start, names: [even, odd], between, isStarred });
      isShown = true;
    },
  );
  latex.defineCommand('showrowcolors', [], () => void (isShown = true));
  latex.defineCommand('hiderowcolors', [], () => void (isShown = false));
  const isStriped = (table: OpenTable): boolean =>
    isShown && (counts.get(table) ?? 0) >= (stripes.value?.start ?? Infinity);
  rowHooks(latex).push({
    before(table) {
      const number = (counts.get(table) ?? 0) + 1;
      const { between, isStarred } = stripes.value ?? {};
      counts.set(table, number);
      latex.engine.scope.set<unknown>(latex.register('rownum', 'count').cell, number, true);
      if (between && (!isStarred || isStriped(table))) latex.run(between);
    },
    after(table) {
      const name = stripes.value?.names[(counts.get(table) ?? 0) % 2];
      if (name && isStriped(table)) table.rowColor ??= colorOf(latex, undefined, name);
    },
  });
  latex.register('rownum', 'count');
}

function bindColortbl(latex: Latex): void {
  const table = currentTable(latex);
  loadPackages(latex, 'color array');
  latex.defineLengths('minrowclearance');
  const overhung = [...COLOR, 'optionalDimen', 'optionalDimen'] as const;
  latex.defineCommand('cellcolor', COLOR, (model, value) => {
    const background = colorOf(latex, model, value);
    if (table.value?.cell && background) table.value.cell.background = background;
  });
  latex.defineCommand(
    'columncolor',
    overhung,
    (model, value, overhangLeft, overhangRight = overhangLeft) => {
      const { cell, rowColor } = table.value ?? {};
      const background = colorOf(latex, model, value);
      if (!cell) return;
      if (background && !rowColor) cell.background = background;
      if (overhangLeft !== undefined) Object.assign(cell, { overhangLeft, overhangRight });
    },
  );
  latex.defineCommand('rowcolor', overhung, (model, value) => {
    if (table.value) table.value.rowColor = colorOf(latex, model, value);
  });
  for (const [name, part] of [
    ['arrayrulecolor', 'rule'],
    ['doublerulesepcolor', 'gap'],
  ] as const) {
    latex.defineCommand(name, COLOR, (model, value) => {
      const color = colorOf(latex, model, value);
      ruleColors(latex)[part] = part === 'rule' && color === BLACK ? undefined : color;
    });
  }
  installStripes(latex);
  standBetweenRows(latex, 'rowcolor arrayrulecolor doublerulesepcolor showrowcolors hiderowcolors');
}

export const colortbl: PackageEntry = {
  files: 'colortbl.sty',
  state: 'bound',
  binding: bindColortbl,
};
