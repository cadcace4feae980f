// Rows and columns as KaTeX can take them. Marks keep what it has no words for.
import { mark } from './marks.ts';

export interface Row {
  cells: string[];
  /** `\\`, or nothing after the last row. */
  end: string;
}

/** A part of an array's preamble: a column's letter, a rule, or what `@` or `!` puts between. */
export type PreamblePart = string | { insert: string; isTight: boolean };

/** What stands before a row's first cell: the space after the last row, and rules. */
export const BEFORE_ROW =
  /^(?:\[[^\]]*\])?(?:\s*(?:\\h(?:dash)?line\b|\\cline\s*\{[^{}]*\}|\\noalign\{(?:[^{}]|\{[^{}]*\})*\}))*/;
const SPAN = /\\href\{sidehead:span:(\d+)\}/;
const TAG = /\\tag\*?\{[^]*$/;

export function joinRows(rows: readonly Row[]): string {
  return rows.map(({ cells, end }) => cells.join('&') + end).join('');
}

/** Changes the cells of each row, and leaves what stands before them in its place. */
export function changeCells(
  rows: readonly Row[],
  change: (cells: string[], row: number, before: string) => string[],
): Row[] {
  return rows.map(({ cells: [first = '', ...others], end }, i) => {
    const [before = ''] = BEFORE_ROW.exec(first) ?? [];
    const cells = [first.slice(before.length), ...others];
    const isAfterLast = end === '' && i > 0 && cells.join('&').trim() === '';
    const [head = '', ...rest] = isAfterLast ? cells : change(cells, i, before);
    // Below the last row there is no cell to draw a part of a rule on.
    return {
      cells: [
        before.replace(/\\cline\s*\{[^{}]*\}/g, isAfterLast ? '\\hline ' : '') + head,
        ...rest,
      ],
      end,
    };
  });
}

/** The relation of an `eqnarray` has a column of its own, `gap` points from the others. In `align` it starts the second. */
export function equationRows(rows: readonly Row[], gap: number): Row[] {
  const usual =
    rows.find(({ cells }) => cells[1]?.replace(TAG, '').trim())?.cells[1]?.replace(TAG, '') ?? '';
  return changeCells(rows, ([left = '', relation, ...right]) => {
    if (relation === undefined) return [left];
    const middle = relation.trim() ? `{${relation}}` : `\\hphantom{${usual}}`;
    return [left, `\\kern${gap}pt${middle}\\kern${gap}pt{${right.join(' ')}}`];
  });
}

/** The first row of a `multline` stands to the left and its last to the right. */
export function staggered(rows: readonly Row[]): Row[] {
  const last = rows.findLastIndex(({ cells }) => cells.join('').trim() !== '');
  return changeCells(rows, ([cell = ''], i) => {
    const side = cell.includes('\\shoveleft')
      ? 0
      : cell.includes('\\shoveright')
        ? 2
        : i === 0
          ? 0
          : i === last
            ? 2
            : 1;
    if (last < 1) return [cell];
    // A sign that starts a row goes on from the row before.
    if (side === 1) return [`{}${cell}`];
    const [tag = ''] = TAG.exec(cell) ?? [];
    const body = cell.slice(0, cell.length - tag.length);
    return [mark('align', side) + (side === 0 ? `{}${body}\\qquad ` : `\\qquad{}${body}`) + tag];
  });
}

/** Gives the cells that a span covers their places, and each insert a column of its own. */
export function gridRows(rows: readonly Row[], preamble: readonly PreamblePart[] = []): Row[] {
  const parts = preamble.filter((part) => typeof part !== 'string' || /[lcr]/.test(part));
  const places = parts.flatMap((part, i) => (typeof part === 'string' ? i : []));
  const placeOf = (column: number): number =>
    places[column] ?? column + parts.length - places.length;
  return changeCells(rows, (given, _row, before) => {
    const cells: string[] = [];
    const insertUpTo = (place: number): void => {
      for (let part; cells.length < place;) {
        part = parts[cells.length];
        cells.push(
          typeof part === 'object' ? mark(part.isTight ? 'tight' : 'bare') + part.insert : '',
        );
      }
    };
    let column = 0;
    for (const cell of given) {
      insertUpTo(placeOf(column));
      const count = Number(SPAN.exec(cell)?.[1] ?? 1);
      const width = placeOf(column + count - 1) - placeOf(column) + 1;
      cells.push(
        cell.replace(SPAN, `\\href{sidehead:span:${width}}`),
        ...Array<string>(width - 1).fill(''),
      );
      column += count;
    }
    insertUpTo(places[column] ?? parts.length);
    for (const [, from, to] of before.matchAll(/\\cline\s*\{\s*(\d{1,2})\s*-\s*(\d{1,2})\s*\}/g)) {
      const [start, end] = [
        placeOf(Math.max(Number(from), 1) - 1),
        placeOf(Math.max(Number(to), 1) - 1),
      ];
      while (cells.length <= end) cells.push('');
      if (start <= end) cells[start] = mark('rule', end - start + 1) + cells[start];
    }
    return cells;
  });
}

export function spellPreamble(preamble: readonly PreamblePart[], hasRules: boolean): string {
  const letters = preamble.map((part) => (typeof part === 'string' ? part : 'c'));
  return letters.filter((letter) => hasRules || !'|:'.includes(letter)).join('');
}

/** KaTeX spaces the operators of a diagram's object only if the object is a group. */
export function diagramRows(rows: readonly Row[]): Row[] {
  const arrow = /(@(?:[=|.]|([<>AV])(?:\{[^{}]*\}|[^])*?\2(?:\{[^{}]*\}|[^])*?\2))/g;
  return changeCells(rows, (cells) =>
    cells.map((cell) =>
      cell
        .split(arrow)
        .map((part, i) =>
          i % 3 === 2 ? '' : i % 3 === 1 || part.trim() === '' ? part : `{${part}}`,
        )
        .join(''),
    ),
  );
}
