import { PLAIN_RULE } from '../../../tree/table-bars.ts';
import { isMark } from '../../../tree/walk.ts';
import type { Table } from '../../../tree/types.ts';
import { definePrimitive } from '../../tex/primitives/declare.ts';
import { SPACE, type Tokens } from '../../tex/tokens.ts';
import { baselineFor } from '../position-letters.ts';
import type { Latex } from '../latex.ts';
import { parseColumns } from './columns.ts';
import { beginAlignment } from './halign.ts';
import { doubling, plainRule } from './rule-style.ts';
import { beginTabbing } from './tabbing.ts';
import { beginTable, currentTable, type OpenTable } from './tabular.ts';
import { alignsBoxes, beginBoxAlignment } from '../boxes/alignment.ts';

export function beginTabular(
  latex: Latex,
  position: string | undefined,
  preamble: Tokens,
  fields: Partial<Table> = {},
): () => void {
  const baseline = baselineFor(position);
  const endGroup = beginTableGroup(latex);
  const table = beginTable(latex, parseColumns(latex, preamble), {
    ...(baseline && { baseline }),
    ...fields,
  });
  return () => {
    endTabular(table);
    endGroup();
  };
}

/** A table is a group even without `\begin`, so what it changes ends with it. Returns what ends that. */
export function beginTableGroup({ engine }: Latex): () => void {
  const { depth } = engine.scope;
  engine.beginGroup('inner');
  return () => engine.endGroupsTo(depth);
}

export function endTabular(table: OpenTable): void {
  table.end();
  const { children, baseline } = table.node;
  const edge =
    baseline === 'top'
      ? children[0]?.rulesAbove
      : baseline === 'bottom' && children.at(-1)?.rulesBelow;
  if (edge && !table.standsOnText) table.node.standsOnRule = true;
}

/** The columns that `2-4` names. */
export function columnRange(range: string): { from: number; to: number } {
  const [from = 1, to = from] = range.split('-').map((part) => Number(part) || 1);
  return { from: from - 1, to: to - 1 };
}

export function installTables(latex: Latex): void {
  const table = currentTable(latex);
  latex.defineEnvironment('tabular', ['optionalString', 'tokens'], (position, preamble) =>
    beginTabular(latex, position, preamble),
  );
  latex.defineEnvironment(
    'tabular*',
    ['dimen', 'optionalString', 'tokens'],
    (width, position, preamble) => beginTabular(latex, position, preamble, { width }),
  );
  latex.defineCommand('tabularnewline', [], () => {
    const open = table.value;
    const isBare = open?.isSpaceSignificant && latex.engine.peek() === SPACE;
    const [, skip = 0] = isBare ? [] : latex.read(['star', 'optionalDimen']);
    open?.nextRow(() => open.addSkip(skip));
  });
  latex.defineCommand('cr', [], () => table.value?.nextRow());
  latex.defineCommand('hline', [], () => {
    const open = table.value;
    const { thickness = 0, from, spaced } = open?.lastRule ?? {};
    const isSecond = thickness > 0 && from === undefined && !spaced;
    open?.addRule({ ...plainRule(latex), ...(isSecond && doubling(latex)) });
  });
  latex.defineCommand('cline', ['string'], (range) =>
    table.value?.addRule({ ...plainRule(latex), ...columnRange(range) }),
  );
  latex.defineCommand('noalign', ['tokens'], (code) => {
    const open = table.value;
    for (const block of latex.blocks(code)) {
      if (block.type === 'verticalSpace') open?.addGap(block.skip.size);
      else if (block.type === 'thematicBreak')
        open?.addRule({ thickness: block.thickness ?? PLAIN_RULE, spaceAbove: 0 });
      else if (block.type === 'pageBreak' || isMark(block)) continue;
      else if (!open) latex.tree.block(block);
      else {
        const colSpan = open.node.columns?.length;
        open.node.children.push({
          type: 'tableRow',
          children: [{ type: 'tableCell', colSpan, children: [block] }],
        });
      }
    }
  });
  // At the start of a cell the table reads this itself; anywhere else only its text is left.
  latex.defineCommand('multicolumn', ['tokens', 'tokens', 'tokens'], (_span, _column, text) =>
    latex.push(text),
  );
  latex.defineMacros({
    arraystretch: '1',
    vline: '\\vrule',
    arraybackslash: '\\let\\\\\\tabularnewline',
  });
  latex.ignore('extracolsep', ['tokens']);
  latex.defineCommand('crcr', [], () => table.value?.nextRow());
  definePrimitive(latex.engine, 'halign', () => beginBoxAlignment(latex) || beginAlignment(latex));
  latex.defineMacros({ ialign: '\\everycr{}\\tabskip\\z@skip\\halign' });
  latex.ignore('omit span');
  latex.defineCommand(
    'hidewidth',
    [],
    () => alignsBoxes(latex).value && latex.push('\\hskip-\\@m\\p@ plus1fill\\relax'),
  );
  latex.ignore('multispan', ['tokens']);
  latex.defineEnvironment('tabbing', [], () => beginTabbing(latex));
}
