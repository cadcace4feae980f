// A key is the macro \PREFIX@FAMILY@KEY, as packages define and call keys by that name.
import { tokenize } from '../tex/source.ts';
import { withSlots } from '../tex/meanings.ts';
import { braced, cs, type Token, type Tokens } from '../tex/tokens.ts';
import { perDocument } from './binding.ts';
import { commandMacro } from './kernel/definitions.ts';
import { optionState } from './kernel/options.ts';
import { keyValues, type KeyValue } from './key-values.ts';
import type { Latex } from './latex.ts';

/** What the names of a family's keys start with, such as `KV@family@`. */
export type Family = string;

export function familyOf(name: string, prefix = 'KV'): Family {
  return [prefix, name].map((part) => part && `${part}@`).join('');
}

/** The others belong to bindings, which read their own keys. */
const declaredFamilies = perDocument(() => new Set<Family>());

export function defineKeyDefault(latex: Latex, family: Family, key: string, value: Tokens): void {
  latex.setMacro(`${family}${key}@default`, [cs(family + key), ...braced(withSlots(value, 0))]);
}

/** `code` has the value as `#1`. */
export function defineKey(
  latex: Latex,
  family: Family,
  key: string,
  code: Tokens,
  byDefault?: Tokens,
): void {
  declaredFamilies(latex).add(family);
  latex.engine.define(family + key, commandMacro(code, 1));
  if (byDefault) defineKeyDefault(latex, family, key, byDefault);
}

/** The code that sets a key in the first family that has it. */
export function keyCall(
  latex: Latex,
  families: readonly Family[],
  { keyTokens, value }: KeyValue,
): Token[] | undefined {
  const key = latex.string(keyTokens);
  const name = families.map((family) => family + key).find((each) => latex.isDefined(each));
  if (name === undefined) return undefined;
  const hasDefault = latex.isDefined(`${name}@default`);
  return !value && hasDefault ? [cs(`${name}@default`)] : [cs(name), ...braced(value ?? [])];
}

export const HANDLER = '@unknown key';

/** The code that sets a key, or calls the family's handler for unknown ones. */
export function keySetting(latex: Latex, families: readonly Family[], entry: KeyValue): Token[] {
  const call = keyCall(latex, families, entry);
  if (call) return call;
  const handler = families.map((family) => family + HANDLER).find((name) => latex.isDefined(name));
  if (handler) return [cs(handler), ...braced(entry.keyTokens), ...braced(entry.value ?? [])];
  if (families.some((family) => declaredFamilies(latex).has(family))) {
    latex.report('unknown-key', { key: entry.key });
  }
  return [];
}

/** Has `step` called for each item in turn, each after the code that the one before gave has run. */
export function inTurn<Item>(
  latex: Latex,
  items: readonly Item[],
  step: (item: Item) => Tokens,
  from = 0,
): void {
  if (from >= items.length) return;
  const code = step(items[from] as Item);
  const isLast = from === items.length - 1;
  latex.push(code, isLast ? [] : [latex.action(() => inTurn(latex, items, step, from + 1))]);
}

export function setKeys(latex: Latex, families: readonly Family[], list: Tokens): void {
  inTurn(latex, keyValues(list), (entry) => keySetting(latex, families, entry));
}

/** Sets the options of the class or package being loaded as keys. */
export function processKeyOptions(latex: Latex, families: readonly Family[], global = true): void {
  const { current, global: classOptions } = optionState(latex);
  const entries = (options: readonly string[]): KeyValue[] =>
    keyValues(tokenize(options.join(',')));
  const offered = global && current?.extension === 'sty' ? entries(classOptions) : [];
  for (const entry of offered) latex.run(keyCall(latex, families, entry) ?? []);
  for (const entry of entries(current?.options ?? [])) {
    latex.setMacro('CurrentOption', entry.item);
    latex.setMacro('CurrentOptionKey', entry.keyTokens);
    if (entry.value) latex.setMacro('CurrentOptionValue', entry.value);
    else latex.alias('CurrentOptionValue', 'relax');
    const { fallback } = current ?? {};
    latex.run(keyCall(latex, families, entry) ?? fallback ?? keySetting(latex, families, entry));
  }
}
