// What is drawn over a table. CSS anchors tie each piece to the cells that it joins.
import type { Element } from 'hast';
import { CELL_PADDING } from '../../../tree/table-bars.ts';
import type {
  LineEnd,
  OverlayDelimiter,
  OverlayFrame,
  OverlayLine,
  Table,
  TableOverlay,
} from '../../../tree/types.ts';
import { classes, type Content, element, style } from '../hast.ts';
import { inkStyle } from '../ink.ts';
import { checkedColor, ems, ruleWidth } from '../measures.ts';
import type { State } from '../state.ts';
import { gapOf } from './table-rules.ts';

type Side = OverlayDelimiter['side'];

const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left'];
const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

/** The left one of each pair, in a box of 10 by 100. */
const DELIMITERS: readonly (readonly [RegExp, string])[] = [
  [/[{}]|brace/, 'M9 0Q5 0 5 6V44Q5 50 1 50Q5 50 5 56V94Q5 100 9 100'],
  [/[[\]]|brack/, 'M9 0H3V100H9'],
  [/ceil/, 'M9 0H3V100'],
  [/floor/, 'M3 0V100H9'],
  [/angle|[<>]/, 'M9 0L1 50L9 100'],
  [/\\\||Vert/, 'M3 0V100M7 0V100'],
  [/uparrow/, 'M1 8L5 0L9 8M5 0V100'],
  [/downarrow/, 'M1 92L5 100L9 92M5 0V100'],
  [/\||vert/, 'M5 0V100'],
];
const PARENTHESIS = 'M9 0C0 18 0 82 9 100';
const TURNS = {
  left: undefined,
  right: 'matrix(-1 0 0 1 10 0)',
  top: 'matrix(0 1 1 0 0 0)',
  bottom: 'matrix(0 -1 1 0 0 10)',
};

const nameOf = (kind: 'cell' | 'text', row: number, column: number): string =>
  `--${kind}-${Math.trunc(row)}-${Math.trunc(column)}`;

/** The cells in which an overlay starts and ends. */
function cornersOf(overlay: TableOverlay): [[number, number], [number, number]] {
  const [top, left, bottom, right] = overlay.cells;
  const isRising = overlay.kind === 'line' && overlay.course === 'rising';
  return [
    [top, isRising ? right : left],
    [bottom, isRising ? left : right],
  ];
}

/** The declaration that names a cell, or its text, for the overlays that have a corner in it. */
export function anchorNames(
  { overlays }: Table,
  kind: 'cell' | 'text',
  [top, left, bottom, right]: TableOverlay['cells'],
): string | undefined {
  const names = overlays
    ?.filter((overlay) => kind === 'cell' || overlay.kind === 'line')
    .flatMap(cornersOf)
    .filter(([row, column]) => row >= top && row <= bottom && column >= left && column <= right)
    .map((corner) => nameOf(kind, ...corner));
  return names?.length ? `anchor-name:${[...new Set(names)].join()}` : undefined;
}

class Overlays {
  constructor(
    private readonly state: State,
    private readonly table: Table,
  ) {}

  /** One side of an overlay at the same side of a cell, or of the room for the cell's text. */
  private at(side: Side, [row, column]: [number, number], isRoom: boolean, more = '0em'): string {
    const { children, columns } = this.table;
    const insets = {
      top: gapOf(children[row]?.rulesAbove),
      bottom: gapOf(children[row]?.rulesBelow) + (children[row]?.skip ?? 0),
      left: columns?.[column]?.paddingLeft ?? CELL_PADDING,
      right: columns?.[column]?.paddingRight ?? CELL_PADDING,
    };
    const inset = ems(this.state, isRoom ? insets[side] : 0, 0, 3);
    return `calc(anchor(${nameOf('cell', row, column)} ${side}) + ${inset} + ${more})`;
  }

  frame({
    thickness = 0,
    dash,
    radius,
    sides = [...SIDES],
    ...frame
  }: OverlayFrame): [string[], Content] {
    const [first, last] = cornersOf(frame);
    const line = `${ruleWidth(thickness)} ${dash ? 'dashed' : 'solid'}`;
    const declarations = SIDES.flatMap((side) => [
      `${side}:${this.at(side, side === 'top' || side === 'left' ? first : last, false, '-.5px')}`,
      ...(thickness > 0 && sides.includes(side) ? [`border-${side}:${line}`] : []),
    ]);
    return [
      radius ? [...declarations, `border-radius:${ems(this.state, radius, 0, 3)}`] : declarations,
      [],
    ];
  }

  line(line: OverlayLine): [string[], Content] {
    const { course, ends, dotted, dash, heads = [], thickness } = line;
    const [first, last] = cornersOf(line);
    const stop = (side: Side, corner: [number, number], end: LineEnd): string =>
      end === 'text'
        ? `${side}:calc(anchor(${nameOf('text', ...corner)} ${OPPOSITE[side]}) + ${/left|right/.test(side) ? 0.2 : 0}em)`
        : `${side}:${this.at(side, corner, end === 'room', end === 'room' && /top|bottom/.test(side) ? '.3em' : '0em')}`;
    const level = (side: Side): string =>
      `${side}:anchor(${nameOf('text', ...first)} ${course === 'low' ? '80%' : 'center'})`;
    const [start, end] =
      course === 'rising' ? (['right', 'left'] as const) : (['left', 'right'] as const);
    const isLevel = course === 'across' || course === 'low';
    const declarations = [
      ...(course === 'down'
        ? [level('left'), 'width:0']
        : [stop(start, first, ends[0]), stop(end, last, ends[1])]),
      ...(isLevel
        ? [level('top'), 'height:0']
        : [stop('top', first, ends[0]), stop('bottom', last, ends[1])]),
    ];
    const [x1, x2] = course === 'rising' ? ['100%', 0] : [0, course === 'down' ? 0 : '100%'];
    const stroke = element('line', {
      x1,
      x2,
      y1: 0,
      y2: isLevel ? 0 : '100%',
      className: classes(dotted && 'dotted', dash && 'dashed'),
      style: dotted ? undefined : `stroke-width:${ruleWidth(thickness)}`,
    });
    const tips = heads.flatMap((has, i) =>
      has ? element('span', { className: i ? 'tip-end' : 'tip-start' }) : [],
    );
    return [declarations, [element('svg', { ariaHidden: 'true' }, [stroke]), ...tips]];
  }

  delimiter(delimiter: OverlayDelimiter): [string[], Content] {
    const { side, value } = delimiter;
    const [first, last] = cornersOf(delimiter);
    const isUpright = side === 'left' || side === 'right';
    const declarations = SIDES.filter((each) => each !== OPPOSITE[side]).map(
      (each) =>
        `${each}:${this.at(each, each === 'top' || each === 'left' ? first : last, true, each === side ? (isUpright ? '-.6em' : '-.4em') : isUpright ? '.15em' : '0em')}`,
    );
    const d = DELIMITERS.find(([names]) => names.test(value))?.[1] ?? PARENTHESIS;
    const box = {
      viewBox: isUpright ? '0 0 10 100' : '0 0 100 10',
      preserveAspectRatio: 'none',
      ariaHidden: 'true',
    };
    return [
      [...declarations, `${isUpright ? 'width' : 'height'}:.55em`],
      [element('svg', box, [element('path', { d, transform: TURNS[side] })])],
    ];
  }
}

export function overlaysOf(state: State, table: Table): Element[] {
  const overlays = new Overlays(state, table);
  return (table.overlays ?? []).map((overlay) => {
    const [declarations, ink] =
      overlay.kind === 'line'
        ? overlays.line(overlay)
        : overlay.kind === 'frame'
          ? overlays.frame(overlay)
          : overlays.delimiter(overlay);
    const color = checkedColor(overlay.color);
    const way =
      overlay.kind === 'line' ? overlay.course : overlay.kind === 'frame' ? 'frame' : overlay.side;
    const labels = (overlay.labels ?? []).map(({ place, content }) =>
      element('span', { className: `overlay-label label-${place}` }, state.all(content)),
    );
    const properties = {
      className: classes('overlay', `overlay-${way}`, color && 'inked'),
      style: style(...declarations, color && inkStyle(color)),
    };
    return element('div', properties, [...ink, ...labels]);
  });
}
