import { plainText } from '../../../tree/plain-text.ts';
import { words, type PackageEntry } from '../../latex/binding.ts';
import { counterValue, defineCounter } from '../../latex/kernel/counters.ts';
import { setCounter, stepForReference } from '../../latex/kernel/counters.ts';
import { setIn } from '../../latex/kernel/fonts.ts';
import type { Latex } from '../../latex/latex.ts';
import { optionState } from '../../latex/kernel/options.ts';
import { beginMatrix, MATRIX_FENCES } from '../../latex/math/array-tables.ts';
import { beginMathEnvironment, placed } from '../../latex/math/arrays.ts';
import { defineDisplay, placeDisplays } from '../../latex/math/displays.ts';
import { addMath, ensureMath, NO_BREAK } from '../../latex/math/formula.ts';
import { defineMathCommands } from '../../latex/math/index.ts';
import { braced, cs, nesting, other, sourceText } from '../../tex/tokens.ts';
import { installInternals } from './internals.ts';

const SYMBOLS = `lvert rvert lVert rVert iint iiint iiiint idotsint hdots implies impliedby dotsb dotsc dotsi dotsm dotso
  varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega
  injlim projlim varliminf varlimsup varinjlim varprojlim xrightarrow xleftarrow`;

/** These are also plain TeX's commands, which take their rows as an argument. */
const PLAIN_MATRICES = new Set(['matrix', 'pmatrix', 'cases']);

/** For `\allowdisplaybreaks[0]` to `[4]`. */
const BREAK_COSTS = [NO_BREAK, 9999, 6999, 2999, 0];

/** Any other text in brackets is the start of the first row. */
function readPosition(latex: Latex): string {
  const [given] = latex.read(['optionalOnLine']);
  const position = given ? sourceText(given).trim() : 'c';
  if (given && !/^[tbc]?$/.test(position)) latex.push('{}[', given, ']');
  return placed(position);
}

function installEnvironments(latex: Latex): void {
  const usualMatrix = latex.engine.meaningOf('env@matrix');
  for (const name of words('align flalign')) defineDisplay(latex, name, { rows: `${name}*` });
  const withPairs = { alignat: 'alignat*', xalignat: 'align*', xxalignat: 'flalign*' };
  for (const [name, rows] of Object.entries(withPairs)) defineDisplay(latex, name, { rows }, true);
  defineDisplay(latex, 'gather', { rows: 'gather*' });
  defineDisplay(latex, 'multline', { rows: 'multline*', numberedOnce: true });
  for (const name of words('matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix cases')) {
    const plain = PLAIN_MATRICES.has(name) ? latex.engine.meaningOf(name) : undefined;
    latex.defineEnvironment(name, [], () => {
      const isPlainUse = latex.string('\\@currenvir') !== name && nesting(latex.engine.peek()) > 0;
      if (isPlainUse && plain?.kind === 'command') return plain.run(cs(name));
      const letter = name.replace('matrix', '');
      const fences = MATRIX_FENCES[letter];
      if (!fences) return beginMathEnvironment(latex, name);
      if (latex.engine.meaningOf('env@matrix') === usualMatrix) return beginMatrix(latex, letter);
      // The document has given matrices columns of its own.
      latex.push(`\\left${fences[0]}\\env@matrix`);
      return () => latex.push(`\\endarray\\hskip-\\arraycolsep\\right${fences[1]}`);
    });
  }
  const inner = { split: 'aligned', aligned: 'aligned', gathered: 'gathered' };
  for (const [name, own] of Object.entries(inner)) {
    latex.defineEnvironment(name, [], () => beginMathEnvironment(latex, own, readPosition(latex)));
  }
  latex.defineEnvironment('alignedat', ['optionalString', 'number'], (position, pairs) =>
    beginMathEnvironment(latex, 'alignedat', `${placed(position)}{${pairs}}`),
  );
  latex.defineEnvironment('subarray', ['string'], (align) =>
    beginMathEnvironment(latex, 'subarray', `{${align}}`),
  );
  latex.defineCommand('substack', ['tokens'], (rows) =>
    latex.push('\\begin{subarray}{c}', rows, '\\end{subarray}'),
  );
  latex.defineEnvironment('subequations', [], () => {
    stepForReference(latex, 'equation');
    const parent = counterValue(latex, 'equation');
    setCounter(latex, 'parentequation', parent);
    latex.setMacro('theparentequation', plainText(latex.inline('\\theequation')));
    latex.defineMacros({ theequation: '\\theparentequation\\alph{equation}' });
    setCounter(latex, 'equation', 0);
    return () => setCounter(latex, 'equation', parent);
  });
}

/** amsmath, and its parts amstext, amsopn and amsbsy. */
function bindAmsmath(latex: Latex, options: readonly string[]): void {
  installInternals(latex);
  placeDisplays(latex, [...optionState(latex).global, ...options]);
  latex.engine.define('@mathmargin', latex.register('mathindent'));
  defineMathCommands(latex, SYMBOLS);
  defineMathCommands(
    latex,
    'boldsymbol pmb boxed mod pod dddot overleftrightarrow underrightarrow underleftarrow',
    1,
  );
  defineMathCommands(latex, 'dfrac tfrac binom dbinom tbinom overset underset sideset', 2);
  latex.defineCommand('cfrac', ['optional', 'tokens', 'tokens'], (side, above, below) =>
    ensureMath(latex, () => {
      if (side) latex.leaveOut('the option of \\cfrac', 'look');
      addMath(latex, '\\cfrac');
      latex.run(braced(above), braced(below));
    }),
  );
  for (const name of words('Hat Check Tilde Acute Grave Dot Ddot Breve Bar Vec'))
    latex.alias(name, name.toLowerCase());
  installEnvironments(latex);
  latex.defineCommand('text', ['tokens'], (text) => setIn(latex, {}, text));
  latex.defineCommand('operatorname', ['star', 'tokens'], (star, name) =>
    latex.push(
      [cs('ensuremath')],
      braced([
        latex.action(() => addMath(latex, `\\operatorname${star ? '*' : ''}`)),
        ...braced(name),
      ]),
    ),
  );
  latex.defineCommand('DeclareMathOperator', ['star', 'name', 'tokens'], (star, command, name) =>
    latex.setMacro(command, [cs('operatorname'), ...(star ? [other('*')] : []), ...braced(name)]),
  );
  latex.defineMacros(
    { 'eqref#1': '\\textup{\\tagform@{\\ref{#1}}}', AmS: 'AMS', nobreakdash: '' },
    { protected: true },
  );
  latex.defineMacros({
    numberwithin: '\\counterwithin',
  });
  defineMathCommands(latex, 'shoveleft shoveright', 1);
  const setBreakCost = (cost = NO_BREAK): void =>
    latex.engine.scope.set<unknown>(latex.register('interdisplaylinepenalty', 'count').cell, cost);
  setBreakCost();
  latex.defineCommand('allowdisplaybreaks', ['optionalString'], (level = '4') =>
    setBreakCost(BREAK_COSTS[Number(level)]),
  );
  // An alignment has its own.
  latex.ignore('displaybreak', ['optional']);
  latex.defineLeftOut('raisetag leftroot uproot', ['tokens'], 'look');
  latex.ignore('notag');
  // At the start of a cell the table reads this itself.
  latex.defineCommand('hdotsfor', ['optional', 'tokens'], '\\dots');
  defineCounter(latex, 'MaxMatrixCols');
  setCounter(latex, 'MaxMatrixCols', 10);
  defineCounter(latex, 'parentequation');
  latex.register('multlinegap');
}

export const amsmath: PackageEntry = {
  files: 'amsmath.sty',
  state: 'bound',
  binding: bindAmsmath,
  parts: 'amstext.sty amsopn.sty amsbsy.sty amsgen.sty amsxtra.sty',
  options: { look: 'tbtags nosumlimits intlimits nonamelimits' },
  leavesOut: 'small shifts of numbers and roots',
  signs: {
    names: 'align align* gather gather* multline multline* equation* eqref DeclareMathOperator',
    text: /\\begin\{(?:align|gather|multline|cases|[pbv]matrix)\*?\}|\\eqref\b/,
  },
};
