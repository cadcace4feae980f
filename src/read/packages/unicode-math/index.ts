import { words, type PackageEntry } from '../../latex/binding.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { addMath } from '../../latex/math/formula.ts';
import { lateSymbols } from '../../latex/math/late-symbols.ts';
import { defineMathCommands } from '../../latex/math/index.ts';
import { braced, cs, sourceText, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { symbolNamed } from './symbols.ts';

/** Each has a name with `sym` before it, and one with `math`. */
const ALPHABETS = {
  normal: '\\mathnormal',
  literal: '',
  up: '\\mathrm',
  rm: '\\mathrm',
  it: '\\mathnormal',
  tt: '\\mathtt',
  bb: '\\mathds',
  cal: '\\mathcal',
  scr: '\\mathscr',
  frak: '\\mathfrak',
  sf: '\\mathsf',
  sfup: '\\mathsf',
  bfup: '\\mathbf',
  bfit: '\\@boldsymbol',
  bfcal: '\\@boldalphabet\\mathcal',
  bfscr: '\\@boldalphabet\\mathscr',
  bffrak: '\\@boldalphabet\\mathfrak',
  bfsf: '\\@boldalphabet\\mathsf',
  bfsfup: '\\@boldalphabet\\mathsf',
  sfit: '\\mathsfit',
};
/** These are set upright. */
const SLANTED = { bbit: 'bb', bfsfit: 'bfsf' };
const OPERATORS = `arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh
  tan tanh`;
const OPERATORS_WITH_LIMITS = 'det gcd inf lim max min Pr sup';
const SMALL_GREEK = /^(?:\\[a-z]+\s*|[α-ω])+$/;

function setOperatorFont(latex: Latex, font: Tokens): void {
  latex.defineCommand('operatorname', ['star', 'tokens'], (hasLimits, name) =>
    latex.push('\\mathop{', font, braced(name), hasLimits ? '}' : '}\\nolimits'),
  );
  for (const [names, star] of [
    [OPERATORS, ''],
    [OPERATORS_WITH_LIMITS, '*'],
  ] as const)
    for (const name of words(names))
      latex.setMacro(name, [
        cs('operatorname'),
        ...stringTokens(star),
        ...braced(stringTokens(name)),
      ]);
}

function bindUnicodeMath(latex: Latex): void {
  loadPackages(latex, 'amsmath amssymb dsfont fontspec');
  defineMathCommands(latex, 'mathscr mathsfit', 1);
  for (const [name, alphabet] of Object.entries(ALPHABETS)) {
    latex.defineCommand(`sym${name}`, ['tokens'], `\\ensuremath{${alphabet}{#1}}`);
    if (!latex.isDefined(`math${name}`)) latex.alias(`math${name}`, `sym${name}`);
  }
  for (const [name, upright] of Object.entries(SLANTED))
    latex.defineCommand(`sym${name}`, [], () => {
      latex.leaveOut(`the slant of \\sym${name}`, 'look');
      latex.push([cs(`sym${upright}`)]);
    });
  // As in TeX's own style, small Greek letters stay italic.
  latex.defineCommand('symbf', ['tokens'], (text) =>
    latex.push(SMALL_GREEK.test(sourceText(text)) ? '\\symbfit' : '\\symbfup', braced(text)),
  );
  lateSymbols(latex).find = (name) => symbolNamed(latex, name);
  latex.defineCommand(
    '@unicodesymbol',
    ['string'],
    (code) => void addMath(latex, `\\char"${code} `),
  );
  latex.defineCommand('setoperatorfont', ['tokens'], (font) => setOperatorFont(latex, font));
}

export const unicodeMath: PackageEntry = {
  files: 'unicode-math.sty fontsetup.sty',
  state: 'bound',
  binding: bindUnicodeMath,
};
