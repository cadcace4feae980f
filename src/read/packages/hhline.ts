import { DOUBLE_RULE_SEP } from '../../tree/table-bars.ts';
import type { TableRule } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { MOST_COLUMNS } from '../latex/tables/columns.ts';
import { doubling, plainRule } from '../latex/tables/rule-style.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { nextNonSpace, readArgument } from '../tex/arguments.ts';
import { END, nameOf, type Tokens } from '../tex/tokens.ts';
import { standBetweenRows } from './array.ts';

/** A vertical rule that no sign speaks of is broken. */
const ALL_BARS = 0xff;

interface Segment {
  /** `=`, `-` or `~`. */
  kind: string;
  look: TableRule;
  /** The signs at its two ends. Those between two columns belong to the first, as their rules do. */
  left: string;
  right: string;
}

function readLine(latex: Latex, line: Tokens): { segments: Segment[]; isCrossed: boolean } {
  const { engine } = latex;
  const segments: Segment[] = [];
  let isCrossed = false;
  let opening = '';
  engine.isolated(line, () => {
    for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
      const kind = nameOf(token);
      const last = segments.at(-1);
      if (kind === '*') {
        const [count, part] = latex.read(['number', 'tokens']);
        for (let i = 0; i < Math.min(count, MOST_COLUMNS); i++) engine.push(part);
      } else if (kind === '>') latex.run(readArgument(engine));
      else if ('=-~'.includes(kind))
        segments.push({ kind, look: plainRule(latex), left: last ? '' : opening, right: '' });
      else if ('|#:tb'.includes(kind)) {
        isCrossed = true;
        if (last) last.right += kind;
        else opening += kind;
      }
    }
  });
  return { segments, isCrossed };
}

/** `half` is `t` for the upper line of a double rule, and `b` for the lower. */
function corners({ left, right, look }: Segment, half: string, gap: number): Partial<TableRule> {
  const bars = (signs: string): string[] => [...signs.replaceAll('#', '||').replace(/[tb]/g, '')];
  // Between two vertical rules there is no line, unless a sign asks for it.
  const trim = (signs: string): number =>
    bars(signs).length > 1 && !signs.includes('#') && !signs.includes(half)
      ? gap + look.thickness
      : 0;
  return {
    trimLeft: trim(left),
    trimRight: trim(right),
    brokenBars: bars(left + right).reduce(
      (mask, sign, i) => (sign === '|' ? mask & ~(1 << i) : mask),
      ALL_BARS,
    ),
  };
}

function bindHhline(latex: Latex): void {
  latex.defineCommand('hhline', ['tokens'], (line) => {
    const table = currentTable(latex).value;
    const { segments, isCrossed } = readLine(latex, line);
    const hasCorners = segments.some(({ left, right }) => /[:tb]|\|\|/.test(left + right));
    const partial = (from: number, half: string): TableRule => ({
      ...(segments[from] as Segment).look,
      ...(hasCorners && corners(segments[from] as Segment, half, spaceAbove)),
      from,
      to: from,
    });
    const columns = (kinds: string): number[] =>
      [...segments.keys()].filter((i) => kinds.includes(segments[i]?.kind ?? '~'));
    const upper = columns('=');
    const { gapColor, spaceAbove = DOUBLE_RULE_SEP } = doubling(latex);
    for (const from of upper)
      table?.addRule({ ...partial(from, 't'), spaceAbove: 0, crossed: isCrossed });
    for (const from of hasCorners && upper.length > 0 ? columns('~-') : [])
      table?.addRule({ ...partial(from, 't'), thickness: 0, crossed: true });
    columns('=-').forEach((from, i) => {
      const below = {
        spaceAbove,
        crossed: isCrossed,
        newLevel: i === 0,
        ...(gapColor && upper.includes(from) && { gapColor }),
      };
      table?.addRule({ ...partial(from, 'b'), ...(upper.length > 0 && below) });
    });
    // Vertical rules also go on where no line is drawn.
    for (const from of hasCorners && upper.length > 0 ? columns('~') : [])
      table?.addRule({ ...partial(from, 'b'), thickness: 0, crossed: true });
  });
  standBetweenRows(latex, 'hhline');
}

export const hhline: PackageEntry = {
  files: 'hhline.sty',
  state: 'bound',
  binding: bindHhline,
};
