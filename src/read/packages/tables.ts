// The packages that extend `tabular`.
import type { Table, TableColumn, TableRow } from '../../tree/types.ts';
import { addCaption } from '../latex/kernel/floats.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { alignmentFor } from '../latex/position-letters.ts';
import { addMath } from '../latex/math/formula.ts';
import { beginArray } from '../latex/math/index.ts';
import { columnTypes, parseColumns } from '../latex/tables/columns.ts';
import { beginTabular } from '../latex/tables/index.ts';
import { beginTable, betweenRows, currentTable } from '../latex/tables/tabular.ts';
import { readOptional } from '../tex/arguments.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, nameOf, nesting } from '../tex/tokens.ts';
import { words } from '../latex/binding.ts';

/** The distance between rows, in ems. */
const LEADING = 1.2;
const MOST_ROWS_DELIMITED = 60;

/** Declares commands, named in a list, as standing between rows. */
function standBetweenRows(latex: Latex, names: string): void {
  for (const name of words(names)) betweenRows(latex).add(name);
}

export function array(latex: Latex): void {
  const types = columnTypes(latex);
  latex.defineCommand(
    'newcolumntype',
    ['tokens', 'optionalString', 'optional', 'tokens'],
    ([letter], count, first, body) => {
      if (letter === undefined) return;
      const macro = cs(`NC@rewrite@${nameOf(letter)}`);
      latex.engine.define(macro, commandMacro(body, Number(count) || 0, first));
      types.set(nameOf(letter), () => [macro]);
    },
  );
  for (const letter of 'wW') {
    types.set(letter, (): TableColumn => {
      const [align, width] = latex.read(['string', 'dimen']);
      return { align: alignmentFor(align) ?? 'left', width };
    });
  }
  latex.alias('firsthline lasthline', 'hline');
  for (const name of ['extrarowheight', 'extratabsurround']) latex.register(name);
}

export function tabularx(latex: Latex): void {
  loadPackage(latex, 'array');
  const flexible = { X: 'left', L: 'left', C: 'center', R: 'right', J: 'left' } as const;
  for (const name of ['tabularx', 'tabulary']) {
    latex.defineEnvironment(
      name,
      ['dimen', 'optionalString', 'tokens'],
      (width, position, preamble) => {
        // The environment gives X its meaning afresh, whatever the document has made of it.
        if (name === 'tabularx')
          columnTypes(latex).set('X', () => ({ align: 'left', flexible: true }));
        return beginTabular(latex, position, preamble, { width });
      },
    );
  }
  for (const [letter, align] of Object.entries(flexible)) {
    if (!columnTypes(latex).has(letter))
      columnTypes(latex).set(letter, () => ({ align, flexible: true }));
  }
  latex.defineMacros({ 'tabularxcolumn#1': 'p{#1}' });
}

export function dcolumn(latex: Latex): void {
  loadPackage(latex, 'array');
  columnTypes(latex).set('D', () => {
    latex.read(['tokens', 'tokens', 'tokens']);
    return tokenize('>{$}r<{$}');
  });
}

/** `array` with a delimiter on each side of its preamble. */
export function delarray(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineEnvironment('array', ['optional'], () => {
    if (nesting(latex.engine.peek()) > 0) return beginArray(latex, latex.read(['tokens'])[0]);
    const [left, preamble, right] = latex.read(['tokens', 'tokens', 'tokens']);
    latex.run('\\left', left);
    const end = beginArray(latex, preamble);
    return () => {
      end();
      latex.run('\\right', right);
    };
  });
}

export function hhline(latex: Latex): void {
  latex.defineCommand('hhline', ['tokens'], () =>
    currentTable(latex).value?.addRule({ thickness: 0.4 }),
  );
  standBetweenRows(latex, 'hhline');
}

export function booktabs(latex: Latex): void {
  const table = currentTable(latex);
  const sizes = {
    heavyrulewidth: 0.8,
    lightrulewidth: 0.5,
    cmidrulewidth: 0.3,
    defaultaddspace: 5,
  };
  for (const [name, size] of Object.entries(sizes)) latex.setLength(name, size);
  for (const name of words(
    'aboverulesep belowrulesep abovetopsep belowbottomsep cmidrulekern cmidrulesep',
  )) {
    latex.register(name);
  }
  for (const [name, weight] of Object.entries({
    toprule: 'heavy',
    midrule: 'light',
    bottomrule: 'heavy',
  })) {
    latex.defineCommand(
      name,
      ['optionalDimen'],
      (thickness = latex.length(`${weight}rulewidth`)) => {
        const rows = table.value?.node.children ?? [];
        // What stands between the top rule and the first middle one is the table's head.
        const isFirstMiddle =
          name === 'midrule' && rows[0]?.rulesAbove && !rows[0].head && rows.length <= 3;
        if (isFirstMiddle) for (const row of rows) row.head = true;
        table.value?.addRule({ thickness, spaced: true });
      },
    );
  }
  latex.defineCommand(
    'cmidrule',
    ['optionalDimen'],
    (thickness = latex.length('cmidrulewidth')) => {
      readOptional(latex.engine, '(', ')');
      const [from = 1, to = from] = latex
        .read(['string'])[0]
        .split('-')
        .map((part) => Number(part) || 1);
      table.value?.addRule({ thickness, from: from - 1, to: to - 1, spaced: true });
    },
  );
  latex.defineCommand('specialrule', ['dimen', 'tokens', 'tokens'], (thickness) =>
    table.value?.addRule({ thickness, spaced: true }),
  );
  latex.defineCommand('addlinespace', ['optionalDimen'], (skip = latex.length('defaultaddspace')) =>
    table.value?.addSkip(skip),
  );
  latex.ignore('morecmidrules');
  standBetweenRows(
    latex,
    'toprule midrule bottomrule cmidrule specialrule addlinespace morecmidrules',
  );
}

export function multirow(latex: Latex): void {
  const kinds = ['optional', 'string', 'optional', 'tokens', 'optional', 'tokens'] as const;
  latex.defineCommand('multirow', kinds, (_position, rows, _struts, _width, _shift, text) => {
    const table = currentTable(latex).value;
    const span = Math.round(Number(rows));
    if (table?.cell && span > 1) table.cell.rowSpan = span;
    else if (span < -1) table?.spanUpward(-span);
    latex.push('{\\let\\\\\\newline\\multirowsetup', text, '}');
  });
  latex.defineMacros({ multirowsetup: '' });
  latex.register('bigstrutjot');
  latex.ignore('bigstrut', ['optional']);
}

/** A delimiter beside several rows, with a label on its outer side. */
export function bigdelim(latex: Latex): void {
  loadPackage(latex, 'multirow');
  const kinds = ['tokens', 'string', 'optional', 'tokens', 'optional'] as const;
  for (const name of ['ldelim', 'rdelim']) {
    latex.defineCommand(name, kinds, (delimiter, count, _shift, _width, text = []) => {
      const rows = Math.max(1, Math.min(Number(count) || 1, MOST_ROWS_DELIMITED));
      const line = latex.style.size * LEADING;
      const strut = `\\rule{0pt}{${((rows * line) / 2).toFixed(1)}pt}`;
      const label = [cs('mbox'), ...braced(text)];
      const formula =
        name === 'ldelim'
          ? [label, '\\left', delimiter, strut, '\\right.']
          : ['\\left.', strut, '\\right', delimiter, label];
      // A formula's cells cannot span rows, so there it hangs from the first.
      const drop = (((rows - 1) * line) / 2).toFixed(1);
      if (addMath(latex, `\\smash{\\raisebox{-${drop}pt}{$`)) {
        latex.run(...formula);
        addMath(latex, '$}}');
      } else latex.push(`\\multirow{${Math.round(rows)}}*{$`, ...formula, '$}');
    });
  }
}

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

export function longtable(latex: Latex): void {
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
