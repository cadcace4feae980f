// Macros, environments, and the other elements that `\NewDocElement` declares.
import type { IndexKey, LocatorRole } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { currentEnvironment } from '../../latex/kernel/open-environments.ts';
import { keyValues } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, nesting, sourceText, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { entryText, isIndexing } from '../makeidx/entries.ts';
import { excludeFromIndex, indexName, macroKeys, sortKeyOf } from './cross-references.ts';
import { splitNames, withPrivateLetters } from './cross-references.ts';
import { addDescription, beginDefinitions, type DefinitionRequest } from './definition.ts';

export interface Element {
  /** Its part of the names of commands: `Macro` in `\DescribeMacro`. */
  type: string;
  environment: string;
  /** Its names are control sequences. */
  macroLike?: boolean;
  /** TeX to follow a name in the margin. */
  printed?: string;
  /** TeX to follow a name in the index. */
  indexed?: string;
  /** The index entry that lists all its names. */
  group?: string;
  /** Its names stand in the index only under the group. */
  onlyGrouped?: boolean;
  /** Options that hold unless they are given. */
  defaults?: Options;
}

export type Options = ReadonlyMap<string, string>;

/** What `\SetupDoc` and the package's options ask for. */
export const documentOptions = perDocument(() => new Map<string, string>());

/** `a, b = {c}` as a map. A key alone is `true`. */
export function parseOptions(list: Tokens | string | undefined): Map<string, string> {
  const items = keyValues(typeof list === 'string' ? tokenize(list) : (list ?? []));
  return new Map(items.map(({ key, value }) => [key, value ? sourceText(value) : 'true']));
}

export function isOn(latex: Latex, key: string, ...given: (Options | undefined)[]): boolean {
  return [...given, documentOptions(latex)].find((each) => each?.has(key))?.get(key) === 'true';
}

function nameOfElement(tokens: Tokens): string {
  return sourceText(tokens).replace(/(?<=.)\\_/g, '_');
}

/** A name as an argument: its characters, unless it holds markup such as `\meta{…}`. */
function asArgument(tokens: Tokens): Tokens {
  const hasMarkup = tokens.some((token) => nesting(token) !== 0);
  return braced(hasMarkup ? tokens : stringTokens(nameOfElement(tokens)));
}

function indexElement(latex: Latex, element: Element, name: string, role: LocatorRole): void {
  if (!isIndexing(latex) || name === '') return;
  const { macroLike, indexed, group, onlyGrouped } = element;
  const bare = (): IndexKey => ({
    sort: macroLike ? sortKeyOf(latex, name) : name,
    shown: [{ type: 'inlineCode', value: name }],
  });
  const keys = macroLike ? macroKeys(latex, name) : [bare()];
  const { shown } = keys.at(-1) as IndexKey;
  if (indexed && shown.length === 1) {
    shown.push({ type: 'text', value: ' ' });
    entryText(latex, 'index', indexed, shown);
  }
  if (!onlyGrouped) indexName(latex, keys, role);
  if (!group) return;
  const sort = group.includes('\\') ? latex.string(group) : group;
  const heading = { sort: `${sort}:`, shown: entryText(latex, 'index', `${group}:`) };
  indexName(latex, [heading, bare()], role);
}

function requestFor(
  latex: Latex,
  element: Element,
  tokens: Tokens,
  options: Options,
): DefinitionRequest {
  const { type, environment: kind, macroLike, defaults } = element;
  const name = nameOfElement(tokens);
  const call = (command: string): Tokens => [cs(command), ...asArgument(tokens)];
  return {
    identity: { kind, name },
    head: isOn(latex, 'noprint', options, defaults) ? [] : call(`Print${type}Name`),
    subject: { sort: name.replace(/^\\/, ''), shown: [{ type: 'inlineCode', value: name }] },
    index() {
      latex.setMacro('saved@macroname', name);
      if (!isOn(latex, 'noindex', options, defaults)) latex.run(call(`SpecialMain${type}Index`));
      if (macroLike) excludeFromIndex(latex, name);
    },
  };
}

function readNames(latex: Latex): [Options, Tokens] {
  const [options, names] = withPrivateLetters(latex, () => latex.read(['optional', 'tokens']));
  return [parseOptions(options), names];
}

function beginElement(
  latex: Latex,
  element: Element,
  options: Options,
  names: Tokens,
): (() => void) | undefined {
  const requests = splitNames(names).map((name) => requestFor(latex, element, name, options));
  return beginDefinitions(latex, requests);
}

/** dtxdescribe takes any other option as a category, which follows the name. */
function categoryOf(latex: Latex, options: Options): Tokens {
  const category =
    options.get('c') ?? [...options.keys()].find((key) => !/^no(?:print|index)$/.test(key));
  if (!category || !latex.isDefined('DTXD@category')) return [];
  return [...tokenize(' \\footnotesize'), ...stringTokens(`[${category}]`)];
}

function describeElement(latex: Latex, { type, environment: kind, defaults }: Element): void {
  const [options, list] = readNames(latex);
  for (const tokens of splitNames(list)) {
    const name = asArgument(tokens);
    const head = isOn(latex, 'noprint', options, defaults)
      ? []
      : [cs(`PrintDescribe${type}`), ...name, ...categoryOf(latex, options)];
    addDescription(latex, { kind, name: nameOfElement(tokens) }, head);
    if (!isOn(latex, 'noindex', options, defaults)) latex.run([cs(`Special${type}Index`), ...name]);
  }
  latex.push('\\ignorespaces');
}

function defineIndexer(latex: Latex, command: string, element: Element, role: LocatorRole): void {
  latex.defineCommand(command, [], () => {
    const [tokens] = withPrivateLetters(latex, () => latex.read(['tokens']));
    const name = element.macroLike ? nameOfElement(tokens) : latex.string(tokens);
    indexElement(latex, element, name, role);
  });
}

export function defineElement(latex: Latex, element: Element): void {
  const { type, environment, macroLike, printed } = element;
  const source = `{\\MacroFont${macroLike ? '\\string' : ' '}#1${printed ? `\\textnormal{ ${printed}}` : ''}}`;
  for (const name of [`Print${type}Name`, `PrintDescribe${type}`]) {
    latex.engine.define(name, { kind: 'macro', text: { parameters: '#1', source } });
  }
  defineIndexer(latex, `SpecialMain${type}Index`, element, 'definition');
  defineIndexer(latex, `Special${type}Index`, element, 'description');
  latex.defineCommand(`Describe${type}`, [], () => describeElement(latex, element));
  latex.defineEnvironment(environment, [], () => beginElement(latex, element, ...readNames(latex)));
}

const MACRO: Element = { type: 'Macro', environment: 'macro', macroLike: true };

export const ENVIRONMENT: Element = {
  type: 'Env',
  environment: 'environment',
  printed: '(\\textit{env.})',
  indexed: '(env.)',
  group: 'environments',
};

export function installElements(latex: Latex): void {
  defineElement(latex, MACRO);
  defineElement(latex, ENVIRONMENT);
  // Drivers redefine these older names, and expect the macro element to call them.
  latex.alias('SpecialMainIndex', 'SpecialMainMacroIndex');
  latex.alias('SpecialUsageIndex', 'SpecialMacroIndex');
  defineIndexer(latex, 'SpecialIndex', MACRO, 'use');
  latex.defineMacros({
    SpecialMainMacroIndex: '\\SpecialMainIndex',
    SpecialMacroIndex: '\\SpecialUsageIndex',
    'SpecialIndex@#1#2':
      '\\special@index{\\expandafter\\@gobble\\string#1\\actualchar\\string\\verb\\quotechar*\\verbatimchar\\string#1\\verbatimchar#2}',
    'saved@macroname': '',
    'saved@indexname': '',
    'Describe@Macro#1': '\\endgroup\\DescribeMacro{#1}',
    'Describe@Env#1': '\\endgroup\\DescribeEnv{#1}',
  });
  latex.run('\\newcount\\macro@cnt');
  // The older doc's way in: a group is open, and a conditional tells a macro from an environment.
  latex.defineCommand('m@cro@', ['tokens', 'tokens'], ([test], names) => {
    latex.run('\\endgroup');
    const element = test === cs('iftrue') ? MACRO : ENVIRONMENT;
    beginElement(latex, { ...element, environment: currentEnvironment(latex) }, new Map(), names);
  });
  latex.ignore('RecordIndexType', ['tokens', 'tokens']);
}
