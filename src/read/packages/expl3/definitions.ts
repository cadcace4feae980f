// A command that is defined in expl3 still takes its arguments, and prints those that are text.
import type { Latex } from '../../latex/latex.ts';
import { readArgument } from '../../tex/arguments.ts';
import { tokenize } from '../../tex/source.ts';
import {
  braced,
  Catcode,
  categoryOf,
  cs,
  END,
  isDefinable,
  nameOf,
  nesting,
  other,
} from '../../tex/tokens.ts';
import { sourceText, type Token, type Tokens } from '../../tex/tokens.ts';
import { parametersOf } from '../../latex/kernel/document-commands/specification.ts';

export function isExplName(token: Token): boolean {
  return categoryOf(token) === Catcode.escape && /.[_:]|^[_:]./.test(nameOf(token));
}

/** Functions whose arguments are settings or names, not text. */
const SETTERS = /keys?_|setup|_g?set|_new|_g?put|_define|_declare/;

/** A body that prints these arguments, as far as `body` does more with them than store them. */
function standIn(body: Tokens, numbers: readonly number[]): Token[] {
  const calls = body
    .filter(isExplName)
    .map(nameOf)
    .filter((name) => name.includes(':'));
  if (calls.length > 0 && calls.every((name) => SETTERS.test(name))) return [];
  const source = sourceText(body);
  const used = numbers.filter((number) => source.includes(`#${number}`));
  return tokenize(used.map((number) => `\\@keptargument{#${number}}`).join('\\space'));
}

const upTo = (count: number): number[] =>
  Array.from({ length: Math.min(count, 9) || 0 }, (_, i) => i + 1);

function textArguments(latex: Latex, specification: Tokens, types: readonly string[]): number[] {
  return parametersOf(latex, specification).flatMap(({ type }, i) =>
    types.includes(type) ? [i + 1] : [],
  );
}

const bracketed = (tokens?: Tokens): Token[] =>
  tokens ? [other('['), ...braced(tokens), other(']')] : [];

/** Reads the head of a definition, and says which arguments are text. Nothing if it is none. */
function readHead(latex: Latex, definer: string): [head: Token[], numbers: number[]] | undefined {
  const isEnvironment = /environment$/i.test(definer);
  if (
    /^(?:New|Renew|Provide|Declare)(?:Expandable)?Document(?:Command|Environment)$/.test(definer)
  ) {
    const [name, given] = latex.read(['tokens', 'tokens']);
    const specification = withoutProcessors(given);
    const types = isEnvironment ? ['body'] : ['mandatory', 'verbatim'];
    return [
      [...braced(name), ...braced(specification)],
      textArguments(latex, specification, types),
    ];
  }
  if (
    /^(?:(?:new|renew|provide)(?:command|environment|robustcmd)|DeclareRobustCommand)$/.test(
      definer,
    )
  ) {
    const [, name, count, first] = latex.read(['star', 'tokens', 'optional', 'optional']);
    const numbers = isEnvironment ? [] : upTo(Number(sourceText(count ?? []))).slice(first ? 1 : 0);
    return [[...braced(name), ...bracketed(count), ...bracketed(first)], numbers];
  }
  return /^g?def$/.test(definer) ? readParameterText(latex, readArgument(latex.engine)) : undefined;
}

function readParameterText({ engine }: Latex, name: Tokens): [head: Token[], numbers: number[]] {
  const head = [...name];
  while (engine.peek() !== END && nesting(engine.peek()) === 0) head.push(engine.next());
  return [head, upTo(head.filter((token) => categoryOf(token) === Catcode.parameter).length)];
}

/** A processor would change the argument for code that is not run. */
function withoutProcessors(specification: Tokens): Token[] {
  let depth = 0;
  let isInProcessor = false;
  return specification.filter((token) => {
    const isDropped = isInProcessor || (depth === 0 && token === other('>'));
    depth += nesting(token);
    isInProcessor = isDropped && (depth > 0 || token === other('>'));
    return !isDropped;
  });
}

/** Carries out a definition of LaTeX's, if `definer` begins one. True if its code was replaced. */
export function keepDefinition(latex: Latex, definer: Token): boolean {
  const [head, numbers] = readHead(latex, nameOf(definer)) ?? [];
  if (!head || !numbers) return false;
  const [body] = latex.read(['tokens']);
  const end = /environment$/i.test(nameOf(definer)) ? latex.read(['tokens']) : [];
  const needsExpl = [body, ...end].some((code) => code.some(isExplName));
  const codes = needsExpl
    ? [standIn(body.concat(end[0] ?? []), numbers), ...end.map(() => [])]
    : [body, ...end];
  const name = head.find(isDefinable) ?? cs(sourceText(head).split(/[{}]/)[1] ?? '');
  // What works already is better than a stand-in.
  if (!(needsExpl && latex.isDefined(name))) latex.run([definer], head, codes.flatMap(braced));
  return needsExpl;
}

/** Keeps what `\cs_new:Npn` and its like define under a name that a document can use. */
export function keepFunction(latex: Latex, definer: string): boolean {
  if (!/^cs_(?:new|g?set)(?:_protected)?(?:_nopar)?:Np[nxe]$/.test(definer)) return false;
  const [head, numbers] = readParameterText(latex, readArgument(latex.engine));
  const [body] = latex.read(['tokens']);
  const [name = END] = head;
  if (isDefinable(name) && !isExplName(name) && !latex.isDefined(name)) {
    latex.run('\\long\\gdef', head, braced(body.some(isExplName) ? standIn(body, numbers) : body));
  }
  return true;
}

/** Keeps what `\cs_new_eq:NN` copies. A copy of a function takes what its signature says. */
export function copyCommand(latex: Latex, copier: string): boolean {
  if (!/^cs_(?:new|g?set)_eq:NN$/.test(copier)) return false;
  const [[name = END], [original = END]] = latex.read(['tokens', 'tokens']);
  if (!isDefinable(name) || isExplName(name)) return true;
  if (!isExplName(original)) latex.engine.define(name, latex.engine.meaningOf(original));
  else if (!latex.isDefined(name)) {
    const numbers = upTo(nameOf(original).split(':')[1]?.length ?? 0);
    const parameters = tokenize(numbers.map((number) => `#${number}`).join(''));
    latex.run(
      '\\long\\gdef',
      [name],
      parameters,
      braced(standIn([original, ...parameters], numbers)),
    );
  }
  return true;
}
