import type { TableColumn } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import type { Latex } from '../latex/latex.ts';
import { alignmentFor } from '../latex/position-letters.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { betweenRows, currentTable } from '../latex/tables/tabular.ts';
import { cs, END, nameOf, type Token, type Tokens } from '../tex/tokens.ts';

/** Declares commands, named in a list, as standing between rows. */
export function standBetweenRows(latex: Latex, names: string): void {
  for (const name of words(names)) betweenRows(latex).add(name);
}

/** A package may define a type's macro by hand, to add to `\@temptokena` and end with `\NC@find`. */
function rewritten(latex: Latex, macro: Token): Tokens {
  const { engine } = latex;
  const { cell } = engine.registers.named('toks', '@temptokena');
  engine.scope.set<unknown>(cell, []);
  engine.back(macro);
  for (
    let token = engine.nextExpanded();
    token !== END && token !== cs('NC@find');
    token = engine.nextExpanded()
  )
    engine.execute(token);
  return cell.value as Tokens;
}

function bindArray(latex: Latex): void {
  const types = columnTypes(latex);
  latex.defineCommand(
    'newcolumntype',
    ['tokens', 'optionalString', 'optional', 'tokens'],
    ([letter], count, first, body) => {
      if (letter === undefined) return;
      const macro = cs(`NC@rewrite@${nameOf(letter)}`);
      const own = commandMacro(body, Number(count) || 0, first);
      latex.engine.define(macro, own);
      types.set(nameOf(letter), () =>
        latex.engine.meaningOf(macro) === own ? [macro] : rewritten(latex, macro),
      );
      latex.run('\\NC@list\\expandafter{\\the\\NC@list\\NC@do', [letter], '}');
    },
  );
  // Packages reorder this list of the types. Nothing here depends on their order.
  latex.ignore('NC@find');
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
