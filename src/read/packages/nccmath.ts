import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { beginMathEnvironment, placed } from '../latex/math/arrays.ts';
import { addMath } from '../latex/math/formula.ts';
import { sourceText } from '../tex/tokens.ts';

function bindNccmath(latex: Latex, options: readonly string[]): void {
  loadPackage(
    latex,
    'amsmath',
    options.filter((option) => option !== 'mediummath'),
  );
  latex.defineEnvironment('fleqn', ['optionalDimen'], (margin = 0) => {
    latex.setFlag('@fleqn', true);
    latex.setLength('mathindent', margin);
    return () => latex.setFlag('@ignore', true, true);
  });
  latex.defineEnvironment('ceqn', [], () => latex.setFlag('@fleqn', false));
  latex.defineEnvironment('darray', ['optionalString', 'tokens'], (position, columns) =>
    beginMathEnvironment(latex, 'darray', `${placed(position)}{@{}${sourceText(columns)}@{}}`),
  );
  // A formula of medium size is a display in the type of a footnote.
  latex.defineCommand('NCC@medium', [], () => void addMath(latex, '\\footnotesize\\displaystyle '));
  latex.defineCommand('medop', [], () => {
    addMath(latex, '\\mathop');
    latex.push('{\\medmath{', latex.read(['tokens'])[0], '}}');
  });
  latex.defineMacros(
    {
      'medmath#1': '\\ensuremath{{\\NCC@medium#1}}',
      'medint#1': '\\medop{#1}\\nolimits',
      'medintcorr#1': '\\kern#1\\relax',
      'mfrac#1#2': '\\medmath{\\frac{#1}{#2}}',
      'mbinom#1#2': '\\medmath{\\binom{#1}{#2}}',
      medsize: '\\ifmmode\\NCC@medium\\else\\footnotesize\\fi',
      endmedsize: '',
      mmatrix: '\\bgroup\\NCC@medium\\matrix',
      endmmatrix: '\\endmatrix\\egroup',
      nr: '\\\\[.5ex]',
      'underrel#1#2': '\\mathrel{\\underset{#2}{#1}}',
    },
    { protected: true },
  );
  latex.defineCommand('eq', ['optional', 'tokens'], '\\begin{equation*}#1#2\\end{equation*}');
  latex.defineCommand(
    'eqs',
    ['optional', 'tokens'],
    '\\begin{equation*}#1\\begin{darray}{rcl}#2\\end{darray}\\end{equation*}',
  );
  latex.defineCommand('eqalign', ['tokens'], '\\begin{darray}{rcl}#1\\end{darray}');
  latex.defineLeftOut('useshortskip', [], 'look');
}

export const nccmath: PackageEntry = {
  files: 'nccmath.sty',
  state: 'bound',
  binding: bindNccmath,
  options: { look: 'mediummath' },
  leavesOut: 'The space above a display is the usual one.',
};
