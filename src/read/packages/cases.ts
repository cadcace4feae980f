import type { PackageEntry } from '../latex/binding.ts';
import { readEnvironmentBody } from '../latex/kernel/open-environments.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Code, Latex } from '../latex/latex.ts';
import { fenceNextDisplay } from '../latex/math/displays.ts';
import { tokenize } from '../tex/source.ts';
import { Catcode, categoryOf, cs, nesting, splitTokens, type Tokens } from '../tex/tokens.ts';

/** The rows for `alignat`, with each condition as text. */
function aligned(body: Tokens): Code[] {
  return splitTokens(body, cs('\\')).flatMap((row, i) => {
    let depth = 0;
    const tab = row.findIndex(
      (token) => (depth += nesting(token)) === 0 && categoryOf(token) === Catcode.alignment,
    );
    const [value, condition] = tab < 0 ? [row, []] : [row.slice(0, tab), row.slice(tab + 1)];
    // A label or \nonumber at the end of the row belongs to the display, and not to the text.
    const end = condition.findIndex((token) =>
      ['label', 'nonumber', 'notag', 'tag'].map((name) => cs(name)).includes(token),
    );
    const [text, after] =
      end < 0 ? [condition, []] : [condition.slice(0, end), condition.slice(end)];
    return [
      i > 0 ? '\\\\&{' : '&{',
      value,
      '}&\\quad&\\text{\\ignorespaces',
      text,
      '\\unskip}',
      after,
    ];
  });
}

function bindCases(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'amsmath');
  for (const name of ['numcases', 'subnumcases']) {
    latex.defineEnvironment(name, ['tokens'], (left) => {
      const isLettered = name === 'subnumcases' || options.includes('subnum');
      const rows = aligned(readEnvironmentBody(latex));
      const fence = latex.action(() =>
        fenceNextDisplay(latex, [...left, ...tokenize('\\left\\{')], []),
      );
      const display = [[fence], '\\begin{alignat}{2}', ...rows, '\\end{alignat}'];
      latex.push(
        ...(isLettered ? ['\\begin{subequations}', ...display, '\\end{subequations}'] : display),
      );
    });
  }
}

export const cases: PackageEntry = { files: 'cases.sty', state: 'bound', binding: bindCases };
