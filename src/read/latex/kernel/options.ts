import { suspendExplSyntax } from '../../expl3/bootstrap.ts';
import { withSlots } from '../../tex/meanings.ts';
import { tokenize } from '../../tex/source.ts';
import { nesting, SPACE, type Token, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';

export interface PackageRequest {
  name: string;
  extension: string;
  options: readonly string[];
}

interface LoadingPackage extends PackageRequest {
  declared: Map<string, Tokens>;
  /** The code for options that were not declared. */
  fallback?: Tokens;
  atEnd: Token[];
}

interface OptionState {
  /** The class's options, which every package is offered. */
  global: readonly string[];
  /** By file name. */
  passed: Map<string, string[]>;
  current?: LoadingPackage;
}

export const optionState = perDocument((): OptionState => ({ global: [], passed: new Map() }));

/** The items of a comma-separated list, trimmed; commas in braces do not separate. */
export function splitOptions(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += character === '{' ? 1 : character === '}' ? -1 : 0;
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

/** Packages read their options from macros: as given, and without the spaces outside braces. */
export function publishOptions(
  latex: Latex,
  name: string,
  rawName: string,
  options: readonly string[],
): void {
  const tokens = tokenize(options.join(',').replace(/(?<!\\)%/g, '\\%'));
  let depth = 0;
  latex.setMacro(rawName, tokens, true);
  latex.setMacro(
    name,
    tokens.filter((token) => (depth += nesting(token)) > 0 || token !== SPACE),
    true,
  );
}

/** Adds to the options that a file gets, and gives all of them. */
export function passOptions(latex: Latex, fileName: string, more: readonly string[]): string[] {
  const { passed } = optionState(latex);
  const options = passed.get(fileName) ?? [];
  passed.set(fileName, options);
  options.push(...more);
  publishOptions(latex, `opt@${fileName}`, `@raw@opt@${fileName}`, options);
  return options;
}

/** Runs `body` as the code of a class or package. */
export function withPackage(latex: Latex, request: PackageRequest, body: () => void): void {
  const state = optionState(latex);
  const outer = state.current;
  const enter = (current: LoadingPackage | undefined): void => {
    state.current = current;
    latex.setMacro('@currname', tokenize(current?.name ?? ''));
    latex.setMacro('@currext', tokenize(current?.extension ?? ''));
  };
  enter({ ...request, declared: new Map(), atEnd: [] });
  const resumeExplSyntax = suspendExplSyntax(latex);
  try {
    body();
  } finally {
    resumeExplSyntax();
    enter(outer);
  }
}

function runOption(latex: Latex, option: string, code: Tokens | undefined): void {
  latex.setMacro('CurrentOption', tokenize(option));
  if (code) latex.run(code);
}

const withoutSpaces = (option: string): string => option.replaceAll(' ', '');

function processOptions(latex: Latex, inGivenOrder: boolean): void {
  const { current, global } = optionState(latex);
  if (!current) return;
  const { declared, options } = current;
  const offered = (current.extension === 'sty' ? [...global, ...options] : options).map(
    withoutSpaces,
  );
  const order = inGivenOrder
    ? offered
    : [...declared.keys()].filter((name) => offered.includes(name));
  for (const option of order) runOption(latex, option, declared.get(option));
  for (const option of options) {
    if (!declared.has(withoutSpaces(option))) runOption(latex, option, current.fallback);
  }
  latex.setMacro('CurrentOption', []);
}

export function installOptions(latex: Latex): void {
  const state = optionState(latex);
  latex.defineCommand('DeclareOption', ['star'], (star) => {
    const name = star ? undefined : latex.read(['string'])[0];
    const code = withSlots(latex.read(['tokens'])[0], 0);
    if (!state.current) return;
    if (name === undefined) state.current.fallback = code;
    else state.current.declared.set(withoutSpaces(name), code);
    latex.setMacro(name === undefined ? 'default@ds' : `ds@${name}`, code);
    latex.setMacro('@declaredoptions', tokenize([...state.current.declared.keys()].join(',')));
  });
  latex.defineCommand('ExecuteOptions', ['string'], (list) => {
    for (const option of splitOptions(list))
      runOption(latex, option, state.current?.declared.get(withoutSpaces(option)));
  });
  latex.defineCommand('@passoptions', ['string', 'string', 'string'], (list, names, extension) => {
    for (const name of splitOptions(names))
      passOptions(latex, `${name}.${extension}`, splitOptions(list));
  });
  latex.defineCommand('ProcessOptions', ['star'], (star) => processOptions(latex, star));
  for (const [kind, extension] of Object.entries({ Package: 'sty', Class: 'cls' })) {
    latex.defineCommand(
      `PassOptionsTo${kind}`,
      ['tokens', 'tokens'],
      `\\@passoptions{#1}{#2}{${extension}}`,
    );
    latex.defineCommand(`AtEndOf${kind}`, ['tokens'], (code) => {
      if (state.current) state.current.atEnd = [...state.current.atEnd, ...code];
    });
  }
  latex.defineMacros({ '@pkgextension': 'sty', '@clsextension': 'cls', CurrentOption: '' });
  latex.defineMacros({
    '@currname': '',
    '@currext': '',
    '@unusedoptionlist': '',
  });
  latex.alias('@classoptionslist @raw@classoptionslist', 'relax');
  latex.ignore('OptionNotUsed');
}
