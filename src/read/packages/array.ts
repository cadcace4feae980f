import type { TableColumn } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import type { Latex } from '../latex/latex.ts';
import { alignmentFor } from '../latex/position-letters.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { betweenRows, currentTable } from '../latex/tables/tabular.ts';
import { cs, nameOf } from '../tex/tokens.ts';

/** Declares commands, named in a list, as standing between rows. */
export function standBetweenRows(latex: Latex, names: string): void {
  for (const name of words(names)) betweenRows(latex).add(name);
}

function bindArray(latex: Latex): void {
  const types = columnTypes(latex);
  latex.defineCommand(
    'newcolumntype',
    ['tokens', 'optionalString', 'optional', 'tokens'],
    ([letter], count, first, body) => {
      if (letter === undefined) return;
      const macro = cs(`NC@rewrite@${nameOf(letter)}`);
      latex.engine.define(macro, commandMacro(body, Number(count) || 0, first));
      types.set(nameOf(letter), () => [macro]);
      latex.run('\\NC@list\\expandafter{\\the\\NC@list\\NC@do', [letter], '}');
    },
  );
  // Packages reorder this list of the types. Nothing here depends on their order.
  latex.register('NC@list', 'toks');
  latex.run('\\NC@list{\\NC@do*}');
  for (const letter of 'wW') {
    types.set(letter, (): TableColumn => {
      const [align, width] = latex.read(['string', 'dimen']);
      return { align: alignmentFor(align) ?? 'left', leastWidth: width };
    });
  }
  for (const name of ['firsthline', 'lasthline']) {
    latex.defineCommand(name, [], () => {
      const table = currentTable(latex).value;
      if (table) table.standsOnText = true;
      latex.push('\\hline');
    });
  }
  standBetweenRows(latex, 'firsthline lasthline');
  for (const name of ['extrarowheight', 'extratabsurround']) latex.register(name);
}

export const array: PackageEntry = {
  files: 'array.sty',
  state: 'bound',
  binding: bindArray,
  signs: { names: 'newcolumntype' },
};
