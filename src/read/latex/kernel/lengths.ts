import { fixedSkip, type Register, type Skip } from '../../tex/meanings.ts';
import { addSkips, readDimen, showScaled } from '../../tex/numbers.ts';
import { readRegister } from '../../tex/primitives/variables.ts';
import { END, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import { calculateInteger, calculateSkip, measureOf } from '../calc.ts';
import type { Latex } from '../latex.ts';

const REGISTERS = {
  count: `count@ @tempcnta @tempcntb @listdepth @itemdepth @enumdepth @topnum @botnum @dbltopnum
    @lowpenalty @medpenalty @highpenalty @beginparpenalty @endparpenalty @itempenalty @secpenalty
    @clubpenalty interfootnotelinepenalty interdisplaylinepenalty allocationnumber col@number`,
  dimen: `z@ p@ maxdimen dimen@ dimen@i dimen@ii @tempdima @tempdimb @tempdimc paperwidth paperheight
    textwidth textheight linewidth columnwidth columnsep columnseprule oddsidemargin evensidemargin
    topmargin headheight headsep footskip footheight marginparwidth marginparsep marginparpush
    leftmargin rightmargin labelwidth labelsep itemindent listparindent leftmargini leftmarginii
    leftmarginiii leftmarginiv leftmarginv leftmarginvi @totalleftmargin fboxsep fboxrule tabcolsep
    arraycolsep arrayrulewidth doublerulesep tabbingsep unitlength footnotesep jot bibindent
    normallineskiplimit @maxdepth @colht @colroom`,
  skip: `z@skip skip@ @tempskipa @tempskipb fill @flushglue @rightskip hideskip smallskipamount
    medskipamount bigskipamount topsep partopsep itemsep parsep @topsep @topsepadd floatsep
    textfloatsep intextsep dblfloatsep dbltextfloatsep abovecaptionskip belowcaptionskip
    normalbaselineskip normallineskip @fptop @fpsep @fpbot mathindent @centering`,
  toks: 'toks@ @temptokena',
} as const;

const CONSTANTS = {
  '@ne': 1,
  'tw@': 2,
  'thr@@': 3,
  active: 13,
  'sixt@@n': 16,
  '@xxxii': 32,
  '@cclv': 255,
  '@cclvi': 256,
  '@m': 1000,
  '@M': 10000,
  '@Mi': 10001,
  '@MM': 20000,
  'm@ne': -1,
  '@tempboxa': 250,
  'voidb@x': 251,
  strutbox: 252,
  footins: 253,
  '@mpfootins': 254,
  '@auxout': 249,
  '@mainaux': 249,
  '@inputcheck': 248,
  '@unused': 247,
};

const INITIAL = String.raw`\p@1pt \maxdimen16383.99999pt \fill0pt plus1fill \@flushglue0pt plus1fil
  \smallskipamount3pt plus1pt minus1pt \medskipamount6pt plus2pt minus2pt
  \bigskipamount12pt plus4pt minus4pt \fboxsep3pt \fboxrule.4pt \tabcolsep6pt \arraycolsep5pt
  \arrayrulewidth.4pt \doublerulesep2pt \unitlength1pt \jot3pt \abovecaptionskip10pt
  \interdisplaylinepenalty100 `;

function assign(latex: Latex, target: Tokens, value: (old: Skip) => Skip): void {
  const { engine } = latex;
  const { global } = engine.prefix;
  const register: Register = engine.isolated(target, () => readRegister(engine));
  if (register.type === 'skip') engine.scope.set(register.cell, value(register.cell.value), global);
  else if (register.type !== 'toks') {
    engine.scope.set(register.cell, value(fixedSkip(register.cell.value)).width, global);
  }
}

function installAllocation(latex: Latex): void {
  const { engine } = latex;
  const { registers } = engine;
  const types = {
    count: 'count',
    dimen: 'dimen',
    skip: 'skip',
    length: 'skip',
    muskip: 'skip',
    toks: 'toks',
  } as const;
  for (const [name, type] of Object.entries(types)) {
    latex.defineCommand(`new${name}`, ['name'], (token) => {
      if (token !== END)
        engine.define(token, registers.numbered(type, registers.nextNumber()), true);
    });
  }
  for (const name of words('box savebox read write insert language fam')) {
    latex.defineCommand(`new${name}`, ['name'], (token) => {
      if (token !== END)
        engine.define(token, { kind: 'constant', value: registers.nextNumber() }, true);
    });
  }
}

export function installLengths(latex: Latex): void {
  const { engine } = latex;
  for (const type of ['count', 'dimen', 'skip', 'toks'] as const) {
    for (const name of words(REGISTERS[type])) latex.register(name, type);
  }
  for (const [name, value] of Object.entries(CONSTANTS)) {
    engine.define(name, { kind: 'constant', value });
  }
  latex.run(INITIAL);
  installAllocation(latex);

  latex.defineCommand('setlength', ['tokens', 'tokens'], (target, value) =>
    assign(latex, target, () => calculateSkip(latex, value)),
  );
  latex.alias('calc@assign@dimen calc@assign@skip', 'setlength');
  latex.defineCommand('calc@assign@count', ['tokens', 'tokens'], (target, value) =>
    latex.run(target, `=${calculateInteger(latex, value)}\\relax`),
  );
  latex.defineCommand('addtolength', ['tokens', 'tokens'], (target, value) =>
    assign(latex, target, (old) => addSkips(old, calculateSkip(latex, value))),
  );
  for (const side of ['width', 'height', 'depth']) {
    latex.defineCommand(`setto${side}`, ['tokens', 'tokens'], (target, text) =>
      assign(latex, target, () => measureOf(latex, side, text)),
    );
  }
  latex.defineExpandable('strip@pt', [], () =>
    stringTokens(showScaled(readDimen(engine)).replace(/\.0$/, '')),
  );
  latex.defineMacros({ 'stretch#1': '0pt plus #1fill\\relax' });
  latex.ignore('@settopoint', ['tokens']);
}
