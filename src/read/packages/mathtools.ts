import { words, type PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { beginMatrix, MATRIX_FENCES } from '../latex/math/array-tables.ts';
import { beginMathEnvironment, type CellForm, placed } from '../latex/math/arrays.ts';
import { numbering } from '../latex/math/displays.ts';
import { addMath } from '../latex/math/formula.ts';
import { defineMathCommands } from '../latex/math/index.ts';
import { optionSettings, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, sourceText, stringTokens, type Token, type Tokens } from '../tex/tokens.ts';
import { installSwitches } from './mhsetup.ts';

const SYMBOLS = `coloneqq Coloneqq coloneq Coloneq eqqcolon Eqqcolon eqcolon Eqcolon colonapprox Colonapprox
  colonsim Colonsim vcentcolon ordinarycolon dblcolon lparen rparen bigtimes xleftrightarrow xLeftarrow
  xRightarrow xLeftrightarrow xhookleftarrow xhookrightarrow xmapsto xrightharpoondown xrightharpoonup
  xleftharpoondown xleftharpoonup xrightleftharpoons xleftrightharpoons`;
const TEXT_CONDITIONS: CellForm[] = [{}, { isText: true }];

const COMMANDS = {
  'prescript#1#2#3': '\\hphantom{{}^{#1}_{#2}}{}^{\\mathllap{#1}}_{\\mathllap{#2}}{#3}',
  'splitfrac#1#2': '\\begin{multlined}\\textstyle#1\\\\\\textstyle#2\\end{multlined}',
  'splitdfrac#1#2': '\\begin{multlined}#1\\\\#2\\end{multlined}',
  'adjustlimits#1#2#3#4#5#6': '#1#2{#3\\vphantom{#6}}#4#5{#6\\vphantom{#3}}',
  crampedsubstack: '\\substack',
  crampedsubarray: '\\subarray',
  endcrampedsubarray: '\\endsubarray',
  'mathmbox#1': '{#1}',
  'clap#1': '\\makebox[0pt]{#1}',
  'vdotswithin#1': '\\mathrel{\\phantom{#1}\\mathllap{\\vdots\\mkern4mu}}',
  MTFlushSpaceAbove: '\\noalign{\\vskip-\\MT@flush}',
  'MT@flush': '6.45pt',
  MTFlushSpaceBelow: '\\notag\\\\[-\\MT@flush]',
  'Aboxed#1': '\\MT@box\\boxed#1&&\\@nil',
  'MakeAboxedCommand#1#2': '\\protected\\def#1##1{\\MT@box{\\MT@textbox#2}##1&&\\@nil}',
  'MT@textbox#1#2': '#1{$\\displaystyle#2$}',
  'MT@box#1#2&#3&#4\\@nil': '\\mathrlap{\\kern-.34em#1{#2#3}}\\phantom{#2}&\\phantom{{}#3}',
  approxcolon: '\\mathrel{\\approx\\mathrel{\\mkern-1.2mu}\\vcentcolon}',
  Approxcolon: '\\mathrel{\\approx\\mathrel{\\mkern-1.2mu}\\dblcolon}',
  simcolon: '\\mathrel{\\sim\\mathrel{\\mkern-1.2mu}\\vcentcolon}',
  Simcolon: '\\mathrel{\\sim\\mathrel{\\mkern-1.2mu}\\dblcolon}',
  colondash: '\\mathrel{\\vcentcolon\\mathrel{\\mkern-1.2mu}\\mathrel-}',
  Colondash: '\\mathrel{\\dblcolon\\mathrel{\\mkern-1.2mu}\\mathrel-}',
  dashcolon: '\\mathrel{\\mathrel-\\mathrel{\\mkern-1.2mu}\\vcentcolon}',
  Dashcolon: '\\mathrel{\\mathrel-\\mathrel{\\mkern-1.2mu}\\dblcolon}',
  'refeq#1': '\\textup{\\MT@refers{#1}\\ref{#1}}',
  'noeqref#1': '\\MT@refers{#1}',
  nuparrow: '\\not\\uparrow',
  ndownarrow: '\\not\\downarrow',
  xlongrightarrow: '\\xrightarrow',
  xlongleftarrow: '\\xleftarrow',
  xLongrightarrow: '\\xRightarrow',
  xLongleftarrow: '\\xLeftarrow',
  LaTeXunderbrace: '\\underbrace',
  LaTeXoverbrace: '\\overbrace',
  textllap: '\\llap',
  textrlap: '\\rlap',
  textclap: '\\clap',
};

/** The fill before and after each row says where the rows stand. */
function defineGathered(
  latex: Latex,
  name: string,
  before: Tokens,
  after: Tokens,
  closing: Tokens,
): void {
  const fills = (code: Tokens): boolean => code.includes(cs('hfil'));
  const align = !fills(before) ? 'l' : fills(after) ? 'c' : 'r';
  const unfilled = (code: Tokens): Tokens => code.filter((token) => token !== cs('hfil'));
  const form = {
    before: [cs('mbox'), ...braced(unfilled(before))],
    after: [cs('mbox'), ...braced(unfilled(after))],
  };
  latex.defineEnvironment(name, ['optionalOnLine'], (position = []) => {
    const end = beginMathEnvironment(
      latex,
      'darray',
      `${placed(latex.string(position))}{@{}${align}@{}}`,
      [form],
    );
    return () => {
      end();
      latex.run(closing);
    };
  });
}

function installEnvironments(latex: Latex): void {
  for (const [letter, [left, right]] of Object.entries(MATRIX_FENCES)) {
    latex.defineEnvironment(`${letter}matrix*`, ['optionalString'], (align = 'c') =>
      beginMatrix(latex, letter, align),
    );
    for (const name of [...(letter ? [`${letter}smallmatrix`] : []), `${letter}smallmatrix*`]) {
      latex.defineEnvironment(name, [], () => {
        const [align = 'c'] = name.endsWith('*') ? latex.read(['optionalString']) : [];
        if (align !== 'c') latex.leaveOut(`the alignment of ${name}`, 'look');
        latex.run(`\\left${left}`);
        const end = beginMathEnvironment(latex, 'smallmatrix');
        return () => {
          end();
          latex.run(`\\right${right}`);
        };
      });
    }
  }
  for (const name of words('cases dcases rcases drcases')) {
    if (name !== 'cases')
      latex.defineEnvironment(name, [], () => beginMathEnvironment(latex, name));
    latex.defineEnvironment(`${name}*`, [], () =>
      beginMathEnvironment(latex, name, '', TEXT_CONDITIONS),
    );
  }
  latex.defineEnvironment('multlined', ['optionalOnLine', 'optionalOnLine'], (...given) => {
    const options = given.flatMap((option) => (option ? latex.string(option) : []));
    if (options.some((option) => option.length > 1))
      latex.leaveOut('the width of multlined', 'look');
    return beginMathEnvironment(latex, 'multlined', options.map(placed).join(''));
  });
  for (const side of 'lr') {
    latex.defineEnvironment(`${side}gathered`, ['optionalOnLine'], (position = []) =>
      beginMathEnvironment(latex, 'darray', `${placed(latex.string(position))}{@{}${side}@{}}`),
    );
  }
  for (const verb of ['new', 'renew']) {
    latex.defineCommand(
      `${verb}gathered`,
      ['string', 'tokens', 'tokens', 'tokens'],
      (name, ...code) => defineGathered(latex, name, ...code),
    );
  }
  for (const name of ['shoveleft', 'shoveright']) {
    latex.alias(`MT@${name}`, name);
    latex.defineCommand(name, ['optional'], (shift) => {
      if (shift) latex.leaveOut(`the option of \\${name}`, 'look');
      latex.push([cs(`MT@${name}`)]);
    });
  }
  latex.defineLeftOut('SwapAboveDisplaySkip', [], 'look');
  latex.defineEnvironment('spreadlines', ['tokens'], () =>
    latex.leaveOut('the spacing of spreadlines', 'look'),
  );
}

interface Delimited {
  count: number;
  before: Tokens;
  left: Tokens;
  right: Tokens;
  after: Tokens;
  body: Tokens;
}

const wrapperOf = (name: Token, form: string): Token => cs(`MT@${form} ${sourceText([name])}`);

/** With a star the delimiters grow, and with an option such as `[\Big]` they have that size. */
function defineDelimited(
  latex: Latex,
  name: Token,
  { count, before, left, right, after, body }: Delimited,
): void {
  const worker = cs(`MT@delimited ${sourceText([name])}`);
  const slot = (tex: string): Token => cs(`MT@${tex}`);
  const code = [...before, slot('open'), ...left, ...body, slot('close'), ...right, ...after];
  latex.engine.define(worker, commandMacro(code, count));
  // An author's own wrapper gets the two delimiters and the body as its arguments.
  const parts = [[slot('open'), ...left], body, [slot('close'), ...right]].flatMap(braced);
  const wrapped = cs(`MT@wrapped ${sourceText([name])}`);
  latex.engine.define(
    wrapped,
    commandMacro([...before, slot('wrapper'), ...parts, ...after], count),
  );
  latex.defineCommand(name, ['star', 'optional'], (grows, size) => {
    const given = latex.read(Array<'tokens'>(count).fill('tokens'));
    const sized = sourceText(size ?? []).trim();
    const [open, middle, close] = grows
      ? ['\\left', '\\middle', '\\right']
      : sized
        ? [`${sized}l`, sized, `${sized}r`]
        : ['\\mathopen', '', '\\mathclose'];
    const sizes = `\\def\\MT@open{${open}}\\def\\delimsize{${middle}}\\def\\MT@close{${close}}`;
    const wrapper = wrapperOf(name, grows ? 'star' : sized ? 'nostarscaled' : 'nostarnonscaled');
    const isWrapped = latex.isDefined(wrapper);
    latex.push(
      '\\ensuremath{\\begingroup',
      sizes,
      isWrapped ? [cs('let'), slot('wrapper'), wrapper] : [],
      [isWrapped ? wrapped : worker, ...given.flatMap(braced)],
      '\\endgroup}',
    );
  });
}

function installDelimiters(latex: Latex): void {
  const only = tokenize('#1');
  latex.defineCommand('DeclarePairedDelimiter', ['name', 'tokens', 'tokens'], (name, left, right) =>
    defineDelimited(latex, name, { count: 1, before: [], left, right, after: [], body: only }),
  );
  const parts = ['tokens', 'tokens', 'tokens'] as const;
  const countOf = (given = '1'): number => Math.min(Math.max(Number(given) || 0, 0), 9);
  latex.defineCommand(
    'DeclarePairedDelimiterX',
    ['name', 'optionalString', ...parts],
    (name, count, left, right, body) =>
      defineDelimited(latex, name, {
        count: countOf(count),
        before: [],
        left,
        right,
        after: [],
        body,
      }),
  );
  latex.defineCommand(
    'DeclarePairedDelimiterXPP',
    ['name', 'optionalString', 'tokens', 'tokens', ...parts],
    (name, count, before, left, right, after, body) =>
      defineDelimited(latex, name, { count: countOf(count), before, left, right, after, body }),
  );
  latex.defineCommand(
    'reDeclarePairedDelimiterInnerWrapper',
    ['name', 'string', 'tokens'],
    (name, form, code) => latex.engine.define(wrapperOf(name, form), commandMacro(code, 3)),
  );
}

function setKeys(latex: Latex, list: Setting[]): void {
  const keys = new Settings(latex, list);
  if (keys.has('showonlyrefs')) latex.setFlag('MT@showonlyrefs', keys.isOn('showonlyrefs'));
  leaveOutKeys(latex, 'mathtools', keys.values.keys(), {
    look: `multlined-pos multlined-width firstline-afterskip lastline-preskip smallmatrix-align smallmatrix-inner-space
      prescript-sup-format prescript-sub-format prescript-arg-format mathic`,
    words: 'legacycolonsymbols',
  });
}

/** With `showonlyrefs`, only what `\eqref` names has a number. The .aux file carries those names. */
function installNumbers(latex: Latex): void {
  latex.defineFlags('MT@showonlyrefs');
  latex.defineMacros({ 'MT@newlabel#1': '\\global\\@namedef{MT@r@#1}{}' });
  latex.defineCommand('MT@refers', ['string'], (names) => {
    for (const name of latex.flag('MT@showonlyrefs') ? names.split(',') : [])
      latex.run(
        '\\immediate\\write\\@auxout{\\string\\MT@newlabel',
        braced(stringTokens(name.trim())),
        '}',
      );
  });
  latex.defineMacros(
    { 'eqref#1': '\\MT@refers{#1}\\textup{\\tagform@{\\ref{#1}}}' },
    { protected: true },
  );
  numbering(latex).isWanted = (labels) =>
    !latex.flag('MT@showonlyrefs') || labels.some((name) => latex.isDefined(`MT@r@${name}`));
  for (const verb of ['new', 'renew'])
    latex.defineCommand(
      `${verb}tagform`,
      ['tokens', 'optional', 'tokens', 'tokens'],
      '\\@namedef{MT@tagform@#1}##1{\\maketag@@@{#3#2{##1}#4}}',
    );
  latex.defineMacros({
    'usetagform#1': '\\expandafter\\let\\expandafter\\tagform@\\csname MT@tagform@#1\\endcsname',
  });
  latex.alias('MT@tagform@default', 'tagform@');
}

function bindMathtools(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'amsmath', options);
  defineMathCommands(latex, SYMBOLS);
  latex.defineMacros(COMMANDS, { protected: true });
  installEnvironments(latex);
  installDelimiters(latex);
  installNumbers(latex);
  installSwitches(latex);
  // Each of these may have a style or a size first, which KaTeX chooses by itself.
  for (const name of words('mathllap mathrlap mathclap underbracket overbracket')) {
    defineMathCommands(latex, name, 1);
    latex.alias(`MT@${name}`, name);
    latex.defineCommand(name, ['optional', 'optional'], `\\MT@${name}`);
    if (name.endsWith('lap')) latex.alias(name.replace('math', 'cramped'), name);
  }
  // A parenthesis is three quarters of an em high, and a quarter deep.
  latex.defineCommand('xmathstrut', ['optionalString', 'string'], (deeper, higher) => {
    const [height, depth] = [0.75 + (Number(higher) || 0), 0.25 + (Number(deeper ?? higher) || 0)];
    addMath(latex, `\\rule[${(-depth).toFixed(3)}em]{0em}{${(height + depth).toFixed(3)}em}`);
  });
  latex.defineCommand('cramped', ['optional', 'tokens'], '{#1#2}');
  latex.defineCommand('smashoperator', ['optional', 'tokens'], '#2');
  latex.defineCommand(
    'mathmakebox',
    ['optional', 'optional', 'tokens'],
    (width, _align, content) => {
      if (width) latex.leaveOut('the width of \\mathmakebox', 'look');
      latex.push(braced(content));
    },
  );
  latex.defineCommand('MoveEqLeft', ['optionalString'], (ems = '2') =>
    latex.push(`\\kern${ems}em&\\kern-${ems}em\\relax`),
  );
  latex.defineCommand('shortvdotswithin', ['star', 'tokens'], (isLeft, symbol) =>
    latex.push(
      '\\MTFlushSpaceAbove',
      isLeft ? '\\vdotswithin' : '&\\vdotswithin',
      braced(symbol),
      isLeft ? '&' : '',
      '\\MTFlushSpaceBelow',
    ),
  );
  latex.defineCommand(
    'ArrowBetweenLines',
    ['star', 'optional'],
    (isRight, arrow = [cs('Updownarrow')]) =>
      latex.push(isRight ? '&&' : '', arrow, '\\qquad\\notag\\\\'),
  );
  latex.defineCommand('mathtoolsset', ['tokens'], (list) =>
    setKeys(latex, parseSettings(latex, list)),
  );
  setKeys(latex, optionSettings(latex, options));
}

export const mathtools: PackageEntry = {
  files: 'mathtools.sty',
  state: 'bound',
  binding: bindMathtools,
  requires: 'keyval calc graphicx',
  leavesOut:
    'cramped styles, the smashing of limits, stated widths, and the spacing of `spreadlines`',
};
