import type { TableColumn } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { expandedOnce } from '../latex/kernel/expansion-control.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { beginTabular } from '../latex/tables/index.ts';
import { braced, cs, nameOf, type Token, type Tokens } from '../tex/tokens.ts';

function bindTabularx(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineMacros({ 'tabularxcolumn#1': 'p{#1}' });
  const flexible = (): TableColumn | Tokens => {
    // The document's \tabularxcolumn may put code before the column, and choose its letter.
    const form = expandedOnce(latex, [cs('tabularxcolumn'), ...braced([cs('TX@col@width')])]);
    const at = form.indexOf(cs('TX@col@width')) - 2;
    return at < 0
      ? [cs('TX@p')]
      : [...form.slice(0, at), cs(`TX@${nameOf(form[at] as Token)}`), ...form.slice(at + 4)];
  };
  for (const [letter, verticalAlign] of Object.entries({
    p: 'top',
    m: 'middle',
    b: 'bottom',
  } as const)) {
    columnTypes(latex).set(`TX@${letter}`, () => ({
      align: 'left',
      flexible: true,
      verticalAlign,
    }));
  }
  if (!columnTypes(latex).has('X')) columnTypes(latex).set('X', flexible);
  latex.defineEnvironment(
    'tabularx',
    ['dimen', 'optionalString', 'tokens'],
    (width, position, preamble) => {
      // The environment gives X its meaning afresh, whatever the document has made of it.
      columnTypes(latex).set('X', flexible);
      return beginTabular(latex, position, preamble, { width });
    },
  );
}

export const tabularx: PackageEntry = {
  files: 'tabularx.sty',
  state: 'bound',
  binding: bindTabularx,
  signs: { names: 'tabularx', text: /\\begin\{tabularx\}/ },
};
