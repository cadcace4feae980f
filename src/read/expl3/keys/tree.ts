// The keys that have been defined, by path. Their definitions are local to groups.
import { perDocument } from '../../latex/binding.ts';
import { Cell } from '../../tex/scope.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';

export type Action =
  /** The value takes the place of `#1`, which is a slot here. */
  | { kind: 'code'; body: Tokens; needsValue?: boolean }
  | { kind: 'meta'; module: string; body: Tokens }
  | { kind: 'choice' | 'multichoice' };

export interface Key {
  action?: Action;
  byDefault?: Tokens;
  value?: 'required' | 'forbidden';
  groups?: readonly string[];
  /** The paths whose keys this one has too. */
  parents?: readonly string[];
  usage?: string;
}

const cells = perDocument(() => new Map<string, Cell<Key>>());
const NO_KEY: Key = {};

export function keyAt(x: Expl, path: string): Key {
  return cells(x.latex).get(path)?.value ?? NO_KEY;
}

/** Changes properties of a key, or with none given takes them all away. */
export function changeKey(x: Expl, path: string, changes?: Key): void {
  const all = cells(x.latex);
  let cell = all.get(path);
  if (!cell) all.set(path, (cell = new Cell(NO_KEY)));
  x.engine.scope.set(cell, changes ? { ...cell.value, ...changes } : NO_KEY);
}

/** Spaces at the ends of a path's parts do not count. */
export function tidyPath(path: string): string {
  return path.includes(' ') ? path.replace(/^ +| *(\/) *| +$/g, '$1') : path;
}

export function moduleName(x: Expl, tokens: Tokens): string {
  return tidyPath(x.text(x.expand(tokens)));
}

export function pathOf(module: string, key: string): string {
  return module ? `${module}/${tidyPath(key)}` : tidyPath(key);
}

export function splitPath(path: string): [parent: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** The path at which a key is defined: its own, or one that it inherits from. */
export function definedPath(x: Expl, path: string, seen = new Set<string>()): string | undefined {
  if (keyAt(x, path).action) return path;
  if (seen.has(path)) return undefined;
  seen.add(path);
  const [parent, name] = splitPath(path);
  return keyAt(x, parent)
    .parents?.map((each) => definedPath(x, `${each}/${name}`, seen))
    .find(Boolean);
}
