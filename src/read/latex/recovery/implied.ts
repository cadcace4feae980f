// A class or package that is missing, or bound, may have loaded others on which the document counts.
import { lacksPackage } from './gaps.ts';
import { isLoaded, loadPackage } from '../kernel/packages.ts';
import type { Latex } from '../latex.ts';
import { nameOf, type Token } from '../../tex/tokens.ts';
import { takeFromSource } from '../unbound/beyond-binding.ts';
import { packageDefining } from './signs.ts';

/** Loads a package in the middle of the text, where a group may be open. */
function loadLate(latex: Latex, name: string): void {
  const { engine } = latex;
  const before = engine.definitions();
  // What the binding leaves to be read must not come between a command and its arguments.
  latex.run([latex.action(() => loadPackage(latex, name))]);
  for (const [token, meaning] of engine.definitions()) {
    if (!before.has(token)) engine.define(token, meaning, true);
  }
}

/** Looks for the package that an unknown name belongs to. True if the name now has a meaning. */
export function findMeaning(latex: Latex, unknown: Token): boolean {
  const name = lacksPackage(latex) ? packageDefining(latex, nameOf(unknown)) : undefined;
  if (name !== undefined && !isLoaded(latex, `${name}.sty`)) loadLate(latex, name);
  if (latex.engine.meaningOf(unknown)) return true;
  return takeFromSource(latex, unknown, (required) => loadLate(latex, required));
}
