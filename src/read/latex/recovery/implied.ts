// A class or package that cannot be had may have loaded others, on which the document counts.
import { lacksPackage } from './gaps.ts';
import { isLoaded, loadPackage } from '../kernel/packages.ts';
import type { Latex } from '../latex.ts';
import { packageDefining } from './signs.ts';

/** Loads the package that an unknown name belongs to, if one is missing. True if that defines it. */
export function loadImplied(latex: Latex, unknown: string): boolean {
  const { engine } = latex;
  const name = lacksPackage(latex) ? packageDefining(latex, unknown) : undefined;
  if (name === undefined || isLoaded(latex, `${name}.sty`)) return false;
  const before = engine.definitions();
  // What the binding leaves to be read must not come between a command and its arguments.
  latex.run([latex.action(() => loadPackage(latex, name))]);
  // The name may have been met in a group.
  for (const [token, meaning] of engine.definitions()) {
    if (!before.has(token)) engine.define(token, meaning, true);
  }
  return engine.meaningOf(unknown) !== undefined;
}
