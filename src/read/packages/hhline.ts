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

interface Segment {
  /** `=`, `-` or `~`. */
  kind: string;
  look: TableRule;
}

function readLine(latex: Latex, line: Tokens): { segments: Segment[]; isCrossed: boolean } {
  const { engine } = latex;
  const segments: Segment[] = [];
  let isCrossed = false;
  engine.isolated(line, () => {
    for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
      const kind = nameOf(token);
      if ('tb:'.includes(kind)) latex.leaveOut('the corners of \\hhline', 'look');
      if (kind === '*') {
        const [count, part] = latex.read(['number', 'tokens']);
        for (let i = 0; i < Math.min(count, MOST_COLUMNS); i++) engine.push(part);
      } else if (kind === '>') latex.run(readArgument(engine));
      else if ('=-~'.includes(kind)) segments.push({ kind, look: plainRule(latex) });
      else if ('|#:'.includes(kind)) isCrossed = true;
    }
  });
  return { segments, isCrossed };
}

function bindHhline(latex: Latex): void {
  latex.defineCommand('hhline', ['tokens'], (line) => {
    const table = currentTable(latex).value;
    const { segments, isCrossed } = readLine(latex, line);
    const partial = (from: number): TableRule => ({
      ...(segments[from] as Segment).look,
      from,
      to: from,
    });
    const columns = (kinds: string): number[] =>
      [...segments.keys()].filter((i) => kinds.includes(segments[i]?.kind ?? '~'));
    const upper = columns('=');
    const { gapColor, spaceAbove = DOUBLE_RULE_SEP } = doubling(latex);
    for (const from of upper)
      table?.addRule({ ...partial(from), spaceAbove: 0, crossed: isCrossed });
    columns('=-').forEach((from, i) => {
      const below = {
        spaceAbove,
        crossed: isCrossed,
        newLevel: i === 0,
        ...(gapColor && upper.includes(from) && { gapColor }),
      };
      table?.addRule({ ...partial(from), ...(upper.length > 0 && below) });
    });
  });
  standBetweenRows(latex, 'hhline');
}

export const hhline: PackageEntry = {
  files: 'hhline.sty',
  state: 'bound',
  binding: bindHhline,
  leavesOut: 'Double rules meet without corners.',
};
