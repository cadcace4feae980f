// Setting keys: each one gives the code that is to be run for it.
import { substitute } from '../../tex/macro-call.ts';
import { braced, cs, other, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { clistItems } from '../clist/items.ts';
import type { Expl } from '../framework/expl.ts';
import { readByLetter } from '../framework/signatures.ts';
import { pairsOf } from './pairs.ts';
import { definedPath, keyAt, pathOf, splitPath, tidyPath } from './tree.ts';

/** Which keys are set, and what becomes of the others. */
export interface Selection {
  onlyKnown?: boolean;
  groups?: { names: readonly string[]; areExcluded: boolean };
  /** The path that the keys which are left over are given relative to. */
  root?: string;
  leftOver: Tokens[];
  /** How many meta keys have led here. */
  depth?: number;
}

const MOST_NESTED = 100;
const [PATH, NAME, VALUE] = [cs('l_keys_path_str'), cs('l_keys_key_str'), cs('l_keys_value_tl')];

/** Lets a key's code see which key it is. */
export function announce(x: Expl, path: string, value: Tokens): void {
  x.set(PATH, stringTokens(path));
  x.set(NAME, stringTokens(splitPath(path)[1]));
  x.set(VALUE, value);
}

/** The code of the key that is defined at `path`. */
export function* codeOfKey(
  x: Expl,
  path: string,
  value: Tokens,
  selection: Selection,
): Generator<Tokens> {
  const { action } = keyAt(x, path);
  if (action?.kind === 'code') yield substitute(x.engine, action.body, [value]);
  else if (action?.kind === 'meta') {
    const list = substitute(x.engine, action.body, [value]);
    const depth = (selection.depth ?? 0) + 1;
    if (depth > MOST_NESTED) x.engine.exceed('keys set each other without end');
    yield* codeOfKeys(x, action.module, list, { ...selection, depth });
  } else if (action) {
    for (const choice of action.kind === 'choice' ? [value] : clistItems(value)) {
      const name = tidyPath(x.text(choice));
      const found = [name, 'unknown'].find((each) => keyAt(x, `${path}/${each}`).action);
      if (found !== undefined) yield* codeOfKey(x, `${path}/${found}`, choice, selection);
      else x.misuse(`the key ${path} has no choice “${name}”`);
    }
  }
}

function leaveOver(
  x: Expl,
  path: string,
  value: Tokens | undefined,
  { root, leftOver }: Selection,
): void {
  let name = splitPath(path)[1];
  if (root !== undefined && (root === '' || path.startsWith(`${root}/`))) {
    name = root === '' ? path : path.slice(root.length + 1);
  } else if (root !== undefined) x.misuse(`the key ${path} is not inside ${root}`);
  leftOver.push(value ? [...stringTokens(name), other('='), ...braced(value)] : stringTokens(name));
}

function isSelected(x: Expl, path: string, { groups }: Selection): boolean {
  if (!groups) return true;
  const isListed = keyAt(x, path).groups?.some((group) => groups.names.includes(group)) === true;
  return isListed !== groups.areExcluded;
}

function* codeOfPair(
  x: Expl,
  module: string,
  path: string,
  given: Tokens | undefined,
  selection: Selection,
): Generator<Tokens> {
  const defined = definedPath(x, path);
  const handler = [splitPath(path)[0], module]
    .map((each) => pathOf(each, 'unknown'))
    .find((each) => keyAt(x, each).action);
  const target = defined ?? (selection.onlyKnown ? undefined : handler);
  const key = keyAt(x, target ?? path);
  const byDefault = keyAt(x, path).byDefault ?? key.byDefault;
  const value = given ?? byDefault ?? [];
  const isRequired =
    key.value === 'required' ||
    (key.action?.kind === 'code' && key.action.needsValue && !byDefault);
  announce(x, path, value);
  if (!isSelected(x, defined ?? path, selection) || (!defined && selection.onlyKnown)) {
    leaveOver(x, path, given, selection);
  } else if (target === undefined) x.misuse(`the key ${path} is not defined`);
  else if (isRequired && !given) x.misuse(`the key ${path} needs a value`);
  else if (key.value === 'forbidden' && given) x.misuse(`the key ${path} takes no value`);
  else yield* codeOfKey(x, target, value, selection);
}

export function* codeOfKeys(
  x: Expl,
  module: string,
  list: Tokens,
  selection: Selection,
): Generator<Tokens> {
  const caller = x.engine.current;
  for (const { key, value } of pairsOf(x, list)) {
    // A key may say how its value is to be expanded: key:V = \l_tmpa_tl.
    const [, name = '', letter] = /^(.*?)(?: *: *([noVveNc]))?$/s.exec(x.text(key)) ?? [];
    let given = value;
    if (value && letter && letter !== 'N') {
      x.engine.push(braced(value));
      given = [readByLetter(x, letter)].flat();
    }
    x.engine.current = caller;
    yield* codeOfPair(x, module, pathOf(module, name), given, selection);
  }
}
