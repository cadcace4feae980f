import { readOptional } from '../../tex/arguments.ts';
import { readSkip } from '../../tex/numbers.ts';
import { nameOf, other, type Tokens } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import { toPoints } from '../calc.ts';
import type { Latex } from '../latex.ts';
import { columnTypes, parseColumns } from '../tables/columns.ts';
import { beginMathEnvironment, installDisplays } from './displays.ts';
import { addMath, ensureMath, mathArgument } from './formula.ts';

/** Listed so that they count as defined, and work outside a formula. KaTeX knows their meaning. */
const SYMBOLS = `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu
  xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda
  Xi Pi Sigma Upsilon Phi Psi Omega aleph hbar imath jmath ell wp Re Im partial infty prime emptyset
  nabla surd top bot angle triangle forall exists neg lnot flat natural sharp clubsuit diamondsuit
  heartsuit spadesuit backslash coprod bigvee bigwedge biguplus bigcap bigcup int oint prod sum
  bigotimes bigoplus bigodot bigsqcup triangleleft triangleright bigtriangleup bigtriangledown wedge
  land vee lor cap cup ddagger dagger sqcap sqcup uplus amalg diamond bullet wr div odot oslash
  otimes ominus oplus mp pm circ bigcirc setminus cdot ast times star propto sqsubseteq sqsupseteq
  parallel mid dashv vdash nearrow searrow nwarrow swarrow Leftrightarrow Leftarrow Rightarrow neq
  ne leq le geq ge succ prec approx succeq preceq supset subset supseteq subseteq in ni notin gg ll
  leftrightarrow leftarrow gets rightarrow to mapsto sim simeq perp equiv asymp smile frown cong
  doteq models bowtie hookrightarrow hookleftarrow Longrightarrow longrightarrow longleftarrow
  Longleftarrow longmapsto longleftrightarrow Longleftrightarrow iff uparrow downarrow updownarrow
  Uparrow Downarrow Updownarrow leftharpoonup rightharpoonup rightleftharpoons cdots vdots ddots
  colon cdotp ldotp langle rangle lbrace rbrace lceil rceil lfloor rfloor vert Vert | not left right
  middle big Big bigg Bigg bigl bigr bigm Bigl Bigr Bigm biggl biggr Biggl Biggr limits nolimits over
  above abovewithdelims atopwithdelims overwithdelims
  atop choose displaystyle textstyle scriptstyle scriptscriptstyle mathstrut bmod cal arccos arcsin
  arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max
  min Pr sec sin sinh sup tan tanh`;

const WITH_ARGUMENT = `mathrm mathit mathbf mathsf mathtt mathcal mathnormal hat check breve acute grave
  tilde bar vec dot ddot mathring widehat widetilde overline overbrace underbrace overrightarrow
  overleftarrow pmod mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner`;

/** Defines commands that KaTeX knows under the same names, each with `count` arguments. */
export function defineMathCommands(latex: Latex, names: string, count = 0): void {
  for (const name of words(names)) {
    latex.defineCommand(name, [], () => {
      if (addMath(latex, `\\${name} `)) return mathArgument(latex, count);
      const values = latex.read(Array<'tokens'>(count).fill('tokens'));
      ensureMath(latex, () => {
        addMath(latex, `\\${name} `);
        for (const value of values) latex.run('{', value, '}');
      });
    });
  }
}

/** Begins `array`, with the column types that the document has defined spelt out. */
export function beginArray(latex: Latex, preamble: Tokens): () => void {
  const types = columnTypes(latex);
  const isPlain = !preamble.some((token) => types.has(nameOf(token)));
  const spelt = isPlain
    ? latex.string(preamble)
    : parseColumns(latex, preamble)
        .map(({ column }) => column.align[0] + '|'.repeat(column.rulesRight ?? 0))
        .join('');
  return beginMathEnvironment(latex, 'array', `{${spelt}}`);
}

export function installMath(latex: Latex): void {
  const { engine } = latex;
  defineMathCommands(latex, SYMBOLS);
  defineMathCommands(latex, WITH_ARGUMENT, 1);
  defineMathCommands(latex, 'frac stackrel', 2);
  latex.defineCommand('sqrt', [], () => {
    const degree = readOptional(engine);
    const [radicand] = latex.read(['tokens']);
    ensureMath(latex, () => {
      addMath(latex, '\\sqrt');
      latex.run(degree ? [other('['), ...degree, other(']')] : [], '{', radicand, '}');
    });
  });
  latex.defineCommand('ensuremath', ['tokens'], (formula) =>
    ensureMath(latex, () => latex.run(formula)),
  );
  latex.defineEnvironment('array', ['optional', 'tokens'], (_position, preamble) =>
    beginArray(latex, preamble),
  );
  for (const name of ['mkern', 'mskip']) {
    latex.defineCommand(
      name,
      [],
      () => void addMath(latex, `\\mkern{${toPoints(readSkip(engine).width)}mu}`),
    );
  }
  for (const name of ['matrix', 'pmatrix', 'cases']) {
    latex.defineCommand(name, ['tokens'], (rows) =>
      engine.grouped(() => {
        const end = beginMathEnvironment(latex, name);
        latex.run(rows);
        end();
      }),
    );
  }
  latex.defineMacros({
    'buildrel#1\\over#2': '\\stackrel{#1}{#2}',
    'root#1\\of': '\\sqrt[{#1}]',
    'mathchoice#1#2#3#4': '#2',
    'mathpalette#1#2': '#1\\textstyle{#2}',
    mathellipsis: '\\ldots',
    mathdollar: '\\$',
    mathunderscore: '\\_',
    'DeclareMathAlphabet#1#2#3#4#5': '\\let#1\\mathrm',
  });
  latex.ignore('m@th mit nonscript displaylimits @lign *');
  latex.ignore('DeclareMathSymbol DeclareMathAccent', Array(4).fill('tokens'));
  latex.ignore('DeclareMathDelimiter', Array(6).fill('tokens'));
  installDisplays(latex);
}
