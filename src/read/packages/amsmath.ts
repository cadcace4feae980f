import { plainText } from '../../tree/plain-text.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { counterValue, defineCounter } from '../latex/kernel/counters.ts';
import { setCounter, stepForReference } from '../latex/kernel/counters.ts';
import { setIn } from '../latex/kernel/fonts.ts';
import type { Latex } from '../latex/latex.ts';
import { beginMathEnvironment, defineDisplay } from '../latex/math/displays.ts';
import { addMath, ensureMath } from '../latex/math/formula.ts';
import { defineMathCommands } from '../latex/math/index.ts';
import { braced, cs, nesting, other } from '../tex/tokens.ts';

const SYMBOLS = `lvert rvert lVert rVert iint iiint iiiint idotsint hdots implies impliedby dotsb dotsc dotsi dotsm dotso
  varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega
  injlim projlim varliminf varlimsup varinjlim varprojlim xrightarrow xleftarrow`;

/** These are also plain TeX's commands, which take their rows as an argument. */
const PLAIN_MATRICES = new Set(['matrix', 'pmatrix', 'cases']);

function installEnvironments(latex: Latex): void {
  for (const name of words('align flalign')) defineDisplay(latex, name, { rows: 'align*' });
  for (const name of words('alignat xalignat xxalignat'))
    defineDisplay(latex, name, { rows: 'align*' }, ['tokens']);
  defineDisplay(latex, 'gather', { rows: 'gather*' });
  defineDisplay(latex, 'multline', { rows: 'multline*', numberedOnce: true });
  for (const name of words(
    'matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix cases dcases rcases',
  )) {
    const plain = PLAIN_MATRICES.has(name) ? latex.engine.meaningOf(name) : undefined;
    latex.defineEnvironment(name, [], () => {
      const isPlainUse = latex.string('\\@currenvir') !== name && nesting(latex.engine.peek()) > 0;
      if (isPlainUse && plain?.kind === 'command') return plain.run(cs(name));
      return beginMathEnvironment(latex, name);
    });
  }
  const inner = { split: 'aligned', aligned: 'aligned', gathered: 'gathered' };
  for (const [name, own] of Object.entries(inner)) {
    latex.defineEnvironment(name, ['optionalOnLine'], () => beginMathEnvironment(latex, own));
  }
  latex.defineEnvironment('alignedat', ['optional', 'tokens'], () =>
    beginMathEnvironment(latex, 'aligned'),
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
    latex.setMacro('theparentequation', plainText(latex.inline('\\theequation')));
    latex.defineMacros({ theequation: '\\theparentequation\\alph{equation}' });
    setCounter(latex, 'equation', 0);
    return () => setCounter(latex, 'equation', parent);
  });
}

/** amsmath, and its parts amstext, amsopn and amsbsy. */
function bindAmsmath(latex: Latex): void {
  defineMathCommands(latex, SYMBOLS);
  defineMathCommands(
    latex,
    'boldsymbol pmb boxed mod pod dddot overleftrightarrow underrightarrow underleftarrow',
    1,
  );
  defineMathCommands(latex, 'dfrac tfrac binom dbinom tbinom overset underset sideset', 2);
  latex.defineCommand('cfrac', ['optional', 'tokens', 'tokens'], (_side, above, below) =>
    ensureMath(latex, () => {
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
    { 'eqref#1': '\\textup{(\\ref{#1})}', AmS: 'AMS', nobreakdash: '' },
    { protected: true },
  );
  latex.defineMacros({
    numberwithin: '\\counterwithin',
    'shoveleft#1': '#1',
    'shoveright#1': '#1',
    'hdotsfor#1': '\\dots',
    'thetag#1': '\\textup{(#1)}',
  });
  latex.ignore('allowdisplaybreaks displaybreak', ['optional']);
  latex.ignore('raisetag leftroot uproot', ['tokens']);
  latex.ignore('notag');
  defineCounter(latex, 'MaxMatrixCols');
  latex.register('multlinegap');
}

export const amsmath: PackageEntry = {
  files: 'amsmath.sty',
  state: 'bound',
  binding: bindAmsmath,
  parts: 'amstext.sty amsopn.sty amsbsy.sty amsgen.sty amsxtra.sty mathtools.sty',
  signs: {
    names: 'align align* gather gather* multline multline* equation* eqref DeclareMathOperator',
    text: /\\begin\{(?:align|gather|multline|cases|[pbv]matrix)\*?\}|\\eqref\b/,
  },
};
