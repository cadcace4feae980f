// What packages and preambles build on: the matrices' and alignments' own macros, arrows, and helpers.
import type { Latex } from '../../latex/latex.ts';
import { beginDisplay } from '../../latex/math/displays.ts';
import { addMath, endFormula, ensureMath } from '../../latex/math/formula.ts';
import { readEnvironmentBody } from '../../latex/kernel/open-environments.ts';
import { braced, END, nameOf, sourceText, type Tokens } from '../../tex/tokens.ts';

const MACROS = {
  '@ifnotempty#1': '\\@ifempty{#1}{}',
  'FN@': '\\futurelet\\@let@token',
  'DN@': '\\def\\next@',
  'RIfM@': '\\relax\\ifmmode',
  'ams@newcommand': '\\providecommand',
  'ltx@label': '\\label',
  'maketag@@@#1': '{\\normalfont#1}',
  'tagform@#1': '\\maketag@@@{(\\ignorespaces#1\\unskip)}',
  'thetag#1': '\\textup{\\tagform@{#1}}',
  'incr@eqnum': '\\refstepcounter{equation}',
  'print@eqnum': '\\tagform@\\theequation',
  'intertext@': '\\def\\intertext##1{\\noalign{\\noindent##1\\par}}',
  'env@matrix': '\\array{*\\c@MaxMatrixCols c}',
  'env@cases': '\\left\\lbrace\\array{@{}l@{\\quad}l@{}}',
  'matrix@check#1': '',
  'math@cr': '\\\\',
  'qopname#1#2#3': '\\if m#2\\operatorname*{#3}\\else\\operatorname{#3}\\fi',
  'ilimits@': '\\nolimits',
  'slimits@': '\\displaylimits',
  'nolimits@': '\\nolimits',
  'binrel@#1': '',
  'binrel@@#1': '#1',
  'rightarrowfill@': '\\arrowfill@\\relbar\\relbar\\rightarrow',
  'leftarrowfill@': '\\arrowfill@\\leftarrow\\relbar\\relbar',
  'leftrightarrowfill@': '\\arrowfill@\\leftarrow\\relbar\\rightarrow',
  'Rightarrowfill@': '\\arrowfill@\\Relbar\\Relbar\\Rightarrow',
  'Leftarrowfill@': '\\arrowfill@\\Leftarrow\\Relbar\\Relbar',
  'Leftrightarrowfill@': '\\arrowfill@\\Leftarrow\\Relbar\\Rightarrow',
  'arrowfill@#1#2#3#4': '\\ensuremath{#4#1\\joinrel#3}',
};

/** KaTeX's arrows that grow, by the pieces at their two ends. */
const ARROWS: Readonly<Record<string, string>> = {
  'relbar rightarrow': 'xrightarrow',
  'leftarrow relbar': 'xleftarrow',
  'leftarrow rightarrow': 'xleftrightarrow',
  'Relbar Rightarrow': 'xRightarrow',
  'Leftarrow Relbar': 'xLeftarrow',
  'Leftarrow Rightarrow': 'xLeftrightarrow',
  'Relbar Relbar': 'xlongequal',
  'mapstochar rightarrow': 'xmapsto',
  'lhook rightarrow': 'xhookrightarrow',
  'leftarrow rhook': 'xhookleftarrow',
  'relbar twoheadrightarrow': 'xtwoheadrightarrow',
  'twoheadleftarrow relbar': 'xtwoheadleftarrow',
  'relbar rightharpoonup': 'xrightharpoonup',
  'relbar rightharpoondown': 'xrightharpoondown',
  'leftharpoonup relbar': 'xleftharpoonup',
  'leftharpoondown relbar': 'xleftharpoondown',
};

/** The two ends of the arrow that `fill` makes with `\arrowfill@`. */
function endsOf(latex: Latex, fill: Tokens): [left: Tokens, right: Tokens] {
  let ends: [Tokens, Tokens] = [[], []];
  latex.engine.grouped(() => {
    latex.defineCommand(
      'arrowfill@',
      ['tokens', 'tokens', 'tokens', 'tokens'],
      (left, _middle, right) => {
        ends = [left, right];
      },
    );
    latex.inline([...fill, ...braced([])]);
  });
  return ends;
}

/** `\Longleftarrow` ends an arrow as `\Leftarrow` does. */
function shortName(name: string): string {
  return name.replace(/^long/, '').replace(/^Long(.)/, (_, first: string) => first.toUpperCase());
}

function addArrow(latex: Latex, fill: Tokens, below: Tokens, above: Tokens): void {
  const [left, right] = endsOf(latex, fill);
  const arrow =
    ARROWS[[left[0], right.at(-1)].map((end = END) => shortName(nameOf(end))).join(' ')];
  if (!arrow) latex.leaveOut(`the growth of the arrow ${sourceText([...left, ...right])}`, 'look');
  ensureMath(latex, () => {
    if (arrow && addMath(latex, `\\${arrow}`)) latex.run('[', braced(below), ']', braced(above));
    else
      latex.run(
        '\\mathrel{\\underset',
        braced(below),
        '{\\overset',
        braced(above),
        '{',
        left,
        '\\joinrel',
        right,
        '}}}',
      );
  });
}

export function installInternals(latex: Latex): void {
  latex.defineMacros(MACROS);
  latex.defineExpandable('@ifempty', ['tokens', 'tokens', 'tokens'], (text, yes, no) =>
    sourceText(text).trim() === '' ? yes : no,
  );
  latex.defineFlags('st@rred tag@ measuring@ @display inalign@ ingather@ ctagsplit@');
  latex.defineFlags('firstchoice@', true);
  latex.alias('@xp', 'expandafter');
  latex.alias('@nx', 'noexpand');
  latex.ignore('DOTSB DOTSI DOTSX newmcodes@ Let@ restore@math@cr default@tag chardef@dspbrk');
  latex.defineMacros({ 'spread@equation': '\\openup\\jot\\let\\spread@equation\\@empty' });
  latex.run(
    '\\newdimen\\ex@\\ex@.2326ex\\newskip\\minalignsep\\minalignsep10pt\\newtoks\\@emptytoks\\newtoks\\@envbody',
  );
  const digits = ['tokens', 'tokens', 'tokens', 'tokens'] as const;
  latex.defineCommand('ext@arrow', [...digits, 'tokens', 'tokens', 'tokens'], (...given) =>
    addArrow(latex, given[4], given[5], given[6]),
  );
  latex.defineCommand('collect@body', ['tokens'], (command) =>
    latex.push(command, braced(readEnvironmentBody(latex))),
  );
  // The first argument tells align from flalign, the second sets a star, and the third counts pairs.
  latex.defineCommand('start@align', ['number', 'tokens', 'number'], (kind, star, pairs) => {
    latex.run(star);
    const rows = kind === 2 ? 'flalign*' : pairs > 0 && kind === 0 ? 'alignat*' : 'align*';
    beginDisplay(latex, {
      numbered: !latex.flag('st@rred'),
      rows,
      argument: rows === 'alignat*' ? `{${pairs}}` : '',
    });
  });
  for (const name of ['gather', 'multline']) {
    latex.defineCommand(`start@${name}`, ['tokens'], (star) => {
      latex.run(star);
      beginDisplay(latex, {
        numbered: !latex.flag('st@rred'),
        rows: `${name}*`,
        numberedOnce: name === 'multline',
      });
    });
  }
  latex.defineCommand(
    'mathdisplay',
    ['tokens'],
    () => void beginDisplay(latex, { numbered: false }),
  );
  latex.defineCommand('endmathdisplay', ['tokens'], () => endFormula(latex));
}
