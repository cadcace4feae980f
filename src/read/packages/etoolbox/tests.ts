import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { textOf, type Macro, type Meaning } from '../../tex/meanings.ts';
import { sameMeaning } from '../../tex/primitives/conditionals.ts';
import {
  braced,
  cs,
  END,
  nameOf,
  showTokens,
  SPACE,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { isTrue } from '../ifthen.ts';

/** The tests that `\edef` leaves alone, which packages count on. */
const ROBUST = /inlist|strequal$|string$|boolexpr$/;

/** Defines a test that reads its own arguments, and is followed by its two branches. */
export function defineTest(latex: Latex, name: string, test: () => boolean): void {
  const choice = (): Tokens => [cs(test() ? '@firstoftwo' : '@secondoftwo')];
  if (ROBUST.test(name)) latex.defineCommand(name, [], () => latex.push(choice()));
  else latex.defineExpandable(name, [], choice);
}

/** Most commands come in two forms: one takes a control sequence, and one its name. */
export function nameReaders(latex: Latex): Record<'def' | 'cs', () => Token> {
  return {
    def: () => readArgument(latex.engine).find((token) => token !== SPACE) ?? END,
    cs: () => cs(latex.read(['string'])[0]),
  };
}

const isMacro = (meaning?: Meaning): meaning is Macro => meaning?.kind === 'macro';
const hasParameters = (meaning?: Meaning): boolean =>
  isMacro(meaning) && textOf(meaning).delimiters.length > 1;
const isEmpty = (meaning?: Meaning): boolean =>
  isMacro(meaning) && !hasParameters(meaning) && textOf(meaning).body.length === 0;
const isRegister =
  (type: string) =>
  (meaning?: Meaning): boolean =>
    meaning?.kind === 'register' && meaning.type === type;

const MEANING_TESTS: Record<string, (meaning?: Meaning) => boolean> = {
  macro: (meaning) => isMacro(meaning) || (meaning?.kind === 'command' && meaning.bound === true),
  param: hasParameters,
  prefix: (meaning) => isMacro(meaning) && Boolean(meaning.long || meaning.protected),
  protected: (meaning) => isMacro(meaning) && meaning.protected === true,
  ltxprotect: () => false,
  empty: isEmpty,
  counter: isRegister('count'),
  length: isRegister('skip'),
  dimen: isRegister('dimen'),
};

function defineNameTests(latex: Latex): void {
  const { engine } = latex;
  const spelling = (name: Token): string | undefined =>
    isMacro(engine.meaningOf(name)) ? showTokens(expansionOf(latex, name)) : undefined;
  for (const [form, read] of Object.entries(nameReaders(latex))) {
    const define = (name: string, test: (name: Token) => boolean): void =>
      defineTest(latex, name, () => test(read()));
    const short = form === 'cs' ? 'cs' : '';
    define(`if${short}def`, (name) => engine.meaningOf(name) !== undefined);
    define(`if${short}undef`, (name) => !latex.isDefined(name));
    for (const [what, test] of Object.entries(MEANING_TESTS))
      define(`if${form}${what}`, (name) => test(engine.meaningOf(name)));
    define(`if${form}void`, (name) => !latex.isDefined(name) || isEmpty(engine.meaningOf(name)));
    define(
      `if${form}equal`,
      (name) =>
        sameMeaning(engine.meaningOf(name), engine.meaningOf(read())) && latex.isDefined(name),
    );
    define(`if${form}string`, (name) => spelling(name) === showTokens(readArgument(engine)));
    define(`if${form}strequal`, (name) => spelling(name) === (spelling(read()) ?? null));
  }
}

/** Reads a boolean expression up to its end or a closing parenthesis. */
function readExpression(latex: Latex): boolean {
  const { engine } = latex;
  let [value, connective, negated] = [true, 'and', false];
  const combine = (operand: boolean): void => {
    value = connective === 'and' ? value && operand !== negated : value || operand !== negated;
    negated = false;
  };
  let word = '';
  for (let token = engine.next(); token !== END && nameOf(token) !== ')'; token = engine.next()) {
    if (token !== SPACE) word += nameOf(token);
    if (word === '(') combine(engine.nested(() => readExpression(latex)));
    else if (word === 'and' || word === 'or') connective = word;
    else if (word === 'not') negated = !negated;
    else if (word === 'bool') combine(isTrue(latex, latex.read(['string'])[0]));
    else if (word === 'togl')
      combine(passes(latex, [cs('iftoggle'), ...braced(readArgument(engine))]));
    else if (word === 'test') combine(passes(latex, readArgument(engine)));
    else continue;
    word = '';
  }
  return value;
}

/** Whether a test that takes two branches takes the first. */
function passes(latex: Latex, test: Tokens): boolean {
  let result = false;
  latex.run(test, braced([latex.action(() => (result = true))]), '{}');
  return result;
}

function defineSwitches(latex: Latex): void {
  latex.defineCommand('newbool', ['string'], (name) => latex.defineFlags(name));
  defineTest(latex, 'ifbool', () => isTrue(latex, latex.read(['string'])[0]));
  const toggle = (state: string): string => `\\cslet{etb@tgl@#1}\\@${state}oftwo`;
  latex.defineMacros(
    {
      'providebool#1': '\\ifcsundef{if#1}{\\newbool{#1}}{}',
      'newtoggle#1': toggle('second'),
      'providetoggle#1': '\\ifcsundef{etb@tgl@#1}{\\newtoggle{#1}}{}',
    },
    { protected: true },
  );
  latex.defineMacros({
    'booltrue#1': '\\csname#1true\\endcsname',
    'boolfalse#1': '\\csname#1false\\endcsname',
    'setbool#1#2': '\\csname#1#2\\endcsname',
    'notbool#1#2#3': '\\ifbool{#1}{#3}{#2}',
    'toggletrue#1': toggle('first'),
    'togglefalse#1': toggle('second'),
    'settoggle#1#2': '\\csname toggle#2\\endcsname{#1}',
    'iftoggle#1': '\\ifcsundef{etb@tgl@#1}\\@secondoftwo{\\csuse{etb@tgl@#1}}',
    'nottoggle#1#2#3': '\\iftoggle{#1}{#3}{#2}',
  });
}

const BRANCH = '\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi';

export function defineTests(latex: Latex): void {
  const { engine } = latex;
  const argument = (): Token[] => readArgument(engine);
  defineNameTests(latex);
  defineSwitches(latex);
  defineTest(latex, 'ifstrequal', () => showTokens(argument()) === showTokens(argument()));
  defineTest(latex, 'ifstrempty', () => argument().length === 0);
  defineTest(latex, 'ifblank', () => argument().every((token) => token === SPACE));
  defineTest(latex, 'notblank', () => argument().some((token) => token !== SPACE));
  defineTest(latex, 'ifltxcounter', () => latex.isDefined(`c@${latex.read(['string'])[0]}`));
  for (const name of ['ifboolexpr', 'ifboolexpe']) {
    defineTest(latex, name, () => engine.isolated(argument(), () => readExpression(latex)));
  }
  latex.defineMacros({
    'ifnumcomp#1#2#3': `\\ifnum\\numexpr#1\\relax#2\\numexpr#3\\relax${BRANCH}`,
    'ifdimcomp#1#2#3': `\\ifdim\\dimexpr#1\\relax#2\\dimexpr#3\\relax${BRANCH}`,
    'ifnumodd#1': `\\ifodd\\numexpr#1\\relax${BRANCH}`,
    'whileboolexpr#1#2': '\\ifboolexpr{#1}{#2\\whileboolexpr{#1}{#2}}{}',
    'unlessboolexpr#1#2': '\\ifboolexpr{#1}{}{#2\\unlessboolexpr{#1}{#2}}',
  });
  for (const [name, relation] of Object.entries({ equal: '=', greater: '>', less: '<' })) {
    for (const type of ['num', 'dim'])
      latex.defineMacros({ [`if${type}${name}#1`]: `\\if${type}comp{#1}${relation}` });
  }
}
