import type { PackageEntry } from '../latex/binding.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { tokenize } from '../tex/source.ts';

function bindThreeparttablex(latex: Latex): void {
  loadPackage(latex, 'threeparttable');
  latex.defineEnvironment('ThreePartTable', [], () => {});
  latex.defineEnvironment('TableNotes', ['optional'], () =>
    latex.setMacro('TPTL@notes', readEnvironmentBody(latex), true),
  );
  latex.defineExpandable('insertTableNotes', [], () =>
    tokenize(
      String.raw`\multicolumn{${currentTable(latex).value?.width ?? 1}}{l}{\begin{tablenotes}\TPTL@notes\end{tablenotes}}`,
    ),
  );
}

export const threeparttablex: PackageEntry = {
  files: 'threeparttablex.sty',
  state: 'bound',
  binding: bindThreeparttablex,
};
