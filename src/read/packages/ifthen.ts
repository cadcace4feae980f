import type { PackageEntry } from '../latex/binding.ts';
import { calculateInteger, calculateSkip } from '../latex/calc.ts';
import { expandProtected } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { readArgument } from '../tex/arguments.ts';
import type { Meaning } from '../tex/meanings.ts';
import { readDimen, readInteger } from '../tex/numbers.ts';
import { sameMeaning } from '../tex/primitives/conditionals.ts';
import { braced, Catcode, categoryOf, cs, END, nameOf } from '../tex/tokens.ts';
import { other, sameTokens, sourceText, SPACE, type Token, type Tokens } from '../tex/tokens.ts';

/** Whether a difference satisfies a relation such as `<=`. */
export function satisfies(difference: number, relation: string): boolean {
  if (relation === '!=' || relation === '<>') return difference !== 0;
  return relation.includes(difference < 0 ? '<' : difference > 0 ? '>' : '=');
}

function compareNext({ engine }: Latex, read: typeof readInteger): boolean {
  const left = read(engine);
  const relation = nameOf(engine.nextNonBlank());
  return satisfies(left - read(engine), relation);
}

type Test = (latex: Latex) => boolean;

const expanded = (latex: Latex): Token[] => expandProtected(latex, readArgument(latex.engine));
const meaningOfArgument = ({ engine }: Latex): Meaning | undefined =>
  engine.meaningOf(readArgument(engine)[0] ?? END);

function compareSides(latex: Latex, value: (tokens: Tokens) => number): boolean {
  const [left, relation, right] = latex.read(['tokens', 'string', 'tokens']);
  return satisfies(value(left) - value(right), relation);
}

/** The tests of ifthen and xifthen. They have these meanings only inside a condition. */
const TESTS: Record<string, Test> = {
  equal: (latex) => sameTokens(expanded(latex), expanded(latex)),
  boolean: (latex) => isTrue(latex, latex.read(['string'])[0]),
  isodd: (latex) => calculateInteger(latex, readArgument(latex.engine)) % 2 !== 0,
  isundefined: (latex) => meaningOfArgument(latex) === undefined,
  lengthtest: (latex) =>
    latex.engine.isolated(readArgument(latex.engine), () => compareNext(latex, readDimen)),
  isempty: (latex) => readArgument(latex.engine).every((token) => token === SPACE),
  isnamedefined: (latex) => latex.engine.meaningOf(latex.read(['string'])[0]) !== undefined,
  isequivalentto: (latex) => sameMeaning(meaningOfArgument(latex), meaningOfArgument(latex)),
  isin(latex) {
    const [part, whole] = latex.read(['tokens', 'tokens']);
    return sourceText(whole).includes(sourceText(part));
  },
  endswith(latex) {
    const [whole, part] = latex.read(['tokens', 'tokens']);
    return sourceText(whole).endsWith(sourceText(part));
  },
  cnttest: (latex) => compareSides(latex, (tokens) => calculateInteger(latex, tokens)),
  dimtest: (latex) => compareSides(latex, (tokens) => calculateSkip(latex, tokens).width),
};

/** The state of the conditional `\ifNAME`, which may be a primitive such as `\ifmmode`. */
export function isTrue(latex: Latex, name: string): boolean {
  const test = cs(`if${name}`);
  return latex.isDefined(test) && latex.string([test, other('1'), cs('fi')]) === '1';
}

const CONNECTIVES = /^(?:and|or|not|AND|OR|NOT|[()])$/;

/** The name of the next test or connective. Other macros are expanded until one comes. */
function nextWord(latex: Latex): string | undefined {
  const { engine } = latex;
  for (;;) {
    const token = engine.next();
    if (token === SPACE || token === cs('relax')) continue;
    const name = categoryOf(token) === Catcode.escape ? nameOf(token) : '';
    if (CONNECTIVES.test(name)) return name.toLowerCase();
    if (Object.hasOwn(TESTS, name)) return name;
    if (engine.expandOnce(token)) continue;
    engine.back(token);
    return undefined;
  }
}

function readProposition(latex: Latex): boolean {
  const word = nextWord(latex);
  if (word === 'not') return !latex.engine.nested(() => readProposition(latex));
  if (word === '(') return latex.engine.nested(() => readCondition(latex));
  return (TESTS[word ?? ''] ?? (() => compareNext(latex, readInteger)))(latex);
}

/** `\and` and `\or` bind alike, from the left. */
function readCondition(latex: Latex): boolean {
  let value = readProposition(latex);
  for (let word = nextWord(latex); word === 'and' || word === 'or'; word = nextWord(latex)) {
    const right = readProposition(latex);
    value = word === 'and' ? value && right : value || right;
  }
  return value;
}

function holds(latex: Latex, condition: Tokens): boolean {
  // A number must end before a connective, which has another meaning to TeX.
  const guarded = condition.flatMap((token) =>
    categoryOf(token) === Catcode.escape && /^(?:and|or|AND|OR|\))$/.test(nameOf(token))
      ? [cs('relax'), token]
      : token === cs('pageref')
        ? cs('@labelpage')
        : token,
  );
  return latex.engine.isolated(guarded, () => readCondition(latex));
}

function bindIfthen(latex: Latex): void {
  latex.defineCommand('ifthenelse', ['tokens', 'tokens', 'tokens'], (condition, yes, no) =>
    latex.push(holds(latex, condition) ? yes : no),
  );
  latex.defineCommand('whiledo', ['tokens', 'tokens'], (condition, body) => {
    if (holds(latex, condition)) latex.push(body, [cs('whiledo')], braced(condition), braced(body));
  });
  latex.defineCommand('newboolean', ['string'], (name) => latex.defineFlags(name));
  latex.defineCommand('provideboolean', ['string'], (name) => {
    if (!latex.isDefined(`if${name}`)) latex.defineFlags(name);
  });
  latex.defineCommand('setboolean', ['string', 'string'], (name, value) =>
    latex.setFlag(name, value.toLowerCase() === 'true', latex.engine.prefix.global),
  );
}

export const ifthen: PackageEntry = {
  files: 'ifthen.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindIfthen,
  signs: { isUsual: true },
};
