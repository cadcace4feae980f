import type { Columns } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import type { Latex } from '../latex/latex.ts';

const MOST_COLUMNS = 10;

function bindMulticol(latex: Latex): void {
  const { tree } = latex;
  for (const name of ['multicols', 'multicols*']) {
    latex.defineEnvironment(name, ['number', 'optional', 'optional'], (wanted, preface = []) => {
      latex.run('\\par{', preface, '\\par}');
      const count = Math.max(1, Math.min(wanted, MOST_COLUMNS));
      const gap = latex.length('columnsep');
      const columns: Columns = { type: 'columns', count, gap, children: [] };
      const width = (latex.length('linewidth') - (count - 1) * gap) / count;
      for (const length of ['linewidth', 'columnwidth', 'hsize']) latex.setLength(length, width);
      if (latex.length('columnseprule') > 0) columns.rule = latex.length('columnseprule');
      const followsHeading = tree.top.kind === 'blocks' && tree.top.flush;
      if (tree.top.kind === 'blocks') tree.top.flush = false;
      const frame = tree.open(columns);
      if (followsHeading) tree.afterHeading();
      return () => tree.close(frame);
    });
  }
  latex.defineCommand('columnbreak', ['optional'], () =>
    tree.blockAfterParagraph({ type: 'pageBreak', kind: 'column' }),
  );
  latex.alias('newcolumn', 'columnbreak');
  latex.ignore('raggedcolumns flushcolumns LRmulticolcolumns');
  latex.defineLeftOut('RLmulticolcolumns', [], 'look');
  for (const name of ['multicolsep', 'premulticols', 'postmulticols', 'multicolbaselineskip'])
    latex.register(name);
  for (const name of ['multicoltolerance', 'multicolpretolerance']) latex.register(name, 'count');
  for (const name of [
    'unbalance',
    'collectmore',
    'columnbadness',
    'finalcolumnbadness',
    'minrows',
    'tracingmulticols',
  ]) {
    defineCounter(latex, name);
  }
}

export const multicol: PackageEntry = {
  files: 'multicol.sty',
  state: 'bound',
  binding: bindMulticol,
  signs: { names: 'multicols' },
  leavesOut: 'Columns are always balanced, and run from left to right.',
};
