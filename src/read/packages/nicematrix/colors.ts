// Backgrounds, asked for in the cells or in `\CodeBefore`.
import type { Color } from '../../../tree/types.ts';
import { commaItems } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { setCommandsAside } from '../../latex/tables/own-commands.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';
import type { Draft } from './draft.ts';
import { commandKeys, rangesOf } from './keys.ts';
import { placesIn, type Area, type Sheet } from './sheet.ts';

/** Without a colour, it takes away the one that is there. */
export interface Paint {
  color: Color | undefined;
  opacity?: number;
}

function blended(color: Color, under: Color, opacity: number): Color {
  const channel = (of: Color, at: number): number => parseInt(of.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) =>
    Math.round(channel(color, at) * opacity + channel(under, at) * (1 - opacity)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function paint(sheet: Sheet, area: Area, given: Paint | undefined): void {
  if (!given) return;
  const { color, opacity = 1 } = given;
  const cells = [...placesIn(sheet.clipped(area))].flatMap(([row, column]) => {
    const isInner = column < area[3];
    const between = isInner ? sheet.treeCell(row, sheet.treeColumn(column + 1) - 1) : undefined;
    return sheet.isRemoved(row, column) ? [] : [sheet.cell(row, column), between];
  });
  for (const cell of new Set(cells))
    if (cell)
      cell.background =
        color && blended(color, cell.background ?? '#ffffff', Math.min(Math.max(opacity, 0), 1));
}

/** The option has a colour's model, an opacity, or both. An empty name paints nothing. */
function paintOf(latex: Latex, option: Tokens | undefined, name: string): Paint | undefined {
  if (name === '' || name === 'nocolor') return name === '' ? undefined : { color: undefined };
  const keys = Settings.of(latex, option);
  const model = [...keys.values.keys()].find((key) => key !== 'opacity');
  return { color: colorOf(latex, model, name), opacity: keys.number('opacity') };
}

interface Stripes {
  option: Tokens | undefined;
  names: string[];
  keys: Settings;
}

function stripe(
  latex: Latex,
  sheet: Sheet,
  [first, last]: [number, number],
  { option, names, keys }: Stripes,
  restarts: boolean,
): void {
  const [[left, right] = [1, 0]] = rangesOf(keys.string('cols') ?? '1-', sheet.columnCount);
  let turn = restarts || keys.isOn('restart') ? 0 : Math.max(first - 1, 0);
  for (let row = first; row <= last; turn++) {
    const area = sheet.area(row, left, row, right);
    for (const [top, , bottom] of keys.isOn('respect-blocks') ? sheet.unruled : [])
      if (top <= area[2] && bottom > area[2]) area[2] = bottom;
    paint(sheet, area, paintOf(latex, option, names[turn % names.length] ?? ''));
    row += Math.max(area[2] - area[0], 0) + 1;
  }
}

function readStripes(latex: Latex, option: Tokens | undefined, isList: boolean): Stripes {
  const names = isList
    ? latex
        .read(['string'])[0]
        .split(/,(?![^{]*\})/)
        .map((name) => name.trim().replace(/^\{(.*)\}$/, '$1'))
    : latex.read(['string', 'string']);
  return {
    option,
    names,
    keys: commandKeys(
      latex,
      'a command that colours rows',
      latex.read(['optional'])[0],
      'cols restart respect-blocks',
    ),
  };
}

/** The commands of `\CodeBefore`, which name their cells. */
export function definePaintingOf(latex: Latex, sheet: Sheet): void {
  const { rowCount, columnCount } = sheet;
  const define = (name: string, count: number, areas: (...given: string[]) => Area[]): void =>
    latex.defineCommand(name, ['optional', 'string'], (option, color) => {
      for (const area of areas(...latex.read(Array<'string'>(count).fill('string'))))
        paint(sheet, area, paintOf(latex, option, color));
    });
  define('cellcolor', 1, (list) =>
    list.split(',').flatMap((cell) => {
      const [row, column] = cell.split('-').map((part) => parseInt(part));
      return cell.trim()
        ? [sheet.area(row || 1, column || 1, row || rowCount, column || columnCount)]
        : [];
    }),
  );
  define('rectanglecolor', 2, (first, second) => [sheet.between(first, second)]);
  define('arraycolor', 0, () => [sheet.main]);
  define('rowcolor', 1, (list) =>
    rangesOf(list, rowCount).map(([from, to]) => sheet.area(from, 1, to, columnCount)),
  );
  define('columncolor', 1, (list) =>
    rangesOf(list, columnCount).map(([from, to]) => sheet.area(1, from, rowCount, to)),
  );
  latex.defineCommand('roundedrectanglecolor', [], () => {
    latex.leaveOut('the rounding of a background', 'look');
    latex.push('\\rectanglecolor');
  });
  latex.defineCommand('chessboardcolors', ['optional', 'string', 'string'], (option, ...names) => {
    const paints = names.map((name) => paintOf(latex, option, name));
    for (const [row, column] of placesIn(sheet.main))
      paint(
        sheet,
        [row, column, row, column],
        paints[(row - sheet.main[0] + column - sheet.main[1]) % 2],
      );
  });
  for (const name of ['rowcolors', 'rowlistcolors'])
    latex.defineCommand(name, ['optional', 'tokens'], (option, rows) => {
      const stripes = readStripes(latex, option, name === 'rowlistcolors');
      for (const item of commaItems(rows).map((each) => latex.string(each)))
        for (const range of rangesOf(item.includes('-') ? item : `${item}-`, rowCount))
          stripe(latex, sheet, range, stripes, false);
    });
  latex.defineCommand('EmptyColumn', ['number'], (column) => {
    paint(sheet, sheet.area(1, column, rowCount, column), { color: undefined });
    sheet.remove(sheet.area(1, column, rowCount, column));
  });
  latex.defineCommand('EmptyRow', ['number'], (row) => {
    paint(sheet, sheet.area(row, 1, row, columnCount), { color: undefined });
    sheet.remove(sheet.area(row, 1, row, columnCount));
  });
}

/** The commands in a cell, which colour from there on. A cell's colour goes over its row's, and that over its column's. */
export function definePaintingIn(latex: Latex, draft: Draft): void {
  const layers: ((sheet: Sheet) => void)[][] = [[], [], []];
  const stripeStarts: number[] = [];
  draft.later('colors', (sheet) => layers.flat().forEach((step) => step(sheet)));
  setCommandsAside(latex, 'columncolor rowcolor cellcolor rowcolors rowlistcolors');
  ['columncolor', 'rowcolor', 'cellcolor'].forEach((name, layer) =>
    latex.defineCommand(name, ['optional', 'string'], (option, color) => {
      const { row, column } = draft;
      const given = paintOf(latex, option, color);
      if (name === 'columncolor' && row > Number(draft.keys.has('first-row'))) return;
      layers[layer]?.push((sheet) => {
        const [, left, bottom, right] = sheet.main;
        const areas: Area[] = [
          [row, column, bottom, column],
          [row, Math.max(column, left), row, right],
          [row, column, row, column],
        ];
        paint(sheet, areas[layer] as Area, given);
      });
    }),
  );
  for (const name of ['rowcolors', 'rowlistcolors'])
    latex.defineCommand(name, ['optional'], (option) => {
      const stripes = readStripes(latex, option, name === 'rowlistcolors');
      const { row } = draft;
      const next = stripeStarts.push(row);
      layers[1]?.push((sheet) => {
        const end = stripeStarts[next] ?? sheet.main[2] + 1;
        stripe(latex, sheet, [row - sheet.main[0] + 1, end - sheet.main[0]], stripes, true);
      });
    });
}
