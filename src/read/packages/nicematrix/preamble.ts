// nicematrix's own parts of a preamble: rules with keys, delimiters, and more kinds of column.
import type { TableColumn } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import { alignmentFor } from '../../latex/position-letters.ts';
import { Settings } from '../../latex/settings.ts';
import {
  columnTypes,
  parseColumns,
  type ColumnPart,
  type ColumnSpec,
} from '../../latex/tables/columns.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, other, type Token, type Tokens } from '../../tex/tokens.ts';
import { delimiterOf } from './code-after.ts';
import { commandKeys } from './keys.ts';
import { addLine, LINE_KEYS, lineOf, type Lines } from './rules.ts';

export interface NicePreamble {
  specs: ColumnSpec[];
  upright: Lines;
  /** Each with the column that follows it. */
  delimiters: { before: number; side: 'left' | 'right'; value: string }[];
  /** Columns that are no wider than their text needs. */
  variable: TableColumn[];
}

const VERTICAL = { p: 'top', t: 'top', m: 'middle', b: 'bottom' } as const;
const CLOSING = [')', ']', '}', 'right'];

function paragraphColumn(keys: Settings, letter: keyof typeof VERTICAL): TableColumn {
  const given = [...keys.values.keys()];
  const align = alignmentFor(given.find((key) => /^[lcr]$/.test(key)) ?? '');
  const vertical = (given.find((key) => key in VERTICAL) ?? letter) as keyof typeof VERTICAL;
  return {
    align: align ?? 'left',
    verticalAlign: VERTICAL[vertical],
    ...(align && { ragged: true }),
  };
}

/** `letters` has the keys of each rule that a letter stands for. */
export function readPreamble(
  latex: Latex,
  tokens: Tokens,
  isMath: boolean,
  letters: ReadonlyMap<string, Settings>,
): NicePreamble {
  const found: NicePreamble = { specs: [], upright: new Map(), delimiters: [], variable: [] };
  const types = columnTypes(latex);
  const usual = new Map(types);
  // A mark goes with the next column, and tells where in the preamble something stood.
  const marks = new Map<Token, (before: number) => void>();
  const mark = (note: (before: number) => void): Tokens => {
    const token = cs(`NM@mark ${marks.size}`);
    marks.set(token, note);
    return [other('>'), ...braced([token])];
  };
  const options = (): Settings => Settings.of(latex, latex.read(['optional'])[0]);
  for (const [letter, keys] of letters) {
    if (usual.has(letter) && /[:;]/.test(letter)) continue;
    types.set(letter, (): ColumnPart => {
      const own = commandKeys(latex, 'a rule', latex.read(['optional'])[0], LINE_KEYS);
      const line = lineOf(latex, new Settings(latex, [...keys.values, ...own.values]));
      return mark((before) => addLine(found.upright, before, line));
    });
  }
  for (const name of isMath ? ['(', '[', '{', 'left', ...CLOSING] : [])
    types.set(name, () => {
      const value =
        name.length > 1
          ? delimiterOf(latex, latex.read(['tokens'])[0])
          : name.replace(/[{}]/, '\\$&');
      return mark((before) =>
        found.delimiters.push({ before, side: CLOSING.includes(name) ? 'right' : 'left', value }),
      );
    });
  for (const letter of ['p', 'm', 'b', 'V'] as const)
    types.set(letter, () => {
      const column = {
        ...paragraphColumn(options(), letter === 'V' ? 'p' : letter),
        width: latex.read(['dimen'])[0],
      };
      if (letter === 'V') found.variable.push(Object.assign(column, { ragged: true }));
      return column;
    });
  types.set('X', () => {
    const keys = options();
    const share = [...keys.values.keys()].map(Number).find((value) => value > 0);
    return { ...paragraphColumn(keys, 'p'), flexible: true, ...(share && { share }) };
  });
  if (!usual.has('F')) types.set('F', () => ({ align: 'center', paddingLeft: 1, paddingRight: 1 }));
  try {
    found.specs = parseColumns(latex, [...tokens, ...tokenize('l')], isMath);
  } finally {
    types.clear();
    for (const [letter, type] of usual) types.set(letter, type);
  }
  found.specs.forEach((spec, i) => {
    for (const token of spec.before.toReversed()) marks.get(token)?.(i);
    spec.before = spec.before.filter((token) => !marks.has(token));
  });
  return found;
}
