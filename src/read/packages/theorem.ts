import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs } from '../tex/tokens.ts';

function installStyles(latex: Latex): void {
  latex.register('thm@style', 'toks');
  latex.run('\\thm@style{plain}');
  latex.defineCommand('theoremstyle', ['string'], (name) => {
    latex.run('\\thm@style', braced(tokenize(name)));
    if (latex.isDefined(`th@${name}`)) latex.run([cs(`th@${name}`)]);
    else
      latex.leaveOut(`the theorem style "${name}"`, /nonumber|empty/.test(name) ? 'words' : 'look');
  });
}

/** theorem.sty and ntheorem, whose styles only place the heading. */
function bindTheorem(latex: Latex, options: readonly string[]): void {
  const style = (isNumberFirst: boolean, end: string): string =>
    `\\@theoremunnumberedfalse\\@theoremnumberfirst${isNumberFirst}\\def\\@theoremheadend{${end}}`;
  installStyles(latex);
  latex.defineMacros({
    'th@plain': style(false, '\\space'),
    'th@break': style(false, '\\newline'),
    'th@change': style(true, '\\space'),
    'th@changebreak': style(true, '\\newline'),
    'th@nonumberplain': '\\th@plain\\@theoremunnumberedtrue',
    'th@nonumberbreak': '\\th@break\\@theoremunnumberedtrue',
    'theoremsymbol#1': options.includes('thmmarks') ? '\\def\\@theoremendmark{#1}' : '',
    'th@margin': '\\th@change',
    'th@marginbreak': '\\th@changebreak',
    'theorembodyfont#1': '\\def\\@theorembodyfont{#1}',
    'theoremheaderfont#1': '\\def\\@theoremheadfont{#1}',
    'theoremseparator#1': '\\def\\@theoremheadpunct{#1}',
  });
  latex.register('theorempreskipamount');
  latex.register('theorempostskipamount');
}

export const theorem: PackageEntry = {
  files: 'theorem.sty ntheorem.sty',
  state: 'bound',
  binding: bindTheorem,
  leavesOut: 'A heading does not hang in the margin.',
};
