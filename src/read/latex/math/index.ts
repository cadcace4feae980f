import { chooseByStyle } from './choice.ts';
import { readOptional } from '../../tex/arguments.ts';
import { readSkip } from '../../tex/numbers.ts';
import { tokenize } from '../../tex/source.ts';
import { END, isDefinable, nameOf, other } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import { toPoints } from '../calc.ts';
import { installFences } from './fences.ts';
import type { Latex } from '../latex.ts';
import { installArrays } from './array-tables.ts';
import { beginMathEnvironment } from './arrays.ts';
import { installDisplays } from './displays.ts';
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
  colon cdotp ldotp langle rangle lbrace rbrace lceil rceil lfloor rfloor vert Vert | not
  middle bigl bigr bigm Bigl Bigr Bigm biggl biggr Biggl Biggr limits nolimits over
  above abovewithdelims atopwithdelims overwithdelims
  atop choose displaystyle textstyle scriptstyle scriptscriptstyle mathstrut bmod cal arccos arcsin
  arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max
  min Pr sec sin sinh sup tan tanh`;

const WITH_ARGUMENT = `mathrm mathit mathbf mathsf mathtt mathcal mathnormal hat check breve acute grave
  tilde bar vec dot ddot mathring widehat widetilde overline overbrace underbrace overrightarrow
  overleftarrow pmod mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner`;

/** In the order of their families. */
const SYMBOL_FONTS = ['operators', 'letters', 'symbols', 'largesymbols'];

const ALPHABETS: readonly (readonly [families: RegExp, alphabet: string])[] = [
  [/pzc|cmsy|eus/, '\\mathcal'],
  [/rsfs|scr/i, '\\mathscr'],
  [/euf|frak/i, '\\mathfrak'],
  [/bbm|bbold|dsrom|msb/, '\\mathbb'],
  [/ss|hv/, '\\mathsf'],
  [/tt|cr/, '\\mathtt'],
];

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

/** One of KaTeX's alphabets for a font's family, series and shape. */
function nearestAlphabet(family: string, series: string, shape: string): string {
  const plain =
    ALPHABETS.find(([families]) => families.test(family))?.[1] ??
    (/it|sl/.test(shape) ? '\\mathit' : '\\mathrm');
  return series.startsWith('b') ? `\\@boldalphabet${plain}` : plain;
}

export function installMath(latex: Latex): void {
  const { engine } = latex;
  defineMathCommands(latex, SYMBOLS);
  defineMathCommands(latex, WITH_ARGUMENT, 1);
  installFences(latex);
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
  installArrays(latex);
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
    'mathpalette#1#2': '#1\\textstyle{#2}',
    '@boldalphabet#1#2': '\\@boldsymbol{#1{#2}}',
    mathellipsis: '\\ldots',
    slash: '/',
    mathdollar: '\\$',
    mathunderscore: '\\_',
    boldmath: '\\@boldmathtrue',
    unboldmath: '\\@boldmathfalse',
  });
  latex.defineCommand('mathchoice', ['tokens', 'tokens', 'tokens', 'tokens'], (...choices) =>
    chooseByStyle(latex, choices),
  );
  latex.defineFlags('@boldmath tagsleft@');
  latex.defineCommand('mathversion', ['string'], (name) =>
    latex.setFlag('@boldmath', name === 'bold'),
  );
  latex.defineCommand(
    'DeclareMathAlphabet',
    ['name', 'tokens', 'string', 'string', 'string'],
    (name, _encoding, ...font) => latex.setMacro(name, tokenize(nearestAlphabet(...font))),
  );
  latex.defineCommand('@boldsymbol', [], () => void addMath(latex, '\\boldsymbol '));
  latex.ignore('m@th mit nonscript displaylimits @lign *');
  latex.defineCommand(
    'DeclareMathSymbol',
    ['tokens', 'tokens', 'string', 'number'],
    ([name = END], atom, font, slot) => {
      // A symbol of another font is left for KaTeX, which knows most by their names.
      const family = SYMBOL_FONTS.indexOf(font);
      if (family < 0 || !isDefinable(name) || latex.isDefined(name)) return;
      const isAtom = /^math(?:ord|op|bin|rel|open|close|punct)$/.test(nameOf(atom[0] ?? END));
      latex.setMacro(name, [
        ...(isAtom ? atom : []),
        ...tokenize(`{\\mathchar${256 * family + slot}\\relax}`),
      ]);
    },
  );
  latex.ignore('DeclareMathAccent', Array(4).fill('tokens'));
  latex.ignore('DeclareMathDelimiter', Array(6).fill('tokens'));
  installDisplays(latex);
}
