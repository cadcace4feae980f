import type { Table, TableRow } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { addCaption } from '../latex/kernel/floats.ts';
import type { Latex } from '../latex/latex.ts';
import { alignmentFor } from '../latex/position-letters.ts';
import { parseColumns } from '../latex/tables/columns.ts';
import { beginTable } from '../latex/tables/tabular.ts';
import { standBetweenRows } from './array.ts';

/** Puts the first head and the last foot around a long table's rows, and keeps the others aside. */
function joinParts(table: Table, parts: ReadonlyMap<string, TableRow[]>): void {
  const [laterHead, foot] = [parts.get('endhead'), parts.get('endfoot')];
  const head = parts.get('endfirsthead') ?? laterHead ?? [];
  if (laterHead) for (const row of head.concat(laterHead)) row.head = true;
  if (laterHead && (laterHead !== head || head[0]?.children.length === 0))
    table.continuedHead = laterHead;
  if (foot?.length) table.continuedFoot = structuredClone(foot);
  const all = head.concat(table.children, parts.get('endlastfoot') ?? foot ?? []);
  table.children = all.filter((row) => row.children.length > 0);
  // A head or foot that is only rules gives them to the row beside it.
  const [first, last] = [table.children[0], table.children.at(-1)];
  if (!first || !last) return;
  if (all[0] !== first) first.rulesAbove = all[0]?.rulesBelow?.concat(first.rulesAbove ?? []);
  if (all.at(-1) !== last)
    last.rulesBelow = (last.rulesBelow ?? []).concat(all.at(-1)?.rulesBelow ?? []);
}

function bindLongtable(latex: Latex): void {
  const { tree } = latex;
  latex.defineEnvironment(
    'longtable',
    ['optionalString', 'tokens'],
    (placement = 'c', preamble) => {
      tree.endParagraph();
      stepForReference(latex, 'table');
      const around = tree.top;
      const table = beginTable(latex, parseColumns(latex, preamble), {
        placement: alignmentFor(placement) ?? 'center',
      });
      const rows = table.node.children;
      const parts = new Map<string, TableRow[]>();
      for (const part of words('endfirsthead endhead endfoot endlastfoot kill')) {
        latex.defineCommand(part, [], () =>
          table.endPart(() => {
            if (part === 'kill') rows.pop();
            else parts.set(part, table.takeRows());
          }),
        );
      }
      let hasCaption = false;
      latex.defineCommand('caption', ['star', 'optional', 'tokens'], (star, short, text) => {
        table.dropRow();
        // Later captions are for the further pages.
        if (hasCaption || around.kind !== 'blocks') return;
        hasCaption = true;
        if (!star) latex.run('\\addtocounter{table}{-1}');
        const frame = tree.openBlocks(around.children);
        addCaption(latex, star ? undefined : 'table', text, short);
        tree.close(frame);
      });
      return () => {
        table.end();
        joinParts(table.node, parts);
        tree.endParagraph();
      };
    },
  );
  standBetweenRows(latex, 'newpage pagebreak nopagebreak');
  for (const name of words('LTleft LTright LTpre LTpost LTcapwidth')) latex.register(name);
  defineCounter(latex, 'LTchunksize');
  latex.ignore('setlongtables');
}

export const longtable: PackageEntry = {
  files: 'longtable.sty',
  state: 'bound',
  binding: bindLongtable,
  signs: { names: 'longtable', text: /\\begin\{longtable\}/ },
};
