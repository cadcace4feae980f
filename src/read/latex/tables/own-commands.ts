// An alignment may give commands such as `\hline` meanings of its own, which a table inside it must not have.
import { Cell } from '../../tex/cells.ts';
import type { Meaning } from '../../tex/meanings.ts';
import { perDocument, words } from '../binding.ts';
import type { Latex } from '../latex.ts';

const setAside = perDocument(() => new Cell<ReadonlyMap<string, Meaning | undefined>>(new Map()));

/** Keeps the meanings of these names, which are about to change until the group ends. */
export function setCommandsAside(latex: Latex, names: string): void {
  const cell = setAside(latex);
  const meanings = words(names).map((name) => [name, latex.engine.meaningOf(name)] as const);
  latex.engine.scope.set(cell, new Map([...meanings, ...cell.value]));
}

export function restoreCommands(latex: Latex): void {
  const cell = setAside(latex);
  if (cell.value.size === 0) return;
  for (const [name, meaning] of cell.value) latex.engine.define(name, meaning);
  latex.engine.scope.set(cell, new Map());
}
