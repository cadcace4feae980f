// Dotted lines that run from one cell with text to the next, and braces over rows and columns.
import type { LineEnd, OverlayLabel, OverlayLine } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import { fenceCells } from '../../latex/math/array-tables.ts';
import { Settings } from '../../latex/settings.ts';
import { nextNonSpace } from '../../tex/arguments.ts';
import { braced, cs, nameOf, type Tokens } from '../../tex/tokens.ts';
import { addBlock } from './blocks.ts';
import type { Draft } from './draft.ts';
import { colorNamed, commandKeys } from './keys.ts';
import { tikzLook } from './rules.ts';
import { holds, type Area, type Sheet } from './sheet.ts';

type Course = OverlayLine['course'];
type Look = Omit<OverlayLine, 'cells' | 'course' | 'ends'>;

/** Each command's course, its step in rows and columns, and the dots whose room it takes. */
export const LEADERS: Readonly<Record<string, [Course, number, number, string]>> = {
  Ldots: ['low', 0, 1, 'ldots'],
  Cdots: ['across', 0, 1, 'cdots'],
  Vdots: ['down', 1, 0, 'vdots'],
  Ddots: ['falling', 1, 1, 'ddots'],
  Iddots: ['rising', 1, -1, 'ddots'],
};
const PLACES: Readonly<Record<string, OverlayLabel['place']>> = {
  '^': 'before',
  _: 'after',
  ':': 'middle',
};
const DOT_RADIUS = 0.53;
const THIN = 0.4;
const BRACE_ROOM = 7;

/** Reads what follows `^`, `_` and `:`. */
export function readLabels(latex: Latex, signs = '^_:'): OverlayLabel[] {
  const labels: OverlayLabel[] = [];
  for (;;) {
    const token = nextNonSpace(latex.engine);
    const place = signs.includes(nameOf(token)) ? PLACES[nameOf(token)] : undefined;
    if (!place) {
      latex.engine.back(token);
      return labels;
    }
    const code = [
      cs('@cellmath'),
      cs('scriptstyle'),
      ...latex.read(['tokens'])[0],
      cs('@endcellmath'),
    ];
    labels.push({ place, content: latex.inline(code) });
  }
}

export function lookOf(
  latex: Latex,
  draft: Draft,
  list: Tokens | undefined,
  labels: OverlayLabel[],
): Look {
  const own = commandKeys(
    latex,
    'a dotted line',
    list,
    'color line-style radius nullify horizontal-label horizontal-labels draw-first',
  );
  const setting = (key: string): [Settings, string] =>
    own.has(key) ? [own, key] : [draft.keys, `xdots/${key}`];
  const text = (key: string): string | undefined => setting(key)[0].string(setting(key)[1]);
  const style = text('line-style') ?? 'standard';
  const dotted = /standard|dotted/.test(style);
  const drawn = style === 'standard' ? {} : tikzLook(latex, style);
  const radius = setting('radius')[0].length(setting('radius')[1]) ?? DOT_RADIUS;
  const color = colorNamed(latex, text('color')) ?? drawn.color;
  return {
    kind: 'line',
    ...(dotted ? { dotted, thickness: 2 * radius } : { thickness: THIN, ...drawn }),
    ...(/<-|->/.test(style) && { heads: [style.includes('<-'), style.includes('->')] }),
    ...(color && { color }),
    ...(labels.length > 0 && { labels }),
  };
}

function drawLeader(sheet: Sheet, row: number, column: number, name: string, look: Look): void {
  const [course, down, across] = LEADERS[name] as [Course, number, number, string];
  const [top, left, bottom, right] = sheet.main;
  const bounds: Area = [
    Math.min(top, row),
    Math.min(left, column),
    Math.max(bottom, row),
    Math.max(right, column),
  ];
  const follow = (sign: number): [number, number, LineEnd] => {
    for (let [i, k] = [row, column]; ; [i, k] = [i + sign * down, k + sign * across]) {
      const next = [i + sign * down, k + sign * across] as const;
      if (!holds(bounds, ...next)) return [i, k, 'room'];
      if (!sheet.isEmpty(...next)) return [...next, 'text'];
    }
  };
  const [start, end] = [follow(-1), follow(1)];
  const area: Area = [start[0], Math.min(start[1], end[1]), end[0], Math.max(start[1], end[1])];
  const cells = sheet.inTree(area);
  const same = sheet.table.overlays?.find(
    (each) =>
      each.kind === 'line' && each.course === course && String(each.cells) === String(cells),
  );
  if (same) same.labels ??= look.labels;
  else sheet.addOverlay({ ...look, course, cells, ends: [start[2], end[2]] });
  sheet.unruled.push(area);
}

export function readLeader(latex: Latex, draft: Draft, name: string): void {
  const { row, column, cell, keys } = draft;
  const [list] = latex.read(['optional']);
  const look = lookOf(latex, draft, list, readLabels(latex));
  if (cell) draft.emptiness.set(cell, true);
  draft.later('dots', (sheet) => drawLeader(sheet, row, column, name, look));
  if (
    !keys.isOn('nullify-dots') &&
    !keys.isOn('xdots/nullify') &&
    !Settings.of(latex, list).has('nullify')
  )
    latex.push(`\\ensuremath{\\phantom{\\NM@${LEADERS[name]?.[3]}}}`);
}

const tabs = (count: number): string => '&'.repeat(Math.min(Math.max(count - 1, 0), 100));

/** `\Hdotsfor` and `\Vdotsfor` fill a stated number of cells. */
export function readDotsFor(latex: Latex, draft: Draft, isAcross: boolean): void {
  const { row, column } = draft;
  const [list, count] = latex.read(['optional', 'number']);
  const look = lookOf(latex, draft, list, readLabels(latex));
  draft.later('blocks', (sheet) => {
    const area = sheet.clipped([
      row,
      column,
      isAcross ? row : row + count - 1,
      isAcross ? column + count - 1 : column,
    ]);
    const isOutside = !holds(sheet.main, row, column);
    const course = isAcross ? (isOutside ? 'across' : 'low') : 'down';
    sheet.addOverlay({ ...look, course, cells: sheet.inTree(area), ends: ['room', 'room'] });
    // Outside the matrix, the row or column is there only for the line and its labels.
    const [first, own] = [sheet.row(row), sheet.columns[sheet.treeColumn(column)]];
    if (isOutside && isAcross && first && look.labels) first.extraHeight = BRACE_ROOM;
    if (isOutside && !isAcross && own)
      Object.assign(own, { leastWidth: 2 * BRACE_ROOM, align: 'center' });
  });
  if (isAcross) latex.push(tabs(count));
}

/** A brace over or under some cells, in room that is made for it. */
export function braceOver(
  sheet: Sheet,
  area: Area,
  side: 'top' | 'bottom',
  color?: string,
  labels?: OverlayLabel[],
): void {
  const isTop = side === 'top';
  const [own, beside] = isTop ? [area[0], area[0] - 1] : [area[2], area[2] + 1];
  const row = sheet.row(beside) ?? sheet.row(own);
  if (!row) return;
  const rules = (row[isTop === (row === sheet.row(own)) ? 'rulesAbove' : 'rulesBelow'] ??= []);
  const spaceAbove = labels ? 2.6 * BRACE_ROOM : BRACE_ROOM;
  if (!rules.some(({ thickness }) => thickness === 0))
    rules.splice(isTop ? 0 : rules.length, 0, { thickness: 0, spaceAbove });
  sheet.addOverlay({
    kind: 'delimiter',
    cells: sheet.inTree(area),
    side,
    value: '\\{',
    ...(color && { color }),
    ...(labels && { labels }),
  });
}

/** `\Hbrace` and `\Vbrace`, whose labels are blocks. */
export function readBrace(latex: Latex, draft: Draft, isAcross: boolean): void {
  const { row, column } = draft;
  const [list, count, label] = latex.read(['optional', 'number', 'tokens']);
  const color = colorNamed(
    latex,
    commandKeys(latex, 'a brace', list, 'color horizontal-label horizontal-labels').string('color'),
  );
  const text = [cs('ensuremath'), ...braced([cs('scriptstyle'), ...label])];
  addBlock(latex, draft, isAcross ? [1, count] : [count, 1], new Settings(latex, []), text);
  draft.later('dots', (sheet) => {
    const area = sheet.clipped([
      row,
      column,
      isAcross ? row : row + count - 1,
      isAcross ? column + count - 1 : column,
    ]);
    const beside = row === 0 ? 1 : row - 1;
    if (isAcross)
      return braceOver(
        sheet,
        [beside, area[1], beside, area[3]],
        row === 0 ? 'top' : 'bottom',
        color,
      );
    fenceCells(sheet.table, sheet.inTree(area), column === 0 ? ['.', '\\{'] : ['\\}', '.'], color);
  });
  if (isAcross) latex.push(tabs(count));
}
